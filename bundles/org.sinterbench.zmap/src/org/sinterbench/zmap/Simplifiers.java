package org.sinterbench.zmap;

import java.util.Optional;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;

/** The two methods by themselves. {@link Simplification} also measures their error. */
public final class Simplifiers {
    /** The most points that the SVD method makes. */
    private static final int MAX_LATTICE_POINTS = 30_000_000;

    /** The share of the tolerance that is set aside for the decimals of text files and the rounding of arithmetic. */
    private static final double RESERVE = 1e-5;

    /** A tolerance must be at least this share of the largest height, or double precision could not tell. */
    private static final double FINEST = 1e-10;

    /** The SVD method's surface and figures. */
    public record Reduced(Surface surface, Simplification.Svd figures) {}

    private Simplifiers() {}

    /** Triangulates some of the grid's own points so that all are within the tolerance in Z, also once written. */
    public static Surface adaptive(HeightGrid grid, double tolerance, Progress progress) {
        double tallest =
                Math.max(Math.abs(grid.bounds().minZ()), Math.abs(grid.bounds().maxZ()));
        if (!(tolerance > FINEST * tallest)) {
            throw new InputException("A tolerance of " + Numbers.exact(tolerance) + " mm is too fine for heights of "
                    + Numbers.significant(tallest, 3) + " mm.");
        }
        double loss = SinglePrecision.loss(grid);
        double usable = tolerance * (1 - RESERVE) - (SinglePrecision.holds(loss, tolerance) ? loss : 0);
        GridTriangles geometry = new GridTriangles(grid);
        HalfEdges mesh = new Insertion(grid, geometry, usable).run(progress);
        new Thinning(mesh, geometry, usable).run(progress);
        return mesh.toSurface(grid, geometry);
    }

    /** Reduces the grid's rank and resamples it, by the settings in {@link SimplifySettings#SVD} and the tolerance. */
    public static Reduced svd(HeightGrid grid, Values settings, Warnings warnings, Progress progress) {
        Optional<StepAdvice> advice = settings.get(SimplifySettings.STEP) > 0
                ? Optional.empty()
                : Optional.of(StepAdvice.of(grid, settings, warnings));
        double step = advice.map(StepAdvice::step).orElse(settings.get(SimplifySettings.STEP));
        // A suggested step adds no points along the coarser of two unequal pitches.
        double columns = Resampler.count(
                grid.x(), advice.isEmpty() ? step : Math.max(step, grid.x().pitch()));
        double rows = Resampler.count(
                grid.y(), advice.isEmpty() ? step : Math.max(step, grid.y().pitch()));
        if (columns * rows > MAX_LATTICE_POINTS) {
            throw new InputException("A step of " + Numbers.significant(step, 6) + " mm gives more than the limit of "
                    + Numbers.counted(MAX_LATTICE_POINTS, "point") + ". Use a longer one.");
        }
        int wanted = settings.get(SimplifySettings.RANK);
        if (wanted > Math.min(grid.x().count(), grid.y().count())) {
            throw new InputException(
                    "A grid of " + grid.x().count() + " x " + grid.y().count() + " points has no rank " + wanted + ".");
        }
        TruncatedSvd.Factors factors =
                new TruncatedSvd(grid).factors(settings.get(SimplifySettings.TOLERANCE), wanted, progress);
        int rank = factors.alongX().size();
        if (wanted == 0 && rank == TruncatedSvd.MAX_RANK) {
            warnings.add("The rank stopped at the limit of " + rank + ".");
        }
        return new Reduced(
                Resampler.lattice(grid, factors, (int) columns, (int) rows, settings.get(SimplifySettings.DIAGONAL)),
                new Simplification.Svd(
                        rank,
                        factors.singularValues(),
                        (long) rank * (grid.x().count() + grid.y().count() + 1),
                        step,
                        advice));
    }
}
