package org.sinterbench.pocket.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * A static index of boxes that keeps their order. Pieces of a contour come in a coherent order already, so it is built
 * in linear time with no sorting, which is what makes it faster than a general R-tree here.
 */
public final class BoxTree {
    private static final int HILBERT_LEVEL = 15;

    /** Four numbers a node. The root is node 1, and the children of n are 2n and 2n + 1. */
    private final double[] boxes;

    private final int firstLeaf;

    /** Receives two items, the lower index first. */
    public interface PairVisitor {
        void visit(int first, int second);
    }

    /** Makes room for items, which are to be {@link #set} before {@link #build}. */
    public BoxTree(int count) {
        firstLeaf = count <= 1 ? 1 : Integer.highestOneBit(count - 1) * 2;
        boxes = new double[8 * firstLeaf];
        for (int item = count; item < firstLeaf; item++) {
            set(item, Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE);
        }
    }

    /** Sorts items so that neighbours in the list are neighbours in the plane. */
    public static <T> List<T> coherent(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        Envelope box = new Envelope();
        items.forEach(item -> box.expandToInclude(x.applyAsDouble(item), y.applyAsDouble(item)));
        double scale = HilbertCode.maxOrdinate(HILBERT_LEVEL) / Math.max(box.maxExtent(), Double.MIN_NORMAL);
        long[] keys = new long[items.size()];
        for (int i = 0; i < keys.length; i++) {
            int column = (int) ((x.applyAsDouble(items.get(i)) - box.getMinX()) * scale);
            int row = (int) ((y.applyAsDouble(items.get(i)) - box.getMinY()) * scale);
            keys[i] = (long) HilbertCode.encode(HILBERT_LEVEL, column, row) << Integer.SIZE | i;
        }
        return Arrays.stream(keys)
                .sorted()
                .mapToObj(key -> items.get((int) key))
                .toList();
    }

    public void set(int item, double minX, double minY, double maxX, double maxY) {
        int at = 4 * (firstLeaf + item);
        boxes[at] = minX;
        boxes[at + 1] = minY;
        boxes[at + 2] = maxX;
        boxes[at + 3] = maxY;
    }

    /** Sets a box round a line or an arc of at most half a turn, with a margin. */
    public void setArc(int item, double x0, double y0, double x1, double y1, double bulge, double margin) {
        double riseX = bulge * (y1 - y0) / 2;
        double riseY = bulge * (x0 - x1) / 2;
        set(
                item,
                low(x0, x1) + low(riseX, 0) - margin,
                low(y0, y1) + low(riseY, 0) - margin,
                high(x0, x1) + high(riseX, 0) + margin,
                high(y0, y1) + high(riseY, 0) + margin);
    }

    public BoxTree build() {
        for (int at = 4 * (firstLeaf - 1); at > 0; at -= 4) {
            boxes[at] = low(boxes[2 * at], boxes[2 * at + 4]);
            boxes[at + 1] = low(boxes[2 * at + 1], boxes[2 * at + 5]);
            boxes[at + 2] = high(boxes[2 * at + 2], boxes[2 * at + 6]);
            boxes[at + 3] = high(boxes[2 * at + 3], boxes[2 * at + 7]);
        }
        return this;
    }

    /** Visits each pair of items whose boxes meet, once. */
    public void pairs(PairVisitor visitor) {
        for (int node = 1; node < firstLeaf; node++) {
            if (meet(2 * node, 2 * node + 1)) {
                pairs(2 * node, 2 * node + 1, visitor);
            }
        }
    }

    /** Tests the items whose boxes meet a box, until one passes. */
    public boolean any(double minX, double minY, double maxX, double maxY, IntPredicate test) {
        int node = 1;
        while (node > 0) {
            int at = 4 * node;
            if (boxes[at] <= maxX && boxes[at + 1] <= maxY && boxes[at + 2] >= minX && boxes[at + 3] >= minY) {
                if (node < firstLeaf) {
                    node *= 2;
                    continue;
                }
                if (test.test(node - firstLeaf)) {
                    return true;
                }
            }
            // On to the next sibling, or to that of the nearest ancestor which has one.
            node++;
            node >>= Integer.numberOfTrailingZeros(node);
            node = node == 1 ? 0 : node;
        }
        return false;
    }

    /** Tests the items whose boxes come within {@code reach} of a point, nearer ones first, until one passes. */
    public boolean anyNear(double x, double y, double reach, IntPredicate test) {
        return squaredDistance(1, x, y) <= reach * reach && anyNear(1, x, y, reach * reach, test);
    }

    /** Returns the item with the least distance below {@code limit}, or -1. No item is nearer than its box. */
    public int nearest(double x, double y, double limit, IntToDoubleFunction distance) {
        Nearest search = new Nearest(x, y, limit, distance);
        search.descend(1);
        return search.item;
    }

    private boolean anyNear(int node, double x, double y, double squaredReach, IntPredicate test) {
        if (node >= firstLeaf) {
            return test.test(node - firstLeaf);
        }
        double left = squaredDistance(2 * node, x, y);
        double right = squaredDistance(2 * node + 1, x, y);
        int nearer = left <= right ? 2 * node : 2 * node + 1;
        return low(left, right) <= squaredReach && anyNear(nearer, x, y, squaredReach, test)
                || high(left, right) <= squaredReach && anyNear(nearer ^ 1, x, y, squaredReach, test);
    }

    private void pairs(int first, int second, PairVisitor visitor) {
        if (first >= firstLeaf) {
            visitor.visit(first - firstLeaf, second - firstLeaf);
            return;
        }
        for (int a = 2 * first; a <= 2 * first + 1; a++) {
            if (meet(a, 2 * second)) {
                pairs(a, 2 * second, visitor);
            }
            if (meet(a, 2 * second + 1)) {
                pairs(a, 2 * second + 1, visitor);
            }
        }
    }

    private boolean meet(int first, int second) {
        int a = 4 * first;
        int b = 4 * second;
        return boxes[a] <= boxes[b + 2]
                & boxes[b] <= boxes[a + 2]
                & boxes[a + 1] <= boxes[b + 3]
                & boxes[b + 1] <= boxes[a + 3];
    }

    private double squaredDistance(int node, double x, double y) {
        double dx = high(0, high(boxes[4 * node] - x, x - boxes[4 * node + 2]));
        double dy = high(0, high(boxes[4 * node + 1] - y, y - boxes[4 * node + 3]));
        return dx * dx + dy * dy;
    }

    /** Unlike {@link Math#min}, this spends no time on NaN and negative zero. */
    private static double low(double a, double b) {
        return a < b ? a : b;
    }

    private static double high(double a, double b) {
        return a > b ? a : b;
    }

    private final class Nearest {
        private final double x;
        private final double y;
        private final IntToDoubleFunction distance;
        private double least;
        private int item = -1;

        Nearest(double x, double y, double limit, IntToDoubleFunction distance) {
            this.x = x;
            this.y = y;
            this.least = limit;
            this.distance = distance;
        }

        void descend(int node) {
            if (squaredDistance(node, x, y) >= least * least) {
                return;
            }
            if (node < firstLeaf) {
                int nearer = squaredDistance(2 * node, x, y) <= squaredDistance(2 * node + 1, x, y)
                        ? 2 * node
                        : 2 * node + 1;
                descend(nearer);
                descend(nearer ^ 1);
                return;
            }
            double found = distance.applyAsDouble(node - firstLeaf);
            if (found < least) {
                least = found;
                item = node - firstLeaf;
            }
        }
    }
}
