package org.sinterbench.zmap;

import java.util.Optional;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;

/**
 * A simplified grid with its true error.
 *
 * @param svd present for the SVD method
 */
public record Simplification(Surface surface, Errors errors, double tolerance, Optional<Svd> svd) {
    /**
     * The SVD method's own figures.
     *
     * @param singularValues descending, a few more than the rank; shared, so never change it
     * @param storedNumbers what the triplets take: rank x (rows + columns + 1)
     * @param advice present unless a step was given
     */
    public record Svd(
            int rank, double[] singularValues, long storedNumbers, double step, Optional<StepAdvice> advice) {}

    /** Simplifies by the method in the settings, which are those of {@link SimplifySettings}. */
    public static Simplification of(HeightGrid grid, Values settings, Warnings warnings, Progress progress) {
        double tolerance = settings.get(SimplifySettings.TOLERANCE);
        if (settings.get(SimplifySettings.METHOD) == SimplifySettings.Method.ADAPTIVE) {
            Surface surface = Simplifiers.adaptive(grid, tolerance, progress);
            return new Simplification(surface, new Errors(surface, tolerance, progress), tolerance, Optional.empty());
        }
        Simplifiers.Reduced reduced = Simplifiers.svd(grid, settings, warnings, progress);
        Errors errors = new Errors(reduced.surface(), tolerance, progress);
        if (errors.max() > tolerance) {
            warnings.add("The largest error is " + Numbers.significant(errors.max(), 3) + " mm, past the tolerance of "
                    + Numbers.exact(tolerance) + " mm; "
                    + Numbers.format(Math.floor(1000 * errors.withinTolerance()) / 10, 1)
                    + "% of the points are within it. The adaptive method keeps all of them within.");
        }
        return new Simplification(reduced.surface(), errors, tolerance, Optional.of(reduced.figures()));
    }

    /** The share of the grid's points that was saved; negative if the result has more. */
    public double reduction() {
        return 1 - (double) surface.pointCount() / surface.grid().pointCount();
    }
}
