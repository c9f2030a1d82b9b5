package org.sinterbench.pocket.toolpath;

import org.sinterbench.core.Progress;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;

/**
 * Where the cutter's centre may go.
 *
 * @param fence lies just outside {@code centers}, so a line from a point of that region is safe unless the fence blocks
 *     it
 */
record Room(Region centers, CurveIndex fence) {
    /** A slot exactly as wide as the cutter is cut, by letting the cutter this much nearer. No G-code word shows it. */
    static final double SQUEEZE = 2e-5;

    static Room in(Region region, double clearance, Progress progress) {
        return new Room(
                region.offset(SQUEEZE - clearance, Join.ROUND, progress),
                new CurveIndex(region.offset(2 * SQUEEZE - clearance, Join.ROUND, progress)
                        .loops()));
    }

    /** The radius of the largest circle about a point that the centre may follow. */
    double radiusAt(Point2 point) {
        return fence.nearest(point).point().distance(point) - SQUEEZE;
    }
}
