package org.sinterbench.zmap;

import java.util.Arrays;

/** A priority queue of primitive longs, largest first. The JDK's would box millions of them. */
final class LongHeap {
    private long[] items = new long[1 << 10];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(long item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        int at = size++;
        while (at > 0 && items[(at - 1) / 2] < item) {
            items[at] = items[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        items[at] = item;
    }

    long removeLargest() {
        long largest = items[0];
        long item = items[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && items[child + 1] > items[child] ? 1 : 0;
            if (items[child] <= item) {
                break;
            }
            items[at] = items[child];
            at = child;
        }
        items[at] = item;
        return largest;
    }
}
