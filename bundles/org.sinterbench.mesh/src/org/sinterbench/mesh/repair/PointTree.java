package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sinterbench.core.array.IntList;

/** A fixed k-d tree of numbered points in space. JTS's indexes are flat and keep an object for each point. */
final class PointTree {
    private static final int LEAF = 8;

    private final double[] xyz;
    private final int[] order;
    private final byte[] axes;
    private final double[] low = new double[3];
    private final double[] high = new double[3];
    private final IntList found = new IntList();

    PointTree(int count, IntFunction<Vec> points) {
        xyz = new double[3 * count];
        order = new int[count];
        axes = new byte[count];
        for (int i = 0; i < count; i++) {
            Vec point = points.apply(i);
            xyz[3 * i] = point.x();
            xyz[3 * i + 1] = point.y();
            xyz[3 * i + 2] = point.z();
            order[i] = i;
        }
        build(0, count);
    }

    /** Lists the points in the box around some others, grown by a margin. The next call reuses the list. */
    IntList near(double margin, Vec... around) {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (Vec point : around) {
            include(0, point.x(), margin);
            include(1, point.y(), margin);
            include(2, point.z(), margin);
        }
        found.truncate(0);
        search(0, order.length);
        return found;
    }

    private void include(int axis, double value, double margin) {
        if (value - margin < low[axis]) {
            low[axis] = value - margin;
        }
        if (value + margin > high[axis]) {
            high[axis] = value + margin;
        }
    }

    private void search(int from, int to) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                offer(i);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int axis = axes[middle];
        double divide = xyz[3 * middle + axis];
        offer(middle);
        if (low[axis] <= divide) {
            search(from, middle);
        }
        if (high[axis] >= divide) {
            search(middle + 1, to);
        }
    }

    private void offer(int position) {
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[3 * position + axis];
            if (value < low[axis] || value > high[axis]) {
                return;
            }
        }
        found.add(order[position]);
    }

    private void build(int from, int to) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            int axis = widestAxis(from, to);
            select(from, to - 1, middle, axis);
            axes[middle] = (byte) axis;
            build(from, middle);
            build(middle + 1, to);
        }
    }

    /** Judged by a sample. */
    private int widestAxis(int from, int to) {
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int i = from; i < to; i += 1 + (to - from) / (4 * LEAF)) {
            for (int axis = 0; axis < 3; axis++) {
                include(axis, xyz[3 * i + axis], 0);
            }
        }
        int widest = high[0] - low[0] >= high[1] - low[1] ? 0 : 1;
        return high[widest] - low[widest] >= high[2] - low[2] ? widest : 2;
    }

    /** Hoare's selection, with pivots from scattered positions since borders come in order. */
    private void select(int first, int last, int wanted, int axis) {
        int left = first;
        int right = last;
        while (left < right) {
            double pivot =
                    xyz[3 * (left + Math.floorMod(Long.hashCode(Draft.key(left, right)), right - left + 1)) + axis];
            int i = left;
            int j = right;
            while (i <= j) {
                while (xyz[3 * i + axis] < pivot) {
                    i++;
                }
                while (xyz[3 * j + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            left = j < wanted ? i : left;
            right = wanted < i ? j : right;
        }
    }

    private void swap(int i, int j) {
        int number = order[i];
        order[i] = order[j];
        order[j] = number;
        for (int axis = 0; axis < 3; axis++) {
            double value = xyz[3 * i + axis];
            xyz[3 * i + axis] = xyz[3 * j + axis];
            xyz[3 * j + axis] = value;
        }
    }
}
