package org.sinterbench.zmap;

import java.util.stream.IntStream;

/** What STL's single precision costs a grid. */
final class SinglePrecision {
    private SinglePrecision() {}

    /**
     * An estimate of how far rounding can move the surface in Z, in mm: directly, and sideways on the steepest slope.
     */
    static double loss(HeightGrid grid) {
        double[] heights = grid.heights();
        int width = grid.x().count();
        double inZ = 0;
        double steepest = 0;
        for (int start = 0; start < heights.length; start += width) {
            for (int node = start; node < start + width; node++) {
                double rounding = Math.abs(heights[node] - (float) heights[node]);
                double rise = Math.abs(heights[node] - heights[node > start ? node - 1 : node])
                        + Math.abs(heights[node] - heights[start > 0 ? node - width : node]);
                inZ = rounding > inZ ? rounding : inZ;
                steepest = rise > steepest ? rise : steepest;
            }
        }
        return inZ + 2 * steepest * (shift(grid.x()) + shift(grid.y()));
    }

    /** Whether a loss leaves enough of a tolerance to work with. */
    static boolean holds(double loss, double tolerance) {
        return loss <= tolerance / 4;
    }

    /** The largest rounding of a position, in pitches. */
    static double shift(HeightGrid.Axis axis) {
        return IntStream.range(0, axis.count())
                        .mapToDouble(i -> Math.abs(axis.at(i) - (float) axis.at(i)))
                        .max()
                        .orElseThrow()
                / axis.pitch();
    }
}
