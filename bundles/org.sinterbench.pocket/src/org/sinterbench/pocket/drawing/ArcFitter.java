package org.sinterbench.pocket.drawing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;

/** Follows a smooth curve with pairs of tangent arcs, so that the cutter's direction never jumps. */
final class ArcFitter {
    private static final int SAMPLES = 12;
    private static final int MAX_DEPTH = 24;

    /** The share of an interval over which a tangent is measured. */
    private static final double TANGENT_STEP = 1e-3;

    /** The deviation between samples can be a little more than at them. */
    private static final double SAFETY = 0.9;

    private final DoubleFunction<Point2> curve;
    private final double tolerance;
    private final Consumer<Curve> sink;

    ArcFitter(DoubleFunction<Point2> curve, double tolerance, Consumer<Curve> sink) {
        this.curve = curve;
        this.tolerance = SAFETY * tolerance;
        this.sink = sink;
    }

    void fit(double from, double to) {
        double step = TANGENT_STEP * (to - from);
        fit(from, to, tangent(from, step), tangent(to, -step), 0);
    }

    private void fit(double from, double to, Point2 leaving, Point2 arriving, int depth) {
        Point2 start = curve.apply(from);
        Point2 end = curve.apply(to);
        List<Curve> arcs = biarc(start, end, leaving, arriving);
        if (depth == MAX_DEPTH || follows(arcs, from, to)) {
            arcs.forEach(sink);
            return;
        }
        double middle = (from + to) / 2;
        Point2 direction = tangent(middle, TANGENT_STEP * (to - from));
        fit(from, middle, leaving, direction, depth + 1);
        fit(middle, to, direction, arriving, depth + 1);
    }

    /** The two arcs of equal chords between two tangents. Where they would bulge far, the chord stands in. */
    private static List<Curve> biarc(Point2 start, Point2 end, Point2 leaving, Point2 arriving) {
        Point2 chord = end.minus(start);
        double first = leaving.angleTo(chord);
        double second = chord.angleTo(arriving);
        double largest = Math.max(Math.abs(first), Math.abs(second));
        if (largest < 1e-7 || largest > 1) {
            return List.of(Curve.line(start, end));
        }
        double lean = (first + second) / 4;
        Point2 joint = start.halfwayTo(end).plus(chord.left(), -Math.tan(lean) / 2);
        return List.of(
                Curve.of(start, joint, Math.tan((first - lean) / 2)),
                Curve.of(joint, end, Math.tan((second - lean) / 2)));
    }

    private boolean follows(List<Curve> arcs, double from, double to) {
        for (int i = 1; i < SAMPLES; i++) {
            Point2 point = curve.apply(from + (to - from) * i / SAMPLES);
            if (arcs.stream().allMatch(arc -> arc.distance(point) > tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** A one-sided difference of second order, which points along the curve for a step of either sign. */
    private Point2 tangent(double t, double step) {
        Point2 here = curve.apply(t);
        Point2 slope =
                curve.apply(t + 2 * step).minus(here).plus(curve.apply(t + step).minus(here), -4);
        return step > 0 ? new Point2(-slope.x(), -slope.y()) : slope;
    }
}
