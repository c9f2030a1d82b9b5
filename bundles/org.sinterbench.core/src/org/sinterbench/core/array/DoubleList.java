package org.sinterbench.core.array;

import java.util.Arrays;
import java.util.Objects;

/** A growable array of {@code double}. */
public final class DoubleList {
    private double[] items;
    private int size;

    public DoubleList() {
        this(16);
    }

    public DoubleList(int capacity) {
        items = new double[capacity];
    }

    public void add(double value) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + (size >> 1) + 16);
        }
        items[size++] = value;
    }

    public void add(double first, double second) {
        add(first);
        add(second);
    }

    public void add(double first, double second, double third) {
        add(first, second);
        add(third);
    }

    public double get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    public void set(int index, double value) {
        items[Objects.checkIndex(index, size)] = value;
    }

    public double removeLast() {
        double last = get(size - 1);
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
    public double[] array() {
        return items;
    }

    public double[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
