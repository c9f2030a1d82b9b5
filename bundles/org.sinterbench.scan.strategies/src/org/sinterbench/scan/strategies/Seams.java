package org.sinterbench.scan.strategies;

import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.scan.Clipper;
import org.sinterbench.slice.Region;

/**
 * The powder that two successive rings of a concentric pattern leave unmelted. Where the outer ring is less than two
 * spacings wide, the inner one is missing, and the outer one's two sides may be too far apart.
 *
 * @param next {@code ring}, inset by {@code spacing}
 */
record Seams(Region ring, Region next, double spacing) {

    /** A seam is what lies more than this many spacings from any loop. A right angle leaves 0.59, and so has none. */
    private static final double REACH = 0.6;

    /** A shorter seam, in spacings, is a speck in a corner, and not worth a jump. */
    private static final double LEAST_LENGTH = 0.5;

    /** Returns the outlines of the seams, as x, y pairs. */
    List<double[]> loops() {
        return isNextAlongsideAllRound() ? List.of() : searchAll();
    }

    /** Gives what {@link #loops} does, without its short cut. */
    List<double[]> searchAll() {
        Region seams = ring.inset(REACH * spacing).minus(next.inset(-REACH * spacing));
        return IntStream.range(0, seams.loopCount())
                .mapToObj(seams::loop)
                .filter(loop -> perimeter(loop) > 2 * LEAST_LENGTH * spacing)
                .toList();
    }

    /**
     * A seam lies in a neck, where the inset changes the number of pieces or holes, or in a dead end, whose tip it
     * leaves far behind. Most rings have neither, and this test is much quicker than the search.
     */
    private boolean isNextAlongsideAllRound() {
        if (next.loopCount() != ring.loopCount() || holes(next) != holes(ring)) {
            return false;
        }
        Clipper inner = new Clipper(next);
        return IntStream.range(0, ring.loopCount()).allMatch(i -> areCornersNear(ring.loop(i), inner));
    }

    /** Probes along the bisector of each convex corner, as far in as the shortest seam would push the next ring. */
    private boolean areCornersNear(double[] loop, Clipper inner) {
        double depth = (2 * REACH + LEAST_LENGTH) * spacing;
        for (int a = loop.length - 4, b = loop.length - 2, c = 0; c < loop.length; a = b, b = c, c += 2) {
            double inX = loop[b] - loop[a];
            double inY = loop[b + 1] - loop[a + 1];
            double outX = loop[c] - loop[b];
            double outY = loop[c + 1] - loop[b + 1];
            if (inX * outY > inY * outX) {
                double in = length(inX, inY);
                double out = length(outX, outY);
                double bisectorX = outX / out - inX / in;
                double bisectorY = outY / out - inY / in;
                double scale = depth / length(bisectorX, bisectorY);
                if (!inner.contains(loop[b] + scale * bisectorX, loop[b + 1] + scale * bisectorY)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long holes(Region region) {
        return IntStream.range(0, region.loopCount()).filter(region::isHole).count();
    }

    private static double perimeter(double[] loop) {
        double sum = 0;
        for (int a = loop.length - 2, b = 0; b < loop.length; a = b, b += 2) {
            sum += length(loop[b] - loop[a], loop[b + 1] - loop[a + 1]);
        }
        return sum;
    }

    private static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
