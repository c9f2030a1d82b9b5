package org.sinterbench.slice;

/** Sorts indices by integer keys, which the JDK cannot do without boxing or packing. A stable radix sort. */
final class IndexSort {
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private IndexSort() {}

    /** Returns the indices of the keys, from the smallest key to the largest. */
    static int[] ascending(int[] keys) {
        int[] order = new int[keys.length];
        int[] spare = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        for (int shift = 0; shift < Integer.SIZE; shift += 2 * DIGIT_BITS) {
            byDigit(keys, shift, order, spare);
            byDigit(keys, shift + DIGIT_BITS, spare, order);
        }
        return order;
    }

    private static void byDigit(int[] keys, int shift, int[] source, int[] target) {
        int[] starts = new int[DIGITS + 1];
        for (int key : keys) {
            starts[digit(key, shift) + 1]++;
        }
        for (int digit = 1; digit < DIGITS; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int index : source) {
            target[starts[digit(keys[index], shift)]++] = index;
        }
    }

    private static int digit(int key, int shift) {
        return (key ^ Integer.MIN_VALUE) >>> shift & DIGITS - 1;
    }
}
