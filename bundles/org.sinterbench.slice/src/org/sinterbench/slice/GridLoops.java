package org.sinterbench.slice;

import java.util.List;
import org.sinterbench.core.array.IntList;

/**
 * Loops on an integer grid, small enough that orientation tests are exact in a {@code long}. Each loop repeats its
 * first vertex at its end, so that edge {@code i} always runs from vertex {@code i} to {@code i + 1}.
 */
final class GridLoops {
    private static final double FINEST_STEPS_PER_MM = 1 << 16;
    private static final int MAX_COORDINATE = 1 << 28;

    final double stepsPerMm;
    final int[] x;
    final int[] y;
    /** Marks the vertices at which other edges meet the loop. */
    final boolean[] junction;

    private final IntList starts = new IntList();
    private int size;

    GridLoops(double stepsPerMm, int capacity) {
        this.stepsPerMm = stepsPerMm;
        x = new int[capacity];
        y = new int[capacity];
        junction = new boolean[capacity];
        starts.add(0);
    }

    /** Rounds loops in mm to the finest grid that holds them. */
    static GridLoops of(List<double[]> loops) {
        double extent = 0;
        int capacity = 0;
        for (double[] loop : loops) {
            extent = Math.max(extent, extent(loop));
            capacity += loop.length / 2 + 1;
        }
        double stepsPerMm = FINEST_STEPS_PER_MM;
        while (extent * stepsPerMm >= MAX_COORDINATE) {
            stepsPerMm /= 2;
        }
        GridLoops grid = new GridLoops(stepsPerMm, capacity);
        for (double[] loop : loops) {
            grid.addRounded(loop);
        }
        return grid;
    }

    private static double extent(double[] loop) {
        if (loop.length % 2 != 0) {
            throw new IllegalArgumentException("a loop's coordinates come in pairs");
        }
        double extent = 0;
        for (double coordinate : loop) {
            if (!(Math.abs(coordinate) <= extent)) {
                if (!Double.isFinite(coordinate)) {
                    throw new IllegalArgumentException("a loop's coordinates must be finite");
                }
                extent = Math.abs(coordinate);
            }
        }
        return extent;
    }

    private void addRounded(double[] loop) {
        int start = size;
        for (int i = 0; i < loop.length; i += 2) {
            int gridX = rounded(loop[i] * stepsPerMm);
            int gridY = rounded(loop[i + 1] * stepsPerMm);
            if (size == start || !isAt(size - 1, gridX, gridY)) {
                add(gridX, gridY, false);
            }
        }
        if (size > start && isAt(size - 1, x[start], y[start])) {
            size--;
        }
        if (size - start < 3) {
            size = start;
        } else {
            closeLoop();
        }
    }

    /** Truncating a positive number is much cheaper than {@link Math#rint} in a JVM that has just started. */
    private static int rounded(double steps) {
        return (int) (steps + (MAX_COORDINATE + 0.5)) - MAX_COORDINATE;
    }

    void add(int gridX, int gridY, boolean isJunction) {
        x[size] = gridX;
        y[size] = gridY;
        junction[size++] = isJunction;
    }

    void closeLoop() {
        int start = starts.get(loopCount());
        add(x[start], y[start], junction[start]);
        starts.add(size);
    }

    int vertexCount() {
        return size;
    }

    int loopCount() {
        return starts.size() - 1;
    }

    int first(int loop) {
        return starts.get(loop);
    }

    /** The vertex that repeats the first. */
    int last(int loop) {
        return starts.get(loop + 1) - 1;
    }

    boolean isAt(int vertex, int gridX, int gridY) {
        return x[vertex] == gridX && y[vertex] == gridY;
    }

    /** One number for a vertex's position. */
    long position(int vertex) {
        return (long) x[vertex] << 32 | y[vertex] & 0xFFFFFFFFL;
    }

    /** Positive if a point lies to the left of an edge: twice the area of their triangle. */
    long side(int edge, int gridX, int gridY) {
        return (long) (x[edge + 1] - x[edge]) * (gridY - y[edge]) - (long) (y[edge + 1] - y[edge]) * (gridX - x[edge]);
    }
}
