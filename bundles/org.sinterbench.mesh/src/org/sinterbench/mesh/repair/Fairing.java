package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.IntList;

/**
 * Bends a patch to go on as its surround does. The border's normals are spread smoothly over the patch; then each inner
 * point moves along its normal until, by least squares, every edge is at right angles to the mean normal of its ends,
 * as each chord of a sphere is. Both steps solve the same sparse Laplace system, which EJML's dense solvers would not
 * suit.
 */
final class Fairing {
    /** Bounds on an edge's weight, which keep the system well conditioned. */
    private static final double LEAST_WEIGHT = 1e-3;

    private static final double MOST_WEIGHT = 1e3;
    /** Solving stops when the squared residual has fallen to this share. */
    private static final double CONVERGED = 1e-12;

    private static final int MOST_STEPS = 1000;
    /** Keeps an edge whose ends face opposite ways from asking for an endless step. */
    private static final double LEAST_AGREEMENT = 0.5;

    private final Patch patch;
    private final int fixed;
    private final int count;
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();
    private final DoubleList weights = new DoubleList();
    private final double[] diagonal;

    private Fairing(Patch patch, int fixed) {
        this.patch = patch;
        this.fixed = fixed;
        count = patch.points.size();
        diagonal = new double[count];
        Map<Long, Double> waiting = new HashMap<>();
        for (int side = 0; side < patch.corners.size(); side++) {
            int a = patch.corners.get(side);
            int b = patch.corners.get(Draft.next(side));
            Double other = waiting.put(Draft.undirectedKey(a, b), patch.cotangent(side));
            if (other != null) {
                double weight = Math.min(MOST_WEIGHT, Math.max(LEAST_WEIGHT, other + patch.cotangent(side)));
                starts.add(a);
                ends.add(b);
                weights.add(weight);
                diagonal[a] += weight;
                diagonal[b] += weight;
            }
        }
    }

    /** Moves the points after the first {@code fixed}, which are the border. */
    static void apply(Patch patch, int fixed, Surround surround) {
        if (patch.points.size() > fixed) {
            new Fairing(patch, fixed).bend(surround);
        }
    }

    private void bend(Surround surround) {
        double[] x = spread(i -> surround.normalAt(i).x());
        double[] y = spread(i -> surround.normalAt(i).y());
        double[] z = spread(i -> surround.normalAt(i).z());
        Vec[] normals = new Vec[count];
        Arrays.setAll(normals, i -> new Vec(x[i], y[i], z[i]).unit());
        double[] load = new double[count];
        for (int edge = 0; edge < starts.size(); edge++) {
            int a = starts.get(edge);
            int b = ends.get(edge);
            double rise = patch.points.get(b).minus(patch.points.get(a)).dot(normals[a].plus(normals[b]))
                    / Math.max(LEAST_AGREEMENT, 1 + normals[a].dot(normals[b]));
            load[a] += weights.get(edge) * rise;
            load[b] -= weights.get(edge) * rise;
        }
        double[] shifts = solve(new double[count], load);
        for (int i = fixed; i < count; i++) {
            patch.points.set(i, patch.points.get(i).plus(normals[i].times(shifts[i])));
        }
    }

    private double[] spread(IntToDoubleFunction atBorder) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> i < fixed ? atBorder.applyAsDouble(i) : 0);
        return solve(values, new double[count]);
    }

    /** Conjugate gradients, scaled by the diagonal. Changes and returns the inner entries of {@code values}. */
    private double[] solve(double[] values, double[] load) {
        double[] residual = laplacian(values);
        double[] direction = new double[count];
        for (int i = fixed; i < count; i++) {
            residual[i] = load[i] - residual[i];
        }
        double error = scaledSquare(residual);
        double goal = CONVERGED * error;
        double carry = 0;
        for (int step = 0; step < MOST_STEPS && error > goal; step++) {
            for (int i = fixed; i < count; i++) {
                direction[i] = residual[i] / diagonal[i] + carry * direction[i];
            }
            double[] response = laplacian(direction);
            double stiffness = 0;
            for (int i = fixed; i < count; i++) {
                stiffness += direction[i] * response[i];
            }
            for (int i = fixed; i < count; i++) {
                values[i] += error / stiffness * direction[i];
                residual[i] -= error / stiffness * response[i];
            }
            double smaller = scaledSquare(residual);
            carry = smaller / error;
            error = smaller;
        }
        return values;
    }

    private double scaledSquare(double[] residual) {
        double sum = 0;
        for (int i = fixed; i < count; i++) {
            sum += residual[i] * residual[i] / diagonal[i];
        }
        return sum;
    }

    private double[] laplacian(double[] values) {
        double[] result = new double[count];
        for (int edge = 0; edge < starts.size(); edge++) {
            double flow = weights.get(edge) * (values[starts.get(edge)] - values[ends.get(edge)]);
            result[starts.get(edge)] += flow;
            result[ends.get(edge)] -= flow;
        }
        return result;
    }
}
