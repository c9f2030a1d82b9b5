package org.sinterbench.pocket.geometry;

import java.util.Arrays;
import java.util.List;
import org.sinterbench.pocket.internal.BoxTree;

/** Answers questions of distance and side about some contours. Thread-safe. */
public final class CurveIndex {
    /** How far, in mm, past its end a curve still counts as hit, so that nothing slips between two curves. */
    private static final double END_SLACK = 1e-7;

    final Curve[] curves;
    final BoxTree tree;
    private final int[] firstCurves;

    /**
     * A place on one of the contours.
     *
     * @param fraction of the curve's length
     */
    public record Place(int contour, int curve, double fraction, Point2 point) {}

    /** Indexes contours, which is quickest if neighbours in the list lie near each other. */
    public CurveIndex(List<Contour> contours) {
        this(contours, END_SLACK);
    }

    CurveIndex(List<Contour> contours, double margin) {
        firstCurves = new int[contours.size() + 1];
        for (int i = 0; i < contours.size(); i++) {
            firstCurves[i + 1] = firstCurves[i] + contours.get(i).curves().size();
        }
        curves = new Curve[firstCurves[contours.size()]];
        tree = new BoxTree(curves.length);
        int item = 0;
        for (Contour contour : contours) {
            for (Curve curve : contour.curves()) {
                tree.setArc(item, curve.x0, curve.y0, curve.x1, curve.y1, curve.bulge, margin);
                curves[item++] = curve;
            }
        }
        tree.build();
    }

    /** Whether some curve is nearer to a point than {@code distance}. */
    public boolean isWithin(Point2 point, double distance) {
        return tree.anyNear(point.x(), point.y(), distance, item -> curves[item].distance(point) < distance);
    }

    /** The nearest place to a point. There must be a contour. */
    public Place nearest(Point2 point) {
        int item = tree.nearest(point.x(), point.y(), Double.POSITIVE_INFINITY, i -> curves[i].distance(point));
        int found = Arrays.binarySearch(firstCurves, item);
        int contour = found >= 0 ? found : -found - 2;
        double fraction = curves[item].fractionNearest(point);
        return new Place(contour, item - firstCurves[contour], fraction, curves[item].pointAt(fraction));
    }

    /** Whether the straight line between two points meets a curve. */
    public boolean blocks(Point2 from, Point2 to) {
        Curve line = Curve.line(from, to);
        return tree.any(
                Math.min(from.x(), to.x()),
                Math.min(from.y(), to.y()),
                Math.max(from.x(), to.x()),
                Math.max(from.y(), to.y()),
                item -> hits(line, curves[item], 1) || hits(line, curves[item], -1));
    }

    /** Whether a point is inside the closed contours, by the even-odd rule. */
    public boolean encloses(Point2 point) {
        boolean[] inside = {false};
        tree.any(point.x(), point.y(), Double.MAX_VALUE, point.y(), item -> {
            inside[0] ^= flipsParity(curves[item], point.x(), point.y());
            return false;
        });
        return inside[0];
    }

    private static boolean hits(Curve line, Curve curve, int toward) {
        double u = line.crossing(curve, toward);
        return Math.abs(u) <= line.reach && curve.distance(line.point(u)) <= END_SLACK;
    }

    /**
     * Counts the chord, and the area between it and the arc. A point on a chord counts as just right of and above it.
     */
    private static boolean flipsParity(Curve curve, double x, double y) {
        double dx = curve.x1 - curve.x0;
        double dy = curve.y1 - curve.y0;
        double cross = dx * (y - curve.y0) - dy * (x - curve.x0);
        boolean left = (cross != 0 ? cross : dy != 0 ? -dy : dx) > 0;
        boolean crossesChord = curve.y0 > y != curve.y1 > y && left == dy > 0;
        boolean underArc = left == curve.bulge < 0 && curve.curvature * curve.side(x, y) < 0;
        return crossesChord != underArc;
    }
}
