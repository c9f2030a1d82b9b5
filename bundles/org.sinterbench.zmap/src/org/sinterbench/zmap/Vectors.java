package org.sinterbench.zmap;

import java.util.Arrays;
import java.util.List;

/**
 * The inner loops of the SVD method. EJML keeps a matrix in one array, and the JIT uses vector instructions only where
 * each row is an array of its own, so these are several times faster than its products.
 */
final class Vectors {
    private Vectors() {}

    /** The sum of the first vectors of a list, as many as there are weights, each times its weight. */
    static double[] combine(List<double[]> vectors, double[] weights) {
        double[] sum = new double[vectors.get(0).length];
        int at = 0;
        for (; at + 4 <= weights.length; at += 4) {
            double[] first = vectors.get(at);
            double[] second = vectors.get(at + 1);
            double[] third = vectors.get(at + 2);
            double[] fourth = vectors.get(at + 3);
            double a = weights[at];
            double b = weights[at + 1];
            double c = weights[at + 2];
            double d = weights[at + 3];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
            }
        }
        for (; at < weights.length; at++) {
            addScaled(vectors.get(at), weights[at], sum);
        }
        return sum;
    }

    static void addScaled(double[] source, double factor, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    static double dot(double[] a, double[] b) {
        // Four sums, so that an addition need not wait for the one before.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }

    /** Makes the columns of a list of rows. */
    static List<double[]> transposed(List<double[]> rows) {
        double[][] columns = new double[rows.get(0).length][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            double[] values = rows.get(row);
            for (int column = 0; column < values.length; column++) {
                columns[column][row] = values[column];
            }
        }
        return Arrays.asList(columns);
    }
}
