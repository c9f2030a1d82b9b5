package org.sinterbench.mesh.warp;

import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/**
 * One summand of the lift: a convex or concave function of the distance from a centre, along X, along Y or in the
 * plane.
 *
 * @param weightX 1 if X counts towards the distance, else 0
 * @param reach the largest distance on the part, at which the lift is the sag
 * @param exponent the power, or {@link #ARC}
 */
record Term(double centerX, double centerY, double weightX, double weightY, double reach, double sag, double exponent) {
    private static final double ARC = 0;
    private static final int SEARCH_STEPS = 14;

    /** Covers what the search for an edge's worst point leaves. */
    private static final double SEARCH_MARGIN = 1.01;

    /**
     * Within a triangle, a sphere can lie 4/3 as far from it as from its worst edge. A profile along one axis cannot.
     */
    private static final double INTERIOR_OF_SPHERE = 1.4;

    /** Lists the terms that move anything. */
    static List<Term> of(Compensation compensation, Bounds box) {
        Bend x = compensation.x();
        Bend y = compensation.y();
        double centerX = box.minX() + x.center() * box.sizeX();
        double centerY = box.minY() + y.center() * box.sizeY();
        double reachX = Math.max(x.center(), 1 - x.center()) * box.sizeX();
        double reachY = Math.max(y.center(), 1 - y.center()) * box.sizeY();
        List<Term> terms = Stream.of(
                        new Term(
                                centerX,
                                centerY,
                                1,
                                0,
                                reachX,
                                x.sag(),
                                x.shape() == Bend.Shape.RADIAL ? ARC : x.exponent()),
                        new Term(
                                centerX,
                                centerY,
                                0,
                                1,
                                reachY,
                                y.sag(),
                                y.shape() == Bend.Shape.RADIAL ? ARC : y.exponent()),
                        new Term(
                                centerX,
                                centerY,
                                1,
                                1,
                                StrictMath.hypot(reachX, reachY),
                                compensation.spherical(),
                                ARC))
                .filter(term -> term.sag != 0)
                .toList();
        terms.forEach(Term::requirePossible);
        return terms;
    }

    private void requirePossible() {
        if (reach == 0 || exponent == ARC && Math.abs(sag) > reach) {
            String which = weightY == 0 ? "A sag in X" : weightX == 0 ? "A sag in Y" : "A spherical sag";
            throw new InputException(which + " of " + Numbers.exact(Math.abs(sag))
                    + " mm is too much for a part that reaches " + Numbers.format(reach, 3) + " mm from the centre.");
        }
    }

    double lift(double x, double y) {
        double squared = distanceSquared(x - centerX, y - centerY);
        if (exponent != ARC) {
            return sag * StrictMath.pow(squared / (reach * reach), exponent / 2);
        }
        // R - sqrt(R^2 - t^2), in a form that keeps its digits for a large radius.
        double radius = radius();
        return Math.signum(sag) * squared / (radius + Math.sqrt(Math.max(0, radius * radius - squared)));
    }

    /** The squared length below which no edge can have more than this {@link #error}. */
    double safeLengthSquared(double error) {
        double allowed = error / margin();
        if (exponent == ARC) {
            double radius = radius();
            return 8 * allowed * StrictMath.pow(Math.max(0, radius * radius - reach * reach), 1.5) / (radius * radius);
        }
        double share = allowed / Math.abs(sag);
        return reach
                * reach
                * (exponent < 2 ? StrictMath.pow(share, 2 / exponent) : 8 * share / (exponent * (exponent - 1)));
    }

    double distanceSquared(double dx, double dy) {
        return weightX * dx * dx + weightY * dy * dy;
    }

    /** A bound on how far this term can lie from a flat triangle whose worst edge is the one given. */
    double error(double x, double y, double dx, double dy) {
        double start = lift(x, y);
        double rise = lift(x + dx, y + dy) - start;
        // The gap to the chord has one peak, since the term is convex or concave.
        double peak = 0.5;
        double worst = Math.abs(start + rise / 2 - lift(x + dx / 2, y + dy / 2));
        for (int step = 2; step < SEARCH_STEPS; step++) {
            double middle = peak;
            for (int side = -1; side <= 1; side += 2) {
                double share = middle + side / (double) (1 << step);
                double gap = Math.abs(start + share * rise - lift(x + share * dx, y + share * dy));
                if (gap > worst) {
                    worst = gap;
                    peak = share;
                }
            }
        }
        return worst * margin();
    }

    private double margin() {
        return weightX * weightY == 0 ? SEARCH_MARGIN : INTERIOR_OF_SPHERE;
    }

    private double radius() {
        return (Math.abs(sag) + reach * reach / Math.abs(sag)) / 2;
    }
}
