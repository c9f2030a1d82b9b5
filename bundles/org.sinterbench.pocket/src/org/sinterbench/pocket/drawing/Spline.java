package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector4d;

/** Draws a SPLINE: a NURBS curve or, if it has only fit points, the cubic through them. */
final class Spline {
    private static final int MAX_DEGREE = 25;
    private static final int CLOSED = 1;

    /**
     * A closed curve is interpolated as an open one that overlaps itself by this many points, where end effects die.
     */
    private static final int OVERLAP = 24;

    private Spline() {}

    static void draw(Entity entity, Projection out) {
        List<Vector3d> controls = entity.points(10);
        if (controls.isEmpty()) {
            interpolate(entity, out);
            return;
        }
        int degree = (int) entity.number(71);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41);
        if (degree < 1
                || degree > MAX_DEGREE
                || controls.size() <= degree
                || knots.length != controls.size() + degree + 1) {
            throw new MalformedEntity(
                    entity,
                    "has degree " + degree + ", " + controls.size() + " control points and " + knots.length
                            + " knots, which do not go together");
        }
        if (IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])) {
            throw new MalformedEntity(entity, "has knots that decrease");
        }
        if (weights.length > 0
                && (weights.length != controls.size() || Arrays.stream(weights).anyMatch(weight -> weight <= 0))) {
            throw new MalformedEntity(entity, "needs one positive weight for each control point");
        }
        Vector4d[] weighted = new Vector4d[controls.size()];
        Arrays.setAll(weighted, i -> new Vector4d(controls.get(i), 1).mul(weights.length == 0 ? 1 : weights[i]));
        IntStream.range(degree, controls.size())
                .filter(span -> knots[span] < knots[span + 1])
                .forEach(span ->
                        out.smooth(t -> deBoor(weighted, knots, degree, span, t), knots[span], knots[span + 1]));
    }

    private static Vector3d deBoor(Vector4d[] controls, double[] knots, int degree, int span, double t) {
        Vector4d[] points = new Vector4d[degree + 1];
        Arrays.setAll(points, i -> new Vector4d(controls[span - degree + i]));
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double low = knots[span - degree + i];
                points[i].lerp(points[i - 1], 1 - (t - low) / (knots[span + 1 + i - level] - low));
            }
        }
        Vector4d point = points[degree];
        return new Vector3d(point.x, point.y, point.z).div(point.w);
    }

    /** Parametrises by chord length, with the given end tangents or else no curvature at the ends. */
    private static void interpolate(Entity entity, Projection out) {
        List<Vector3d> fit = new ArrayList<>();
        for (Vector3d point : entity.points(11)) {
            if (fit.isEmpty() || point.distance(fit.get(fit.size() - 1)) > 0) {
                fit.add(point);
            }
        }
        boolean closed = entity.hasFlag(CLOSED);
        if (closed && fit.size() > 1 && fit.get(0).distance(fit.get(fit.size() - 1)) == 0) {
            fit.remove(fit.size() - 1);
        }
        if (fit.size() < 2) {
            throw new MalformedEntity(entity, "has neither control points nor two fit points");
        }
        int overlap = closed ? OVERLAP : 0;
        List<Vector3d> points = IntStream.range(-overlap, fit.size() + overlap)
                .mapToObj(i -> fit.get(Math.floorMod(i, fit.size())))
                .toList();
        Vector3d[] slopes = slopes(points, entity.pointOrZero(12), entity.pointOrZero(13));
        for (int i = overlap; i < overlap + fit.size() - (closed ? 0 : 1); i++) {
            Vector3d start = points.get(i);
            Vector3d end = points.get(i + 1);
            Vector3d leaving = new Vector3d(slopes[i]).mul(start.distance(end));
            Vector3d arriving = new Vector3d(slopes[i + 1]).mul(start.distance(end));
            // Written out, since JOML's hermite takes the start point for the start tangent in its linear term.
            out.smooth(
                    t -> new Vector3d(start)
                            .lerp(end, t * t * (3 - 2 * t))
                            .fma(t * (1 - t) * (1 - t), leaving)
                            .fma(t * t * (t - 1), arriving),
                    0,
                    1);
        }
    }

    /** Solves the tridiagonal system that makes curvature continuous. A zero tangent is one that is not given. */
    private static Vector3d[] slopes(List<Vector3d> points, Vector3d startTangent, Vector3d endTangent) {
        int last = points.size() - 1;
        double[] upper = new double[last + 1];
        Vector3d[] slopes = new Vector3d[last + 1];
        for (int i = 0; i <= last; i++) {
            Vector3d given = i == 0 ? startTangent : i == last ? endTangent : new Vector3d();
            if (given.length() > 0) {
                slopes[i] = given.normalize();
                continue;
            }
            Vector3d back = new Vector3d(points.get(i)).sub(points.get(Math.max(0, i - 1)));
            Vector3d ahead = new Vector3d(points.get(Math.min(last, i + 1))).sub(points.get(i));
            double before = i == 0 ? 0 : 1 / back.length();
            double after = i == last ? 0 : 1 / ahead.length();
            double pivot = 2 * (before + after) - (i == 0 ? 0 : before * upper[i - 1]);
            slopes[i] = back.mul(3 * before * before)
                    .fma(3 * after * after, ahead)
                    .fma(-before, i == 0 ? new Vector3d() : slopes[i - 1])
                    .div(pivot);
            upper[i] = after / pivot;
        }
        for (int i = last - 1; i >= 0; i--) {
            slopes[i].fma(-upper[i], slopes[i + 1]);
        }
        return slopes;
    }
}
