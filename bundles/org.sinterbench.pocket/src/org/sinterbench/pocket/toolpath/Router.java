package org.sinterbench.pocket.toolpath;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Point2;

/** Strings passes into runs: by a straight cut where that is short and stays inside the pocket, else by lifting. */
final class Router {
    /** The longest link, in cutter diameters. */
    private static final double LONGEST_LINK = 5;

    private final Cutting cutting;
    private final List<Run> runs = new ArrayList<>();
    private final List<Curve> path = new ArrayList<>();
    private final List<Contour> laps = new ArrayList<>();
    private Contour firstLap;
    private double roomAtStart;
    private Point2 position;

    Router(Cutting cutting) {
        this.cutting = cutting;
    }

    void add(Pass pass, Room room) {
        CurveIndex.Place start =
                new CurveIndex(List.of(pass.loop)).nearest(position == null ? pass.loop.start() : position);
        double link = position == null ? Double.POSITIVE_INFINITY : position.distance(start.point());
        if (link > LONGEST_LINK * cutting.tool() || room.fence().blocks(position, start.point())) {
            endRun();
            firstLap = directed(pass.lapFrom(start, false));
            roomAtStart = room.radiusAt(start.point());
        } else if (link > 0) {
            path.add(Curve.line(position, start.point()));
        }
        Contour lap = directed(pass.lapFrom(start, true));
        laps.add(lap);
        path.addAll(lap.curves());
        position = start.point();
    }

    List<Contour> laps() {
        return laps;
    }

    List<Run> runs() {
        endRun();
        return runs;
    }

    private Contour directed(List<Curve> lap) {
        return cutting.direction() == Cutting.Direction.CLIMB ? new Contour(lap) : new Contour(lap).reversed();
    }

    private void endRun() {
        if (!path.isEmpty()) {
            runs.add(new Run(new Contour(path), firstLap, roomAtStart));
            path.clear();
        }
    }
}
