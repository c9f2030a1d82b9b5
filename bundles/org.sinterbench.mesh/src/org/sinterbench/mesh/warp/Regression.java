package org.sinterbench.mesh.warp;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A linear least-squares fit.
 *
 * @param squares the sum of the squared residuals
 */
record Regression(double[] coefficients, double[] residuals, double squares) {
    /** Columns should be of about unit size. Dependent ones share their weight. */
    static Regression of(List<double[]> columns, double[] values) {
        int count = columns.size();
        DMatrixRMaj gram = new DMatrixRMaj(count, count);
        DMatrixRMaj moments = new DMatrixRMaj(count, 1);
        for (int row = 0; row < count; row++) {
            moments.set(row, dot(columns.get(row), values));
            for (int column = 0; column <= row; column++) {
                gram.set(row, column, dot(columns.get(row), columns.get(column)));
                gram.set(column, row, gram.get(row, column));
            }
        }
        DMatrixRMaj inverse = new DMatrixRMaj(count, count);
        CommonOps_DDRM.pinv(gram, inverse);
        double[] coefficients = CommonOps_DDRM.mult(inverse, moments, null).getData();
        double[] residuals = values.clone();
        for (int column = 0; column < count; column++) {
            double[] basis = columns.get(column);
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] -= coefficients[column] * basis[i];
            }
        }
        return new Regression(coefficients, residuals, dot(residuals, residuals));
    }

    double rms() {
        return Math.sqrt(squares / residuals.length);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
