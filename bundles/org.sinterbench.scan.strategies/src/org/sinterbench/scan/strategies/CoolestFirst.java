package org.sinterbench.scan.strategies;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ScanSink;

/**
 * Orders islands so that heat stays even. Each finished island is a spot of heat that widens and fades. The next is the
 * one that those spots warm least, less a credit for unscanned neighbours: without it the cool rim would be used up
 * first, and the middle left to be scanned in one hot run.
 */
final class CoolestFirst {
    /** Of steel, in square mm per second. */
    private static final double DIFFUSIVITY = 5;

    /** The time, in seconds, in which the part below draws off most of a spot's heat. */
    private static final double COOLING = 5;

    /** Spots are judged as they will be this many seconds on, since their heat goes on mixing. */
    private static final double HORIZON = 1.5;

    /** Only this many of the latest spots, and of the waiting islands, are compared, which keeps the time linear. */
    private static final int WINDOW = 96;

    private final ScanContext context;
    private final double spotVariance;
    private final List<Spot> waiting = new ArrayList<>();

    /** An island's marks, summed up: their centre in mm, and the seconds that they take, which measures their heat. */
    private static final class Spot implements ScanSink {
        private final int cell;
        private double x;
        private double y;
        private double seconds;
        private double finished;
        private double crowding;

        Spot(int cell) {
            this.cell = cell;
        }

        @Override
        public void mark(double x0, double y0, double x1, double y1) {
            double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
            seconds += length;
            x += ((x0 + x1) / 2 - x) * length / seconds;
            y += ((y0 + y1) / 2 - y) * length / seconds;
        }
    }

    /** Ties, and the choice of islands to compare, follow {@code shuffled}. */
    CoolestFirst(Tiling tiling, int[] shuffled, double size, ScanContext context) {
        this.context = context;
        spotVariance = size * size / 6;
        double speed = context.get(ScanSettings.SPEED);
        for (int cell : shuffled) {
            Spot spot = new Spot(cell);
            tiling.mark(cell, spot);
            spot.seconds /= speed;
            if (spot.seconds > 0) {
                waiting.add(spot);
            }
        }
    }

    /** Lists the islands that have marks. */
    int[] order() {
        int[] order = new int[waiting.size()];
        double remaining = waiting.stream().mapToDouble(spot -> spot.seconds).reduce(0, Double::sum);
        List<Spot> candidates = new ArrayList<>();
        Deque<Spot> recent = new ArrayDeque<>();
        double now = 0;
        for (int i = 0; i < order.length; i++) {
            context.checkCancelled();
            while (candidates.size() < WINDOW && i + candidates.size() < order.length) {
                Spot added = waiting.get(i + candidates.size());
                crowd(candidates, added, 1);
                candidates.add(added);
            }
            // The share of the waiting heat that arrives while this island is still warm.
            double soon = COOLING / (COOLING + remaining - now);
            Spot next = coolest(candidates, recent, now, soon);
            candidates.remove(next);
            crowd(candidates, next, -1);
            now += next.seconds;
            next.finished = now;
            recent.addFirst(next);
            if (recent.size() > WINDOW) {
                recent.removeLast();
            }
            order[i] = next.cell;
        }
        return order;
    }

    private void crowd(List<Spot> others, Spot spot, int sign) {
        for (Spot other : others) {
            double nearness = sign * nearness(spot, other, 0);
            other.crowding += spot.seconds * nearness;
            spot.crowding += other.seconds * nearness;
        }
    }

    private Spot coolest(List<Spot> candidates, Deque<Spot> recent, double now, double credit) {
        Spot best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Spot candidate : candidates) {
            double heat = -credit * candidate.crowding;
            for (Iterator<Spot> spots = recent.iterator(); spots.hasNext() && heat < least; ) {
                Spot spot = spots.next();
                heat += spot.seconds
                        * decay((now - spot.finished) / COOLING)
                        * nearness(spot, candidate, now - spot.finished);
            }
            if (heat < least) {
                least = heat;
                best = candidate;
            }
        }
        return best;
    }

    /** The overlap of two Gaussian spots, one of them {@code age} seconds older. */
    private double nearness(Spot a, Spot b, double age) {
        double variance = spotVariance + 2 * DIFFUSIVITY * (age + HORIZON);
        return decay(((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) / (2 * variance)) / variance;
    }

    /** Near to exp(-x), but quicker, and the same on every platform. */
    private static double decay(double x) {
        double root = 1 / (1 + x / 8);
        double square = root * root;
        return square * square * square * square;
    }
}
