package org.sinterbench.pocket.toolpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;

/** Repeats the runs at each depth, with the moves into and out of the stock. */
final class Descent {
    /** Rapids stop this far, in mm, above the floor of the last step, which is clear wherever the cutter can be. */
    private static final double APPROACH = 0.5;

    /**
     * A helix's radius, in cutter radii: at most so large that it leaves no core, and at least large enough to matter.
     */
    private static final double WIDEST_HELIX = 0.9;

    private static final double NARROWEST_HELIX = 0.02;

    /** A lap shorter than this, in cutter radii, is better replaced by a helix. */
    private static final double SHORT_LAP = 2;

    private final Cutting cutting;
    private final Warnings warnings;
    private final List<Move> moves = new ArrayList<>();
    private Point2 position;
    private double z;

    Descent(Cutting cutting, Warnings warnings) {
        this.cutting = cutting;
        this.warnings = warnings;
        z = cutting.safeZ();
    }

    List<Move> moves(List<Run> runs, Progress progress) {
        int steps = runs.isEmpty() ? 0 : cutting.depthSteps();
        Toolpath.requireFewEnough(steps
                * runs.stream().mapToLong(run -> run.path().curves().size()).sum());
        for (int step = 0; step < steps; step++) {
            double top = -cutting.depth() * step / steps;
            double floor = -cutting.depth() * (step + 1) / steps;
            for (Run run : runs) {
                progress.checkCancelled();
                enter(run, top, floor);
                run.path().curves().forEach(curve -> add(Move.Kind.CUT, curve, floor, cutting.feed()));
                vertical(Move.Kind.RAPID, cutting.safeZ(), cutting.rapidFeed());
            }
        }
        return moves;
    }

    private void enter(Run run, double top, double floor) {
        Point2 start = run.path().start();
        double angle = Math.toRadians(cutting.rampAngle());
        double length = (top - floor) / Math.tan(angle);
        List<Curve> slope = entryLap(run).map(lap -> lastOf(lap, length)).orElse(List.of());
        Point2 above = slope.isEmpty() ? start : slope.get(0).start();
        add(Move.Kind.RAPID, Curve.line(position == null ? above : position, above), z, cutting.rapidFeed());
        vertical(Move.Kind.RAPID, top + APPROACH, cutting.rapidFeed());
        vertical(Move.Kind.ENTRY, slope.isEmpty() ? floor : top, cutting.plungeFeed());
        double feed = Math.min(cutting.feed(), cutting.plungeFeed() / Math.sin(angle));
        double left = length;
        for (int i = 0; i < slope.size(); i++) {
            left -= slope.get(i).length();
            add(
                    Move.Kind.ENTRY,
                    slope.get(i),
                    i == slope.size() - 1 ? floor : floor + (top - floor) * Math.max(0, left) / length,
                    feed);
        }
        if (position.distance(start) > 0) {
            add(Move.Kind.CUT, Curve.line(position, start), floor, cutting.feed());
        }
    }

    /** The closed path to go down along, or none for a plunge. */
    private Optional<Contour> entryLap(Run run) {
        if (cutting.entry() == Cutting.Entry.PLUNGE) {
            return Optional.empty();
        }
        double helixRadius = Math.min(WIDEST_HELIX * cutting.radius(), run.roomAtStart());
        double helixLap = 2 * Math.PI * helixRadius;
        double rampLap = run.firstLap().length();
        double shortLap = SHORT_LAP * cutting.radius();
        if (Math.max(helixLap, rampLap) < 2 * Math.PI * NARROWEST_HELIX * cutting.radius()) {
            warnings.add("Where there is no room for a ramp or a helix, the cutter plunges straight down.");
            return Optional.empty();
        }
        boolean wantsHelix = cutting.entry() == Cutting.Entry.HELIX;
        boolean helix = (wantsHelix ? helixLap : rampLap) >= shortLap ? wantsHelix : helixLap > rampLap;
        if (!helix) {
            return Optional.of(run.firstLap());
        }
        Contour circle = Contour.circle(run.path().start(), helixRadius);
        return Optional.of(cutting.direction() == Cutting.Direction.CLIMB ? circle : circle.reversed());
    }

    /** The last part of going round a closed path again and again. */
    private static List<Curve> lastOf(Contour lap, double length) {
        List<Curve> curves = new ArrayList<>();
        double left = length;
        for (int i = -1; left > 0; i--) {
            Curve curve = lap.curves().get(Math.floorMod(i, lap.curves().size()));
            curves.add(curve.part(Math.max(0, 1 - left / curve.length()), 1));
            left -= curve.length();
            Toolpath.requireFewEnough(curves.size());
        }
        Collections.reverse(curves);
        return curves;
    }

    private void vertical(Move.Kind kind, double toZ, double feed) {
        add(kind, Curve.line(position, position), toZ, feed);
    }

    private void add(Move.Kind kind, Curve curve, double toZ, double feed) {
        moves.add(new Move(kind, curve, z, toZ, feed));
        Toolpath.requireFewEnough(moves.size());
        position = curve.end();
        z = toZ;
    }
}
