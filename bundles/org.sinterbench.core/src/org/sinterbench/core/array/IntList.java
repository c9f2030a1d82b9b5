package org.sinterbench.core.array;

import java.util.Arrays;
import java.util.Objects;

/** A growable array of {@code int}. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList() {
        this(16);
    }

    public IntList(int capacity) {
        items = new int[capacity];
    }

    public void add(int value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + (size >> 1) + 16);
        }
        items[size++] = value;
    }

    public void add(int first, int second) {
        add(first);
        add(second);
    }

    public void add(int first, int second, int third) {
        add(first, second);
        add(third);
    }

    public int get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        items[Objects.checkIndex(index, size)] = value;
    }

    public int removeLast() {
        int last = get(size - 1);
        size--;
        return last;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Keeps the first {@code count} items. */
    public void truncate(int count) {
        size = Objects.checkIndex(count, size + 1);
    }

    /** The backing array, of which the first {@link #size} items count. Adding may replace it. */
    public int[] array() {
        return items;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
