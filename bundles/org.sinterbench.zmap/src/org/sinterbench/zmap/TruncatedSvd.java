package org.sinterbench.zmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.svd.implicitqr.SvdImplicitQrAlgorithm_DDRM;
import org.ejml.dense.row.mult.MatrixVectorMult_DDRM;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;

/**
 * The leading singular triplets of a height matrix. Golub-Kahan-Lanczos steps reduce it to a small bidiagonal matrix,
 * whose SVD comes from EJML; they stop once the triplets that matter have settled.
 */
final class TruncatedSvd {
    /** The highest rank. */
    static final int MAX_RANK = 400;

    private static final int FIRST_STEPS = 10;
    private static final double GROWTH = 1.35;

    /** A triplet has settled when its residual is this share of the smallest singular value that is looked at. */
    private static final double SETTLED = 0.1;

    /** Shorter vectors, as a share of the largest so far, are rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    private final DMatrixRMaj matrix;
    private final int mostSteps;
    private final Random random = new Random(1);
    private final List<double[]> lefts = new ArrayList<>();
    private final List<double[]> rights = new ArrayList<>();
    private final DoubleList diagonal = new DoubleList();
    private final DoubleList above = new DoubleList();
    private double scale;

    /**
     * A rank-k matrix as the product of the transpose of {@code alongY} with {@code alongX}.
     *
     * @param alongY k rows: the left vectors times their singular values
     * @param singularValues descending; beyond the first k they are estimates
     */
    record Factors(DMatrixRMaj alongY, DMatrixRMaj alongX, double[] singularValues) {}

    TruncatedSvd(HeightGrid grid) {
        matrix = DMatrixRMaj.wrap(grid.y().count(), grid.x().count(), grid.heights());
        // With more columns than rows, one further step uses up the last right vector.
        mostSteps = Math.min(Math.min(matrix.numRows + 1, matrix.numCols), 2 * MAX_RANK);
        append(rights, new double[matrix.numCols]);
    }

    /**
     * Takes triplets until one more would change no height by the tolerance, or exactly {@code rank} if that is not 0.
     */
    Factors factors(double tolerance, int rank, Progress progress) {
        for (int steps = Math.max(FIRST_STEPS, rank * 3 / 2); ; steps = (int) (steps * GROWTH)) {
            while (diagonal.size() < Math.min(steps, mostSteps)) {
                progress.checkCancelled();
                progress.report("Decomposing, step " + diagonal.size(), diagonal.size(), steps);
                step();
            }
            Optional<Factors> settled = extract(tolerance, rank);
            if (settled.isPresent()) {
                return settled.get();
            }
        }
    }

    private void step() {
        DMatrixRMaj left = new DMatrixRMaj(matrix.numRows, 1);
        MatrixVectorMult_DDRM.mult(matrix, DMatrixRMaj.wrap(matrix.numCols, 1, rights.get(rights.size() - 1)), left);
        diagonal.add(append(lefts, left.data));
        DMatrixRMaj right = new DMatrixRMaj(matrix.numCols, 1);
        MatrixVectorMult_DDRM.multTransA_reorder(matrix, left, right);
        above.add(append(rights, right.data));
    }

    /** Makes a vector orthonormal to a basis and adds it. One with nothing left is replaced by a random one. */
    private double append(List<double[]> basis, double[] vector) {
        double length = orthogonalise(basis, vector);
        scale = Math.max(scale, length);
        boolean exhausted = length <= NEGLIGIBLE * scale || basis.size() >= vector.length;
        if (exhausted) {
            Arrays.setAll(vector, i -> basis.size() >= vector.length ? 0 : random.nextDouble() - 0.5);
            length = orthogonalise(basis, vector);
        }
        for (int i = 0; i < vector.length && length > 0; i++) {
            vector[i] /= length;
        }
        basis.add(vector);
        return exhausted ? 0 : length;
    }

    /**
     * Nearly all that must go lies along the last vector. A pass that removes much leaves rounding, and is repeated.
     */
    private static double orthogonalise(List<double[]> basis, double[] vector) {
        basis.subList(Math.max(0, basis.size() - 1), basis.size()).forEach(last -> removeAlong(last, vector));
        double length = Math.sqrt(dot(vector, vector));
        double before;
        do {
            before = length;
            basis.forEach(earlier -> removeAlong(earlier, vector));
            length = Math.sqrt(dot(vector, vector));
        } while (length < before / 2 && basis.size() < vector.length);
        return length;
    }

    private static void removeAlong(double[] unit, double[] vector) {
        addScaled(unit, -dot(unit, vector), vector);
    }

    private static void addScaled(double[] source, double factor, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        // Two sums, so that an addition need not wait for the one before.
        double even = 0;
        double odd = 0;
        for (int i = 1; i < a.length; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd + (a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1]);
    }

    private Optional<Factors> extract(double tolerance, int rank) {
        int steps = diagonal.size();
        SvdImplicitQrAlgorithm_DDRM small = new SvdImplicitQrAlgorithm_DDRM();
        small.setMatrix(steps, steps, diagonal.toArray(), above.toArray());
        small.setUt(CommonOps_DDRM.identity(steps));
        small.setVt(CommonOps_DDRM.identity(steps));
        if (!small.process()) {
            throw new JobException("The singular values did not converge. Use the adaptive method.");
        }
        int[] order = IntStream.range(0, steps)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(small.getSingularValue(i))))
                .mapToInt(Integer::intValue)
                .toArray();
        List<double[]> alongY = new ArrayList<>();
        List<double[]> alongX = new ArrayList<>();
        double worstResidual = 0;
        for (int triplet : order) {
            double value = small.getSingularValue(triplet);
            double[] y = combine(lefts, small.getUt(), triplet, value);
            double[] x = combine(rights, small.getVt(), triplet, 1);
            worstResidual = Math.max(
                    worstResidual, Math.abs(above.get(steps - 1) * small.getUt().get(triplet, steps - 1)));
            if (steps < mostSteps && worstResidual > SETTLED * Math.max(Math.abs(value), tolerance)) {
                return Optional.empty();
            }
            if (rank > 0
                    ? alongY.size() == rank
                    : alongY.size() == MAX_RANK || !alongY.isEmpty() && largest(x) * largest(y) < tolerance) {
                break;
            }
            alongY.add(y);
            alongX.add(x);
        }
        if (alongY.size() == steps && steps < mostSteps) {
            return Optional.empty();
        }
        int kept = Math.min(alongY.size(), matrix.numRows);
        return Optional.of(new Factors(
                new DMatrixRMaj(alongY.subList(0, kept).toArray(double[][]::new)),
                new DMatrixRMaj(alongX.subList(0, kept).toArray(double[][]::new)),
                Arrays.stream(order)
                        .limit(matrix.numRows)
                        .mapToDouble(i -> Math.abs(small.getSingularValue(i)))
                        .toArray()));
    }

    private static double[] combine(List<double[]> basis, DMatrixRMaj weights, int row, double factor) {
        double[] sum = new double[basis.get(0).length];
        for (int i = 0; i < weights.numCols; i++) {
            addScaled(basis.get(i), factor * weights.get(row, i), sum);
        }
        return sum;
    }

    private static double largest(double[] vector) {
        double largest = 0;
        for (double value : vector) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
