package org.sinterbench.pocket.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** An axis-aligned rectangle. */
public record Extent(double minX, double minY, double maxX, double maxY) {
    /** The least rectangle round some contours; a point at the origin if there are none. */
    public static Extent of(List<Contour> contours) {
        Envelope box = new Envelope();
        for (Contour contour : contours) {
            box.expandToInclude(contour.end().x(), contour.end().y());
            for (Curve curve : contour.curves()) {
                box.expandToInclude(curve.x0, curve.y0);
                if (curve.isArc() && mayReachBeyond(curve, box)) {
                    includeExtremes(curve, box);
                }
            }
        }
        return box.isNull()
                ? new Extent(0, 0, 0, 0)
                : new Extent(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** The longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Point2 center() {
        return new Point2((minX + maxX) / 2, (minY + maxY) / 2);
    }

    /** A point to subtract so that coordinates keep their digits: the origin, unless that is far away. */
    Point2 localOrigin() {
        Point2 center = center();
        boolean far = Math.max(Math.abs(center.x()), Math.abs(center.y())) > Math.max(1000, 2 * size());
        return far ? new Point2(Math.rint(center.x()), Math.rint(center.y())) : new Point2(0, 0);
    }

    private static boolean mayReachBeyond(Curve arc, Envelope box) {
        return !box.covers(arc.x0 - 2 * arc.reach, arc.y0 - 2 * arc.reach)
                || !box.covers(arc.x0 + 2 * arc.reach, arc.y0 + 2 * arc.reach);
    }

    private static void includeExtremes(Curve arc, Envelope box) {
        Point2 along = arc.direction(0);
        Point2 axis = new Point2(1, 0);
        for (int quarter = 0; quarter < 4; quarter++, axis = axis.left()) {
            double u = 2 * along.cross(axis) / ((1 + along.dot(axis)) * arc.curvature);
            if (Math.abs(u) < arc.reach) {
                box.expandToInclude(arc.point(u).x(), arc.point(u).y());
            }
        }
    }
}
