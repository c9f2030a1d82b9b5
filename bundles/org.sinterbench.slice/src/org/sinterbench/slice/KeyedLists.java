package org.sinterbench.slice;

/** Lists of small whole numbers by {@code long} key, without boxing. Each number is filed at most once. */
final class KeyedLists {
    static final int NONE = -1;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final long[] keys;
    /** Both hold an item plus one, so that 0 ends a bucket. */
    private final int[] heads;

    private final int[] links;
    private final int shift;

    /** Holds items from 0 to {@code capacity - 1}. */
    KeyedLists(int capacity) {
        shift = Long.numberOfLeadingZeros(2L * capacity + 1);
        keys = new long[capacity];
        links = new int[capacity];
        heads = new int[1 << Long.SIZE - shift];
    }

    void add(long key, int item) {
        int bucket = bucket(key);
        keys[item] = key;
        links[item] = heads[bucket];
        heads[bucket] = item + 1;
    }

    /** The last item added under a key, or {@link #NONE}. */
    int first(long key) {
        return matching(heads[bucket(key)] - 1, key);
    }

    /** The next item under the same key, or {@link #NONE}. */
    int next(int item) {
        return matching(links[item] - 1, keys[item]);
    }

    private int matching(int start, long key) {
        int item = start;
        while (item != NONE && keys[item] != key) {
            item = links[item] - 1;
        }
        return item;
    }

    private int bucket(long key) {
        return (int) (key * GOLDEN_RATIO >>> shift);
    }
}
