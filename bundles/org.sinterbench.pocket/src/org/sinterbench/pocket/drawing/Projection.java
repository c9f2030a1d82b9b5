package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;

/** Collects the curves of one entity after another, as seen from above in the world. */
final class Projection {
    /** The most lines and arcs in a drawing. */
    static final int MAX_PIECES = 1_000_000;
    /** In mm. Beyond it, a double no longer holds a millionth of a mm. */
    private static final double MAX_COORDINATE = 1e10;

    /** Points nearer than this, in mm, are one. */
    static final double SAME_POINT = 1e-6;

    /** Arcs that rise less than this, in mm, are lines. */
    private static final double STRAIGHT = 1e-8;

    private final double tolerance;
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final List<Curve> curves = new ArrayList<>();
    private Entity entity;
    private Matrix4d toWorld;
    private int count;

    Projection(double tolerance) {
        this.tolerance = tolerance;
    }

    void begin(Entity next, Matrix4d placement) {
        entity = next;
        toWorld = placement;
        curves.clear();
    }

    /**
     * Adds a line, or an arc in the entity's XY plane. An arc that is stretched or tilted becomes part of an ellipse.
     */
    void segment(Vector3d from, Vector3d to, double bulge) {
        Point2 xAxis = new Point2(toWorld.m00(), toWorld.m01());
        Point2 yAxis = new Point2(toWorld.m10(), toWorld.m11());
        double handedness = Math.signum(xAxis.cross(yAxis));
        Point2 start = project(from);
        Point2 end = project(to);
        if (bulge == 0 || yAxis.plus(xAxis.left(), -handedness).length() <= 1e-9 * xAxis.length()) {
            Curve.spanning(start, end, handedness * bulge).forEach(this::add);
            return;
        }
        for (Curve arc : Curve.spanning(new Point2(from.x, from.y), new Point2(to.x, to.y), bulge)) {
            smooth(t -> new Vector3d(arc.pointAt(t).x(), arc.pointAt(t).y(), from.z), 0, 1);
        }
    }

    /** Adds arcs that follow a smooth curve. */
    void smooth(DoubleFunction<Vector3d> curve, double from, double to) {
        new ArcFitter(t -> project(curve.apply(t)), tolerance, this::add).fit(from, to);
    }

    /** The entity's contour, unless it has no length. */
    Optional<Contour> finish() {
        return curves.isEmpty() ? Optional.empty() : Optional.of(new Contour(curves));
    }

    DoubleSummaryStatistics heights() {
        return heights;
    }

    private void add(Curve curve) {
        requireInRange(curve.middle());
        Point2 start =
                curves.isEmpty() ? curve.start() : curves.get(curves.size() - 1).end();
        double chord = start.distance(curve.end());
        if (chord > SAME_POINT) {
            curves.add(Curve.of(start, curve.end(), Math.abs(curve.bulge()) * chord < STRAIGHT ? 0 : curve.bulge()));
            if (++count > MAX_PIECES) {
                throw new MalformedEntity(
                        entity, "takes the drawing beyond " + Numbers.grouped(MAX_PIECES) + " lines and arcs");
            }
        }
    }

    private Point2 project(Vector3d point) {
        Vector3d world = toWorld.transformPosition(point, new Vector3d());
        heights.accept(world.z);
        return requireInRange(new Point2(world.x, world.y));
    }

    private Point2 requireInRange(Point2 point) {
        if (!(point.length() <= MAX_COORDINATE)) {
            throw new MalformedEntity(entity, "reaches more than 10,000 km from the origin");
        }
        return point;
    }
}
