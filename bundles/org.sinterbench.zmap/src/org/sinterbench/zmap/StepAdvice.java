package org.sinterbench.zmap;

import java.util.Arrays;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;

/**
 * The longest step that keeps a ball cutter within its tolerances. All in mm.
 *
 * @param convexRadius the tightest, given or estimated; infinite if the surface is nowhere convex
 * @param step the smaller of the convex and the concave step, but no finer than the grid and no longer than it
 */
public record StepAdvice(double convexRadius, double concaveRadius, double step) {
    /** The share of the grid's curvatures that is taken for noise and creases when a radius is estimated. */
    private static final double IGNORED_SHARE = 0.001;

    private static final int SAMPLES_A_SIDE = 500;

    private record Radii(double convex, double concave) {}

    /** Uses the radii in the settings, and estimates those that are 0. */
    static StepAdvice of(HeightGrid grid, Values settings, Warnings warnings) {
        double cutter = settings.get(SimplifySettings.TOOL) / 2;
        double convex = settings.get(SimplifySettings.CONVEX_RADIUS);
        double concave = settings.get(SimplifySettings.CONCAVE_RADIUS);
        if (concave > 0 && concave <= cutter) {
            throw new InputException("A ball cutter of radius " + Numbers.exact(cutter)
                    + " mm does not fit a concave radius of " + Numbers.exact(concave) + " mm.");
        }
        if (convex == 0 || concave == 0) {
            Radii estimates = estimateRadii(grid);
            convex = convex == 0 ? estimates.convex : convex;
            concave = concave == 0 ? estimates.concave : concave;
        }
        double step = Math.min(
                chord(convex + cutter, tolerance(SimplifySettings.INNER_TOLERANCE, settings)),
                chord(Math.max(0, concave - cutter), tolerance(SimplifySettings.OUTER_TOLERANCE, settings)));
        double pitch = Math.min(grid.x().pitch(), grid.y().pitch());
        if (step < pitch) {
            String why = concave <= cutter
                    ? "the cutter does not fit the tightest hollow, of radius " + Numbers.significant(concave, 3)
                            + " mm"
                    : "the curvature asks for " + Numbers.significant(step, 3) + " mm";
            warnings.add("The step stays at the grid's own " + Numbers.significant(pitch, 6) + " mm, since " + why
                    + ". Give the radii or a step to reduce the grid.");
        }
        return new StepAdvice(
                convex,
                concave,
                Math.max(
                        pitch, Math.min(step, Math.max(grid.x().size(), grid.y().size()))));
    }

    private static double tolerance(Parameter.Decimal side, Values settings) {
        return settings.get(side) > 0 ? settings.get(side) : settings.get(SimplifySettings.TOLERANCE);
    }

    /** The chord of a circle that lies {@code sag} from it. */
    private static double chord(double radius, double sag) {
        double depth = Math.min(sag, radius);
        return 2 * Math.sqrt(2 * depth * radius - depth * depth);
    }

    /** From the principal curvatures by central differences. */
    private static Radii estimateRadii(HeightGrid grid) {
        DoubleList convex = new DoubleList();
        DoubleList concave = new DoubleList();
        double dx = grid.x().pitch();
        double dy = grid.y().pitch();
        for (int row = 1; row < grid.y().count() - 1; row += 1 + grid.y().count() / SAMPLES_A_SIDE) {
            for (int column = 1;
                    column < grid.x().count() - 1;
                    column += 1 + grid.x().count() / SAMPLES_A_SIDE) {
                double here = grid.height(column, row);
                // Monge's names: p and q are the slopes in X and Y, and r, s and t the second derivatives.
                double p = (grid.height(column + 1, row) - grid.height(column - 1, row)) / (2 * dx);
                double q = (grid.height(column, row + 1) - grid.height(column, row - 1)) / (2 * dy);
                double r = (grid.height(column + 1, row) - 2 * here + grid.height(column - 1, row)) / (dx * dx);
                double t = (grid.height(column, row + 1) - 2 * here + grid.height(column, row - 1)) / (dy * dy);
                double s = (grid.height(column + 1, row + 1)
                                - grid.height(column - 1, row + 1)
                                - grid.height(column + 1, row - 1)
                                + grid.height(column - 1, row - 1))
                        / (4 * dx * dy);
                double metric = 1 + p * p + q * q;
                double mean = ((1 + q * q) * r - 2 * p * q * s + (1 + p * p) * t) / (2 * metric * Math.sqrt(metric));
                double half = Math.sqrt(Math.max(0, mean * mean - (r * t - s * s) / (metric * metric)));
                convex.add(half - mean);
                concave.add(half + mean);
            }
        }
        return new Radii(tightestRadius(convex), tightestRadius(concave));
    }

    private static double tightestRadius(DoubleList curvatures) {
        double[] sorted = curvatures.toArray();
        Arrays.sort(sorted);
        return sorted.length == 0
                ? Double.POSITIVE_INFINITY
                : 1 / Math.max(0, sorted[sorted.length - 1 - (int) (IGNORED_SHARE * sorted.length)]);
    }
}
