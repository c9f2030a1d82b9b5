package org.sinterbench.pocket.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sinterbench.core.array.IntList;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.internal.BoxTree;

/** Two loose ends, each the nearest that the other could be joined to. */
public record Gap(Point2 from, Point2 to) {
    /** The share by which a gap may exceed the tolerance, since 30.3 less 30 is a little more than 0.3. */
    static final double SLACK = 1e-9;

    public double width() {
        return from.distance(to);
    }

    /** A gap tolerance, rounded up to two digits, that closes it. */
    public double closingTolerance() {
        return BigDecimal.valueOf(width() * (1 - SLACK / 2))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    /** Pairs points off, the closest first, up to a distance. It returns their indexes, two for each pair. */
    static int[] pair(List<Point2> points, double limit) {
        List<Integer> order = BoxTree.coherent(
                IntStream.range(0, points.size()).boxed().toList(),
                i -> points.get(i).x(),
                i -> points.get(i).y());
        List<Point2> sorted = order.stream().map(points::get).toList();
        BoxTree tree = new BoxTree(sorted.size());
        for (int i = 0; i < sorted.size(); i++) {
            tree.set(
                    i,
                    sorted.get(i).x(),
                    sorted.get(i).y(),
                    sorted.get(i).x(),
                    sorted.get(i).y());
        }
        tree.build();
        record Offer(double distance, int from, int to) {}
        boolean[] taken = new boolean[sorted.size()];
        Queue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(Offer::distance));
        IntConsumer offer = from -> {
            Point2 point = sorted.get(from);
            int to = tree.nearest(
                    point.x(), point.y(), limit, i -> i == from || taken[i] ? limit : point.distance(sorted.get(i)));
            if (to >= 0) {
                offers.add(new Offer(point.distance(sorted.get(to)), from, to));
            }
        };
        IntStream.range(0, sorted.size()).forEach(offer);
        IntList pairs = new IntList();
        for (Offer best = offers.poll(); best != null; best = offers.poll()) {
            if (!taken[best.from] && taken[best.to]) {
                offer.accept(best.from);
            } else if (!taken[best.from]) {
                taken[best.from] = true;
                taken[best.to] = true;
                pairs.add(order.get(best.from), order.get(best.to));
            }
        }
        return pairs.toArray();
    }
}
