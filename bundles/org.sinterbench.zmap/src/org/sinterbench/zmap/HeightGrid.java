package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/** Heights over a regular grid, in mm. Columns run along X and rows along Y, both ascending. Immutable. */
public final class HeightGrid {
    /** The most points in a grid. */
    public static final int MAX_POINTS = 50_000_000;

    /** The most points along one side. */
    public static final int MAX_SIDE = 100_000;

    private final Axis x;
    private final Axis y;
    private final double[] heights;
    private final Bounds bounds;

    /** Evenly spaced positions, at least two. */
    public record Axis(double origin, double pitch, int count) {
        public Axis {
            if (count < 2 || !(pitch > 0) || !Double.isFinite(origin + pitch)) {
                throw new IllegalArgumentException(count + " positions, " + pitch + " apart, make no axis");
            }
        }

        /** The position of an index, which may be fractional. */
        public double at(double index) {
            return origin + index * pitch;
        }

        public double size() {
            return (count - 1) * pitch;
        }
    }

    /** Takes over finite heights, row by row, without copying them. */
    public HeightGrid(Axis x, Axis y, double[] heights) {
        if ((long) x.count() * y.count() != heights.length) {
            throw new IllegalArgumentException(heights.length + " heights do not fill the grid");
        }
        this.x = x;
        this.y = y;
        this.heights = heights;
        double low = heights[0];
        double high = heights[0];
        for (double height : heights) {
            low = height < low ? height : low;
            high = height > high ? height : high;
        }
        bounds = new Bounds(x.origin(), y.origin(), low, x.at(x.count() - 1), y.at(y.count() - 1), high);
    }

    /** Samples a function of x and y. */
    public static HeightGrid of(Axis x, Axis y, DoubleBinaryOperator height) {
        double[] heights = new double[x.count() * y.count()];
        Arrays.setAll(heights, i -> height.applyAsDouble(x.at(i % x.count()), y.at(i / x.count())));
        return new HeightGrid(x, y, heights);
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    public int pointCount() {
        return heights.length;
    }

    public double height(int column, int row) {
        return heights[row * x.count() + column];
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The grid itself as a surface, thinned evenly if need be to at most {@code most} points along each side. */
    public Surface asSurface(int most) {
        int columns = Math.min(most, x.count());
        int rows = Math.min(most, y.count());
        double[] kept = new double[columns * rows];
        Arrays.setAll(kept, i -> height(nearest(i % columns, columns, x), nearest(i / columns, rows, y)));
        return new Lattice(this, columns, rows, kept, SimplifySettings.Diagonal.RIGHT);
    }

    /** The shared array of heights. */
    double[] heights() {
        return heights;
    }

    /** Throws unless a grid of this size is within the limits. */
    static void requireSize(double columns, double rows, Path file) {
        String size = "a grid of " + Numbers.format(columns, 0) + " x " + Numbers.format(rows, 0) + " points";
        if (columns < 2 || rows < 2) {
            throw InputException.in(file, size + " is no surface: it needs at least 2 each way");
        }
        if (columns * rows > MAX_POINTS || Math.max(columns, rows) > MAX_SIDE) {
            throw InputException.in(
                    file,
                    size + " is past the limit of " + Numbers.grouped(MAX_POINTS) + " in all and "
                            + Numbers.grouped(MAX_SIDE) + " a side");
        }
    }

    private static int nearest(int index, int count, Axis axis) {
        return (int) Math.round(index * (axis.count() - 1.0) / (count - 1));
    }
}
