package org.sinterbench.pocket.toolpath;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;

/**
 * Clears the stock that a stepover beyond the radius leaves in corners, in necks and in the middle.
 *
 * <p>A pass clears as far as its offset by one radius, the <em>edge</em>. Every point from there to the next pass is on
 * a normal of the edge, less than a radius along it. Where one position of the next pass covers a stretch's normals,
 * nothing is left. Every other stretch of the edge is cut by a spur.
 */
final class Ridges {
    private final CurveIndex next;
    private final double radius;
    private final double width;

    /** The longest stretch that one position is sure to cover where the passes are parallel. */
    private final double grain;

    Ridges(Region next, double radius, double step) {
        this.next = next.isEmpty() ? null : new CurveIndex(next.loops());
        this.radius = radius;
        width = step - radius;
        grain = radius * Math.sqrt(2 * Passes.LEAST_OVERLAP);
    }

    /** Adds spurs to the passes of a level, which {@code index} holds in the same order. */
    void clear(Region level, List<Pass> passes, CurveIndex index, Room room, Progress progress) {
        for (Contour edge : level.offset(-radius, Join.ROUND, progress).loops()) {
            progress.checkCancelled();
            for (List<Curve> stretch : uncovered(edge)) {
                Contour cut = new Contour(stretch);
                CurveIndex.Place foot = index.nearest(cut.start());
                List<Curve> spur = new ArrayList<>(List.of(Curve.line(foot.point(), cut.start())));
                spur.addAll(stretch);
                if (room.fence().blocks(cut.end(), foot.point())) {
                    spur.addAll(new Contour(spur).reversed().curves());
                } else {
                    spur.add(Curve.line(cut.end(), foot.point()));
                }
                passes.get(foot.contour()).addSpur(foot, spur);
            }
        }
    }

    private List<List<Curve>> uncovered(Contour edge) {
        int count = edge.curves().size();
        DoubleList bounds = new DoubleList();
        for (int i = 0; i < count; i++) {
            collect(edge.curves().get(i), i, 0, 1, bounds);
        }
        int first = 0;
        if (bounds.size() > 2 && bounds.get(0) == 0 && bounds.get(bounds.size() - 1) == count) {
            bounds.set(bounds.size() - 1, count + bounds.get(1));
            first = 2;
        }
        List<List<Curve>> stretches = new ArrayList<>();
        for (int i = first; i < bounds.size(); i += 2) {
            stretches.add(Pass.between(edge, bounds.get(i), bounds.get(i + 1)));
        }
        stretches.removeIf(List::isEmpty);
        return stretches;
    }

    /** Appends the start and end positions of what is not covered, joining those that follow on. */
    private void collect(Curve curve, int index, double from, double to, DoubleList bounds) {
        if (next != null && isCovered(curve, from, to)) {
            return;
        }
        if (next != null && curve.length() * (to - from) > grain) {
            collect(curve, index, from, (from + to) / 2, bounds);
            collect(curve, index, (from + to) / 2, to, bounds);
        } else if (!bounds.isEmpty() && bounds.get(bounds.size() - 1) == index + from) {
            bounds.set(bounds.size() - 1, index + to);
        } else {
            bounds.add(index + from, index + to);
        }
    }

    private boolean isCovered(Curve curve, double from, double to) {
        Point2 cutter = next.nearest(curve.pointAt((from + to) / 2)).point();
        double reach = radius * (1 - Passes.LEAST_OVERLAP / 10);
        for (int quarter = 0; quarter <= 4; quarter++) {
            double fraction = from + (to - from) * quarter / 4;
            Point2 point = curve.pointAt(fraction);
            if (point.distance(cutter) > reach
                    || point.plus(curve.directionAt(fraction).left(), width).distance(cutter) > reach) {
                return false;
            }
        }
        return true;
    }
}
