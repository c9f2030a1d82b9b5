package org.sinterbench.scan;

import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.IntList;

/** Shortens the jumps between marks by always going to the nearest one that is left. */
final class JumpOrder {
    /** The x0, y0, x1, y1 of each mark. End 2m is the start of mark m, and end 2m + 1 its finish. */
    private final float[] points;

    private final boolean mayReverse;
    private final boolean[] done;
    private int[] cellStarts;
    private int[] endsByCell;
    private double left;
    private double bottom;
    private double side;
    private int columns;
    private int rows;
    private int nearest;
    private double nearestSquared;

    private JumpOrder(float[] points, boolean mayReverse) {
        this.points = points;
        this.mayReverse = mayReverse;
        done = new boolean[points.length / 4];
    }

    /** Reorders the marks between two positions of an array in place, unless that would lengthen the jumps. */
    static void shorten(float[] marks, int from, int to, boolean mayReverse) {
        float[] strict = Arrays.copyOfRange(marks, from, to);
        float[] reordered = new float[strict.length];
        int at = 0;
        for (int end : entries(strict, mayReverse)) {
            System.arraycopy(strict, 2 * end, reordered, at, 2);
            System.arraycopy(strict, 2 * (end ^ 1), reordered, at + 2, 2);
            at += 4;
        }
        if (jumpLength(reordered) < jumpLength(strict)) {
            System.arraycopy(reordered, 0, marks, from, reordered.length);
        }
    }

    /** Orders blocks, keeping each one's direction. */
    static List<ScanBlock> shortened(List<ScanBlock> blocks) {
        float[] ends = new float[4 * blocks.size()];
        for (int i = 0; i < blocks.size(); i++) {
            float[] block = blocks.get(i).points();
            System.arraycopy(block, 0, ends, 4 * i, 2);
            System.arraycopy(block, block.length - 2, ends, 4 * i + 2, 2);
        }
        return Arrays.stream(entries(ends, false))
                .mapToObj(end -> blocks.get(end / 2))
                .toList();
    }

    /** Lists the end at which each mark is entered. The first mark stays first. */
    private static int[] entries(float[] points, boolean mayReverse) {
        JumpOrder search = new JumpOrder(points, mayReverse);
        int[] entries = new int[search.done.length];
        int filed = Integer.MAX_VALUE;
        for (int i = 1; i < entries.length; i++) {
            search.done[entries[i - 1] / 2] = true;
            // A grid that is mostly used up would make each search cross many dead cells.
            if (entries.length - i < filed / 2) {
                filed = entries.length - i;
                search.fileEnds();
            }
            int exit = entries[i - 1] ^ 1;
            entries[i] = search.nearestTo(points[2 * exit], points[2 * exit + 1]);
        }
        return entries;
    }

    private void fileEnds() {
        IntList ends = new IntList();
        left = Double.POSITIVE_INFINITY;
        bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int end = 0; end < 2 * done.length; end += mayReverse ? 1 : 2) {
            if (!done[end / 2]) {
                ends.add(end);
                left = Math.min(left, points[2 * end]);
                right = Math.max(right, points[2 * end]);
                bottom = Math.min(bottom, points[2 * end + 1]);
                top = Math.max(top, points[2 * end + 1]);
            }
        }
        side = Math.max(Math.max(right - left, top - bottom), Float.MIN_NORMAL) / Math.sqrt(ends.size());
        columns = (int) ((right - left) / side) + 1;
        rows = (int) ((top - bottom) / side) + 1;
        cellStarts = new int[columns * rows + 1];
        for (int i = 0; i < ends.size(); i++) {
            cellStarts[cellOf(ends.get(i))]++;
        }
        for (int cell = 1; cell < cellStarts.length; cell++) {
            cellStarts[cell] += cellStarts[cell - 1];
        }
        endsByCell = new int[ends.size()];
        for (int i = ends.size() - 1; i >= 0; i--) {
            endsByCell[--cellStarts[cellOf(ends.get(i))]] = ends.get(i);
        }
    }

    private int cellOf(int end) {
        return row(points[2 * end + 1]) * columns + column(points[2 * end]);
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / side)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) / side)));
    }

    /** Searches square rings of cells until no farther ring can hold anything nearer. */
    private int nearestTo(double x, double y) {
        nearestSquared = Double.POSITIVE_INFINITY;
        int column = column(x);
        int row = row(y);
        for (int ring = 0; ring < Math.max(columns, rows) && (ring - 1) * side < Math.sqrt(nearestSquared); ring++) {
            for (int r = Math.max(0, row - ring); r <= Math.min(rows - 1, row + ring); r++) {
                if (Math.abs(r - row) == ring) {
                    searchCells(r, column - ring, column + ring, x, y);
                } else {
                    searchCells(r, column - ring, column - ring, x, y);
                    searchCells(r, column + ring, column + ring, x, y);
                }
            }
        }
        return nearest;
    }

    private void searchCells(int row, int firstColumn, int lastColumn, double x, double y) {
        if (lastColumn < 0 || firstColumn >= columns) {
            return;
        }
        int limit = cellStarts[row * columns + Math.min(columns - 1, lastColumn) + 1];
        for (int i = cellStarts[row * columns + Math.max(0, firstColumn)]; i < limit; i++) {
            int end = endsByCell[i];
            double dx = points[2 * end] - x;
            double dy = points[2 * end + 1] - y;
            if (!done[end / 2] && dx * dx + dy * dy < nearestSquared) {
                nearestSquared = dx * dx + dy * dy;
                nearest = end;
            }
        }
    }

    private static double jumpLength(float[] marks) {
        double sum = 0;
        for (int at = 4; at < marks.length; at += 4) {
            double dx = marks[at] - marks[at - 2];
            double dy = marks[at + 1] - marks[at - 1];
            sum += Math.sqrt(dx * dx + dy * dy);
        }
        return sum;
    }
}
