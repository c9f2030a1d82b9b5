package org.sinterbench.core.array;

import java.util.Arrays;
import java.util.Objects;

/** A growable array of {@code float}. */
public final class FloatList {
    private float[] items;
    private int size;

    public FloatList() {
        this(16);
    }

    public FloatList(int capacity) {
        items = new float[capacity];
    }

    public void add(float value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + (size >> 1) + 16);
        }
        items[size++] = value;
    }

    public void add(float first, float second) {
        add(first);
        add(second);
    }

    public void add(float first, float second, float third) {
        add(first, second);
        add(third);
    }

    public float get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public void set(int index, float value) {
        items[Objects.checkIndex(index, size)] = value;
    }

    public float removeLast() {
        float last = get(size - 1);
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
    public float[] array() {
        return items;
    }

    public float[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
