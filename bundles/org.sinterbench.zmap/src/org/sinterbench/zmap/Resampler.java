package org.sinterbench.zmap;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Resamples singular vectors at a new step and multiplies them back. */
final class Resampler {
    /** Forgives the rounding of a size that is a whole number of steps. */
    private static final double SLACK = 1e-9;

    private Resampler() {}

    /** The paper's count of points, {@code floor(size / step) + 1}, but at least both edges. */
    static double count(HeightGrid.Axis axis, double step) {
        return Math.max(2, Math.floor(axis.size() / step + SLACK) + 1);
    }

    static Lattice lattice(
            HeightGrid grid, TruncatedSvd.Factors factors, double step, SimplifySettings.Diagonal diagonal) {
        int columns = (int) count(grid.x(), step);
        int rows = (int) count(grid.y(), step);
        DMatrixRMaj heights = CommonOps_DDRM.multTransA(
                resampled(factors.alongY(), rows), resampled(factors.alongX(), columns), null);
        return new Lattice(grid, columns, rows, heights.data, diagonal);
    }

    /**
     * Interpolates each row at evenly spaced places from end to end, by the polynomial through the four nearest values.
     */
    private static DMatrixRMaj resampled(DMatrixRMaj vectors, int count) {
        DMatrixRMaj result = new DMatrixRMaj(vectors.numRows, count);
        int span = Math.min(4, vectors.numCols);
        for (int place = 0; place < count; place++) {
            double at = place * (vectors.numCols - 1.0) / (count - 1);
            int first = Math.max(0, Math.min(vectors.numCols - span, (int) at - 1));
            for (int node = first; node < first + span; node++) {
                double weight = 1;
                for (int other = first; other < first + span; other++) {
                    weight *= other == node ? 1 : (at - other) / (node - other);
                }
                for (int vector = 0; vector < vectors.numRows; vector++) {
                    result.add(vector, place, weight * vectors.get(vector, node));
                }
            }
        }
        return result;
    }
}
