package org.sinterbench.zmap;

import java.util.ArrayList;
import java.util.List;

/** Resamples singular vectors at a new step and multiplies them back. */
final class Resampler {
    /** Forgives the rounding of a size that is a whole number of steps. */
    private static final double SLACK = 1e-9;

    /** A cubic runs through this many values. */
    private static final int SPAN = 4;

    private Resampler() {}

    /** The paper's count of points, {@code floor(size / step) + 1}, but at least both edges. */
    static double count(HeightGrid.Axis axis, double step) {
        return Math.max(2, Math.floor(axis.size() / step + SLACK) + 1);
    }

    static Lattice lattice(
            HeightGrid grid, TruncatedSvd.Factors factors, int columns, int rows, SimplifySettings.Diagonal diagonal) {
        List<double[]> alongX = Vectors.transposed(resampled(factors.alongX(), columns));
        List<double[]> weights = resampled(factors.alongY(), rows);
        double[] heights = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(Vectors.combine(alongX, weights.get(row)), 0, heights, row * columns, columns);
        }
        return new Lattice(grid, columns, rows, heights, diagonal);
    }

    /**
     * Interpolates vectors at evenly spaced places from end to end, by the polynomial through the four nearest values.
     * Returns, for each place, the value of every vector.
     */
    private static List<double[]> resampled(List<double[]> vectors, int count) {
        List<double[]> nodes = Vectors.transposed(vectors);
        List<double[]> places = new ArrayList<>(count);
        double[] weights = new double[Math.min(SPAN, nodes.size())];
        for (int place = 0; place < count; place++) {
            double at = place * (nodes.size() - 1.0) / (count - 1);
            int first = Math.max(0, Math.min(nodes.size() - weights.length, (int) at - 1));
            for (int node = 0; node < weights.length; node++) {
                weights[node] = 1;
                for (int other = 0; other < weights.length; other++) {
                    weights[node] *= other == node ? 1 : (at - first - other) / (node - other);
                }
            }
            places.add(Vectors.combine(nodes.subList(first, first + weights.length), weights));
        }
        return places;
    }
}
