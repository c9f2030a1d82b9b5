package org.sinterbench.pocket.geometry;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;

/**
 * Offsets a region.
 *
 * <p>Offsets coincide, touch, or meet three at a point only at particular distances, which are just the round numbers
 * that people ask for. So the distance is nudged up by an odd amount, far above rounding and far below what matters,
 * and every such case becomes an ordinary one. If the result fails its check, the next nudge is tried.
 */
final class Offsetter {
    /** In mm, for a drawing of up to {@link #ORDINARY_SIZE}. */
    private static final double[] NUDGES = {1.13e-8, 3.71e-8, 8.9e-8, 2.17e-7, 6.1e-7};

    /** As a last resort, details of these sizes are taken out of the source. They are noise of the size of a nudge. */
    private static final double[] SPECKS = {2e-6, 1e-5, 1e-4};

    private static final double ORDINARY_SIZE = 20_000;

    /**
     * Crossings grow with the square of the distance over the curves' length, so a region of many curves is offset in
     * steps of at most this many mean lengths. Round offsets add up exactly.
     */
    private static final double STEP_LENGTHS = 6;

    private static final int MANY_CURVES = 400;
    /** A step that fails is divided at this share, which gives no round distances. */
    private static final double ODD_SHARE = 0.382;

    private final Region local;
    private final Point2 origin;
    private final double nudgeScale;
    private final boolean outward;
    private final double distance;
    private final boolean vanishes;
    private final Join join;
    private final Progress progress;
    /** Where the last attempt failed its check, or null. */
    private Point2 lost;

    private boolean coarsened;

    private record Attempt(RawPieces raw, Trimming trimming) {}

    Offsetter(Region region, double signedDistance, Join join, Progress progress) {
        if (!Double.isFinite(signedDistance)) {
            throw new IllegalArgumentException("the distance must be finite: " + signedDistance);
        }
        Extent extent = region.extent();
        this.join = join;
        this.progress = progress;
        outward = signedDistance > 0;
        distance = Math.abs(signedDistance);
        origin = extent.localOrigin();
        nudgeScale = Math.max(1, (extent.size() + distance) / ORDINARY_SIZE);
        vanishes = !outward && 2 * distance >= Math.min(extent.width(), extent.height());
        local = region.moved(-origin.x(), -origin.y());
    }

    Region result() {
        if (vanishes) {
            return Region.EMPTY;
        }
        Region result = placed(firstSuccess(this::inSteps));
        return coarsened ? result.asApproximate() : result;
    }

    OffsetStages stages() {
        Attempt attempt =
                firstSuccess(source -> attempt(source, distance, false).or(() -> attempt(source, distance, true)));
        UnaryOperator<Curve> place = curve -> curve.moved(origin.x(), origin.y());
        return new OffsetStages(
                attempt.raw.pieces.stream()
                        .map(piece -> place.apply(piece.curve))
                        .toList(),
                attempt.trimming.crossingPoints().stream()
                        .map(point -> point.plus(origin, 1))
                        .toList(),
                attempt.trimming.discarded(attempt.raw).stream().map(place).toList(),
                placed(new Region(attempt.trimming.loops(), false)));
    }

    /** Runs work on the region that is to shrink, which for an outward offset is the rest of the plane. */
    private <T> T firstSuccess(Function<Region, Optional<T>> work) {
        Optional<T> found = work.apply(outward ? local.complement() : local);
        for (int i = 0; found.isEmpty() && i < SPECKS.length; i++) {
            coarsened = true;
            Region coarse = local.coarsened(SPECKS[i], progress);
            found = work.apply(outward ? coarse.complement() : coarse);
        }
        return found.orElseThrow(this::failure);
    }

    private Optional<Region> inSteps(Region source) {
        Optional<Region> region = Optional.of(source);
        double done = 0;
        while (done < distance && region.isPresent() && !region.get().isEmpty()) {
            double step = Math.max(longestStep(region.get()), 2 * done);
            boolean last = 1.5 * step >= distance - done;
            region = shrink(region.get(), last ? distance - done : step);
            done = last ? distance : done + step;
        }
        return region;
    }

    private double longestStep(Region region) {
        int count = region.curveCount();
        if (join == Join.SHARP || count < MANY_CURVES) {
            return Double.POSITIVE_INFINITY;
        }
        double length = 0;
        for (Contour loop : region.loops()) {
            for (Curve curve : loop.curves()) {
                length += 2 * curve.reach;
                if (STEP_LENGTHS * length >= distance * count) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return STEP_LENGTHS * length / count;
    }

    private Optional<Region> shrink(Region region, double step) {
        return once(region, step).or(() -> inTwoSteps(region, step));
    }

    private Optional<Region> inTwoSteps(Region region, double step) {
        double first = ODD_SHARE * step;
        return join == Join.SHARP ? Optional.empty() : once(region, first).flatMap(part -> once(part, step - first));
    }

    private Optional<Region> once(Region region, double step) {
        return attempt(region, step, true)
                .or(() -> attempt(region, step, false))
                .map(attempt -> new Region(attempt.trimming.loops(), false));
    }

    private Optional<Attempt> attempt(Region region, double step, boolean cutsCorners) {
        CurveIndex index = new CurveIndex(region.loops());
        for (double ordinary : NUDGES) {
            progress.checkCancelled();
            double nudge = ordinary * nudgeScale;
            RawPieces raw = new RawPieces(region, step + nudge, join, nudge, cutsCorners);
            Trimming trimming =
                    new Trimming(raw, new Keepout(index, outward, step + nudge, nudge / 4, raw.mitres), progress);
            lost = trimming.lostPoint().orElse(null);
            if (lost == null) {
                return Optional.of(new Attempt(raw, trimming));
            }
        }
        return Optional.empty();
    }

    private Region placed(Region region) {
        return (outward ? region.complement() : region).moved(origin.x(), origin.y());
    }

    private JobException failure() {
        return new JobException("The offset by " + Numbers.format(distance, 6) + " mm does not close near "
                + lost.plus(origin, 1) + ". Try a slightly different distance.");
    }
}
