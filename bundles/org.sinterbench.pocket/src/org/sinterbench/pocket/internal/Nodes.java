package org.sinterbench.pocket.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.JobException;
import org.sinterbench.core.array.IntList;
import org.sinterbench.pocket.geometry.Point2;

/** Numbers points, giving one number to those within a tolerance of the first of them. */
public final class Nodes {
    /** Cells are this many tolerances wide, so that most searches look into one. */
    private static final int CELL_TOLERANCES = 64;

    private static final int MOST_PIECES_AT_A_POINT = 720;

    private final double tolerance;
    private final Map<Long, IntList> cells = new HashMap<>();
    private final List<Point2> points = new ArrayList<>();

    public Nodes(double tolerance) {
        this.tolerance = tolerance;
    }

    public int numberOf(Point2 point) {
        for (long column = cell(point.x() - tolerance); column <= cell(point.x() + tolerance); column++) {
            for (long row = cell(point.y() - tolerance); row <= cell(point.y() + tolerance); row++) {
                IntList near = cells.get(key(column, row));
                for (int i = 0; near != null && i < near.size(); i++) {
                    if (points.get(near.get(i)).distance(point) <= tolerance) {
                        return near.get(i);
                    }
                }
            }
        }
        cells.computeIfAbsent(key(cell(point.x()), cell(point.y())), key -> new IntList(1))
                .add(points.size());
        points.add(point);
        return points.size() - 1;
    }

    public Point2 point(int number) {
        return points.get(number);
    }

    public int size() {
        return points.size();
    }

    private long cell(double coordinate) {
        return Math.round(coordinate / (CELL_TOLERANCES * tolerance));
    }

    private static long key(long column, long row) {
        return column * 0x9E3779B97F4A7C15L + row;
    }

    /** Throws {@link JobException} if so many pieces end at a point that sorting them out would take too long. */
    public static void requireUncrowded(int pieces, Point2 point) {
        if (pieces > MOST_PIECES_AT_A_POINT) {
            throw new JobException("More than " + MOST_PIECES_AT_A_POINT + " pieces meet at " + point + ".");
        }
    }
}
