package org.sinterbench.slice;

import org.sinterbench.core.array.DoubleList;

/**
 * Moves each edge of a loop to its left and joins the pieces. The result may cross itself; the true offset is where it
 * winds positively (Chen and McMains, 2005). Not thread-safe.
 */
final class RawOffset {
    private static final double ARC_TOLERANCE_MM = 0.001;
    private static final double RELATIVE_ARC_TOLERANCE = 0.001;

    private final double distance;
    /** The cosine of the widest turn that one mitre may stand in for. */
    private final double flatCosine;

    private final DoubleList points = new DoubleList(256);

    RawOffset(double distance) {
        this.distance = distance;
        double excess = Math.max(ARC_TOLERANCE_MM / Math.abs(distance), RELATIVE_ARC_TOLERANCE);
        flatCosine = Math.max(-0.1, 2 / ((1 + excess) * (1 + excess)) - 1);
    }

    /** Offsets a loop that has no repeated consecutive points. */
    double[] of(double[] loop) {
        points.truncate(0);
        int last = loop.length - 2;
        double inLength = Loops.distance(loop, last, 0);
        double inX = (loop[last + 1] - loop[1]) / inLength;
        double inY = (loop[0] - loop[last]) / inLength;
        for (int i = 0; i <= last; i += 2) {
            int next = i == last ? 0 : i + 2;
            double outLength = Loops.distance(loop, i, next);
            double outX = (loop[i + 1] - loop[next + 1]) / outLength;
            double outY = (loop[next] - loop[i]) / outLength;
            join(loop[i], loop[i + 1], inX, inY, outX, outY, inLength < outLength ? inLength : outLength);
            inLength = outLength;
            inX = outX;
            inY = outY;
        }
        return points.toArray();
    }

    /** Joins two edges at a vertex, given their left unit normals and the length of the shorter. */
    private void join(double x, double y, double inX, double inY, double outX, double outY, double room) {
        double overlap = (inX * outY - inY * outX) * distance;
        double cosine = inX * outX + inY * outY;
        if (overlap <= 0) {
            round(x, y, inX, inY, outX, outY);
        } else if (2 * overlap <= room * (1 + cosine)) {
            // Each edge loses at most half its length, so the mitre is exact and leaves no crossing to clean up.
            mitre(x, y, inX + outX, inY + outY, cosine);
        } else {
            points.add(x + distance * inX, y + distance * inY);
            points.add(x, y);
            points.add(x + distance * outX, y + distance * outY);
        }
    }

    /** Follows the arc between two normals by tangents, so the result is never too close to the vertex. */
    private void round(double x, double y, double inX, double inY, double outX, double outY) {
        double cosine = inX * outX + inY * outY;
        if (cosine >= flatCosine) {
            mitre(x, y, inX + outX, inY + outY, cosine);
            return;
        }
        // The chord's perpendicular halves even a full reversal, where the normals' sum vanishes.
        double midX = inY - outY;
        double midY = outX - inX;
        double scale = Math.signum(distance) / Math.sqrt(midX * midX + midY * midY);
        round(x, y, inX, inY, midX * scale, midY * scale);
        round(x, y, midX * scale, midY * scale, outX, outY);
    }

    private void mitre(double x, double y, double sumX, double sumY, double cosine) {
        double scale = distance / (1 + cosine);
        points.add(x + scale * sumX, y + scale * sumY);
    }
}
