package org.sinterbench.zmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;

/**
 * The leading singular triplets of a height matrix. Golub-Kahan-Lanczos steps reduce it to a small bidiagonal matrix,
 * whose SVD comes from EJML; they stop once the triplets that matter have settled.
 */
final class TruncatedSvd {
    /** The highest rank. */
    static final int MAX_RANK = 400;

    /** The steps beyond the rank before the first look at the triplets. */
    private static final int SPARE_STEPS = 6;

    private static final double GROWTH = 1.35;

    /** A triplet has settled when its residual is this share of the smallest singular value that is looked at. */
    private static final double SETTLED = 0.1;

    /** Shorter vectors, as a share of the largest so far, are rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    private final List<double[]> rows = new ArrayList<>();
    private final List<double[]> columns;
    private final int mostSteps;
    private final Random random = new Random(1);
    private final List<double[]> lefts = new ArrayList<>();
    private final List<double[]> rights = new ArrayList<>();
    private final DoubleList diagonal = new DoubleList();
    private final DoubleList above = new DoubleList();
    private double scale;

    /**
     * A rank-k matrix as the sum of the outer products of k pairs of vectors.
     *
     * @param alongY the left vectors
     * @param alongX the right vectors times their singular values
     * @param singularValues descending; beyond the first k they are estimates
     */
    record Factors(List<double[]> alongY, List<double[]> alongX, double[] singularValues) {}

    TruncatedSvd(HeightGrid grid) {
        int width = grid.x().count();
        double[] heights = grid.heights();
        for (int start = 0; start < heights.length; start += width) {
            rows.add(Arrays.copyOfRange(heights, start, start + width));
        }
        columns = Vectors.transposed(rows);
        // With more columns than rows, one further step uses up the last right vector.
        mostSteps = Math.min(Math.min(rows.size() + 1, width), 2 * MAX_RANK);
        append(rights, new double[width]);
    }

    /**
     * Takes triplets until one more would change no height by the tolerance, or exactly {@code rank} if that is not 0.
     */
    Factors factors(double tolerance, int rank, Progress progress) {
        for (int steps = Math.max(2 * SPARE_STEPS, rank + SPARE_STEPS); ; steps = (int) (steps * GROWTH)) {
            while (diagonal.size() < Math.min(steps, mostSteps)) {
                progress.checkCancelled();
                progress.report("Decomposing, step " + diagonal.size(), diagonal.size(), steps);
                double[] left = Vectors.combine(columns, rights.get(rights.size() - 1));
                diagonal.add(append(lefts, left));
                above.add(append(rights, Vectors.combine(rows, left)));
            }
            Optional<Factors> settled = extract(tolerance, rank);
            if (settled.isPresent()) {
                return settled.get();
            }
        }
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
        double shrink = length > 0 ? 1 / length : 0;
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= shrink;
        }
        basis.add(vector);
        return exhausted ? 0 : length;
    }

    /**
     * Nearly all that must go lies along the last vector. A pass that removes much leaves rounding, and is repeated.
     */
    private static double orthogonalise(List<double[]> basis, double[] vector) {
        basis.subList(Math.max(0, basis.size() - 1), basis.size()).forEach(last -> removeAlong(last, vector));
        double length = Math.sqrt(Vectors.dot(vector, vector));
        double before;
        do {
            before = length;
            basis.forEach(earlier -> removeAlong(earlier, vector));
            length = Math.sqrt(Vectors.dot(vector, vector));
        } while (length < before / 2 && basis.size() < vector.length);
        return length;
    }

    private static void removeAlong(double[] unit, double[] vector) {
        Vectors.addScaled(unit, -Vectors.dot(unit, vector), vector);
    }

    private Optional<Factors> extract(double tolerance, int rank) {
        int steps = diagonal.size();
        BidiagonalSvd small = new BidiagonalSvd(diagonal.toArray(), above.toArray());
        int[] order = IntStream.range(0, steps)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -small.value(i)))
                .mapToInt(Integer::intValue)
                .toArray();
        List<double[]> alongY = new ArrayList<>();
        List<double[]> alongX = new ArrayList<>();
        double worstResidual = 0;
        for (int triplet : order) {
            double[] weights = small.left(triplet);
            worstResidual = Math.max(worstResidual, Math.abs(above.get(steps - 1) * weights[steps - 1]));
            if (steps < mostSteps && worstResidual > SETTLED * Math.max(small.value(triplet), tolerance)) {
                return Optional.empty();
            }
            double[] y = Vectors.combine(lefts, weights);
            double[] x = Vectors.combine(rights, timesBidiagonal(weights));
            if (rank > 0
                    ? alongY.size() == rank
                    : alongY.size() == MAX_RANK
                            || !alongY.isEmpty() && Vectors.largest(x) * Vectors.largest(y) < tolerance) {
                break;
            }
            alongY.add(y);
            alongX.add(x);
        }
        if (alongY.size() == steps && steps < mostSteps) {
            return Optional.empty();
        }
        int kept = Math.min(alongY.size(), rows.size());
        return Optional.of(new Factors(
                alongY.subList(0, kept),
                alongX.subList(0, kept),
                Arrays.stream(order)
                        .limit(rows.size())
                        .mapToDouble(small::value)
                        .toArray()));
    }

    /**
     * Turns the weights of a left vector into those of its right one times the singular value, which spares EJML half
     * its work.
     */
    private double[] timesBidiagonal(double[] weights) {
        double[] product = new double[weights.length + 1];
        for (int i = 0; i < weights.length; i++) {
            product[i] += weights[i] * diagonal.get(i);
            product[i + 1] = weights[i] * above.get(i);
        }
        return product;
    }
}
