package org.sinterbench.pocket.geometry;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.sinterbench.pocket.internal.BoxTree;

/** What an offset must stay out of: all that is nearer to the source than the distance, and the sharp joins. */
final class Keepout {
    private final CurveIndex source;
    private final double distance;
    private final double slack;
    private final List<List<Point2>> mitres;
    private final BoxTree mitreTree;

    /** The side of the source on which the unbounded part of the plane lies is the left one. */
    private final boolean outward;

    Keepout(CurveIndex source, boolean outward, double distance, double slack, List<List<Point2>> mitres) {
        this.source = source;
        this.outward = outward;
        this.distance = distance;
        this.slack = slack;
        this.mitres = mitres;
        mitreTree = new BoxTree(mitres.size());
        for (int i = 0; i < mitres.size(); i++) {
            Envelope box = new Envelope();
            mitres.get(i).forEach(point -> box.expandToInclude(point.x(), point.y()));
            mitreTree.set(i, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        }
        mitreTree.build();
    }

    /** Whether a point of a raw piece is inside by more than the slack. A sharp join can reach right through a wall. */
    boolean covers(Point2 point) {
        return source.isWithin(point, distance - slack)
                || !mitres.isEmpty()
                        && (mitreTree.anyNear(point.x(), point.y(), 0, i -> isInside(mitres.get(i), point))
                                || source.encloses(point) == outward);
    }

    private boolean isInside(List<Point2> polygon, Point2 point) {
        Point2 from = polygon.get(polygon.size() - 1);
        for (Point2 to : polygon) {
            if (to.minus(from).cross(point.minus(from)) > -slack * to.distance(from)) {
                return false;
            }
            from = to;
        }
        return true;
    }
}
