package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Pairs the ends of open chains, nearest first. Chain {@code c} has its start at end {@code 2c} and its finish at end
 * {@code 2c + 1}. The search radius grows in rounds, so fine cracks are closed before wide gaps are considered.
 */
final class EndMatcher {
    static final int UNMATCHED = -1;
    /** A chain whose ends are further apart than this share of its length is too straight to enclose anything. */
    static final double MAX_CLOSING_SHARE = 0.95;

    /** A gap up to this wide, in mm, is bridged however short the chains beside it. */
    private static final double SMALL_GAP = 0.1;

    private static final double FIRST_RADIUS = 1e-5;
    private static final double RADIUS_GROWTH = 4;
    /** Joining two starts or two finishes needs a flipped facet, so it counts as this many times further. */
    private static final double REVERSAL_PENALTY = 2;

    private record Pair(int end, int other, double cost) {}

    private final double[] ends;
    private final double[] lengths;
    private final int[] partners;

    private EndMatcher(List<double[]> chains) {
        ends = new double[4 * chains.size()];
        lengths = new double[chains.size()];
        partners = new int[2 * chains.size()];
        Arrays.fill(partners, UNMATCHED);
        for (int i = 0; i < chains.size(); i++) {
            double[] chain = chains.get(i);
            System.arraycopy(chain, 0, ends, 4 * i, 2);
            System.arraycopy(chain, chain.length - 2, ends, 4 * i + 2, 2);
            lengths[i] = Loops.openLength(chain);
        }
    }

    /** Returns each end's partner, or {@link #UNMATCHED}. */
    static int[] match(List<double[]> chains) {
        EndMatcher matcher = new EndMatcher(chains);
        double radius = FIRST_RADIUS;
        while (radius < RADIUS_GROWTH * REVERSAL_PENALTY * matcher.widestBridge()) {
            if (!matcher.matchWithin(radius)) {
                radius *= RADIUS_GROWTH;
            }
        }
        return matcher.partners;
    }

    /** The widest gap that the unmatched ends could still span; 0 if there are none. */
    private double widestBridge() {
        double widest = 0;
        for (int end = 0; end < partners.length; end++) {
            if (partners[end] == UNMATCHED) {
                widest = Math.max(widest, SMALL_GAP + 2 * lengths[end / 2]);
            }
        }
        return widest;
    }

    private boolean matchWithin(double radius) {
        KeyedLists cells = new KeyedLists(partners.length);
        for (int end = 0; end < partners.length; end++) {
            if (partners[end] == UNMATCHED) {
                cells.add(cell(end, radius, 0, 0), end);
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int end = 0; end < partners.length; end++) {
            if (partners[end] == UNMATCHED) {
                nearest(end, radius, cells).ifPresent(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::cost));
        for (Pair pair : pairs) {
            if (partners[pair.end] == UNMATCHED && partners[pair.other] == UNMATCHED) {
                partners[pair.end] = pair.other;
                partners[pair.other] = pair.end;
            }
        }
        return !pairs.isEmpty();
    }

    private Optional<Pair> nearest(int end, double radius, KeyedLists cells) {
        Pair best = null;
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            long cell = cell(end, radius, neighbour % 3 - 1, neighbour / 3 - 1);
            for (int other = cells.first(cell); other != KeyedLists.NONE; other = cells.next(other)) {
                double cost = cost(end, other);
                if (cost < (best == null ? radius : best.cost)) {
                    best = new Pair(end, other, cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private double cost(int end, int other) {
        double gap = Loops.distance(ends, 2 * end, 2 * other);
        double widest = end / 2 == other / 2
                ? MAX_CLOSING_SHARE * lengths[end / 2]
                : SMALL_GAP + lengths[end / 2] + lengths[other / 2];
        if (end == other || gap > widest) {
            return Double.POSITIVE_INFINITY;
        }
        return end % 2 == other % 2 ? REVERSAL_PENALTY * (gap + FIRST_RADIUS) : gap;
    }

    private long cell(int end, double size, int columnsOver, int rowsOver) {
        long column = (long) Math.floor(ends[2 * end] / size) + columnsOver;
        long row = (long) Math.floor(ends[2 * end + 1] / size) + rowsOver;
        return (column << Integer.SIZE) + row;
    }
}
