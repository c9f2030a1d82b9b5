package org.sinterbench.mesh.warp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/**
 * Fits each combination of shapes together with a plane, and picks one by the Bayesian information criterion, so that
 * noise earns no extra parameter. Sags are linear given the rest; exponents and centres by a nested search.
 * An arc's centre is not fitted, because moving it is the same as a tilt.
 */
final class ShapeSearch {
    private static final int TRUSTED_POINTS = 9;

    /** A residual of this many medians is no noise: it is eight standard deviations. */
    private static final double WILD = 12;

    private static final int POINTS_SEARCHED = 1000;

    /** Residuals below this, in mm, are all equally perfect. */
    private static final double RESOLUTION = 1e-4;

    /** The share of the part's size that points must cover for a bend along that axis to be fitted. */
    private static final double LEAST_SPAN = 0.25;

    private static final int EXPONENT_SAMPLES = 4;
    private static final int CENTER_SAMPLES = 20;
    private static final int HALVINGS = 7;

    /** An arc's profile depends slightly on its sag. This share of the part's size stands in until that is known. */
    private static final double SLIGHT_SAG = 1e-4;

    private final Deviations measured;
    private final Bounds part;
    private final Compensation earlier;
    private final Progress progress;
    private final boolean spansX;
    private final boolean spansY;

    private enum Axis {
        X,
        Y
    }

    /** How freely a bend is fitted. The ordinal is its number of parameters. */
    private enum Freedom {
        FLAT,
        RADIAL,
        CENTRED,
        SHIFTED
    }

    /** Shapes whose sag is not 0 are fitted. */
    private record Trial(Bend x, Bend y, double spherical, int parameters) {
        Trial with(Axis axis, Bend bend) {
            return axis == Axis.X
                    ? new Trial(bend, y, spherical, parameters)
                    : new Trial(x, bend, spherical, parameters);
        }

        Bend bend(Axis axis) {
            return axis == Axis.X ? x : y;
        }
    }

    ShapeSearch(Deviations measured, Bounds part, Compensation earlier, Progress progress) {
        this.measured = measured;
        this.part = part;
        this.earlier = earlier;
        this.progress = progress;
        spansX = spans(measured.x(), part.sizeX());
        spansY = spans(measured.y(), part.sizeY());
    }

    Fit best() {
        if (!spansX && !spansY) {
            throw new InputException(
                    "The points must cover at least a quarter of the part in X or in Y, at three or more positions.");
        }
        Samples few = new Samples(measured.thinned(POINTS_SEARCHED));
        // Each axis is tuned twice, since its best shape depends on the other's.
        Trial free = new Trial(start(Axis.X, Freedom.SHIFTED), start(Axis.Y, Freedom.SHIFTED), 0, 0);
        free = few.tuned(free, Axis.X, Freedom.CENTRED);
        free = few.tuned(free, Axis.Y, Freedom.SHIFTED);
        free = few.tuned(free, Axis.X, Freedom.SHIFTED);
        free = few.tuned(free, Axis.Y, Freedom.SHIFTED);
        Trial centred = new Trial(few.centred(free, Axis.X), few.centred(free, Axis.Y), 0, 0);
        List<Trial> trials = new ArrayList<>();
        for (Freedom inX : spansX ? Freedom.values() : new Freedom[] {Freedom.FLAT}) {
            for (Freedom inY : spansY ? Freedom.values() : new Freedom[] {Freedom.FLAT}) {
                trials.add(new Trial(
                        pick(Axis.X, inX, centred, free),
                        pick(Axis.Y, inY, centred, free),
                        0,
                        inX.ordinal() + inY.ordinal()));
            }
        }
        if (spansX && spansY) {
            trials.add(new Trial(Bend.NONE, Bend.NONE, SLIGHT_SAG * part.sizeX(), 1));
        }
        Trial chosen = trials.stream()
                .map(few::settled)
                .min(Comparator.comparingDouble(few::criterion))
                .orElseThrow();
        return new Samples(measured).result(chosen);
    }

    /** Samples a range evenly, since there can be several valleys, then halves the step around the lowest point. */
    private static double lowest(DoubleUnaryOperator cost, double from, double to, int intervals) {
        double step = (to - from) / intervals;
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        double[] candidates = IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> from + (to - from) * i / intervals)
                .toArray();
        for (int round = 0; round <= HALVINGS; round++) {
            for (double candidate : candidates) {
                double value = candidate < from || candidate > to ? least : cost.applyAsDouble(candidate);
                if (value < least) {
                    least = value;
                    best = candidate;
                }
            }
            step /= 2;
            candidates = new double[] {best - step, best + step};
        }
        return Math.rint(best * 1e4) / 1e4;
    }

    private Bend pick(Axis axis, Freedom freedom, Trial centred, Trial free) {
        return switch (freedom) {
            case SHIFTED -> free.bend(axis);
            case CENTRED -> centred.bend(axis);
            case FLAT, RADIAL -> start(axis, freedom);
        };
    }

    private Bend start(Axis axis, Freedom freedom) {
        boolean alongX = axis == Axis.X;
        if (freedom == Freedom.FLAT || !(alongX ? spansX : spansY)) {
            return Bend.NONE;
        }
        return new Bend(
                freedom == Freedom.RADIAL ? Bend.Shape.RADIAL : Bend.Shape.EXPONENTIAL,
                SLIGHT_SAG * (alongX ? part.sizeX() : part.sizeY()),
                Bend.NONE.center(),
                Bend.NONE.exponent());
    }

    private static boolean spans(double[] positions, double size) {
        DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
        double span = range.getMax() - range.getMin();
        return size > 0
                && span >= LEAST_SPAN * size
                && Arrays.stream(positions).anyMatch(at -> Math.abs(at - range.getMin() - span / 2) < 0.45 * span);
    }

    private Compensation compensation(Bend x, Bend y, double spherical) {
        return new Compensation(x, y, spherical, earlier.scale(), earlier.tolerance());
    }

    /** Points, and the lifts that are wanted of the fitted shapes there. */
    private final class Samples {
        private final Deviations points;
        private final List<double[]> plane;
        private final double[] wanted;

        /** The last profile along X, along Y and of the sphere: a search varies only one. */
        private final Compensation[] shapes = new Compensation[3];

        private final double[][] profiles = new double[3][];

        Samples(Deviations points) {
            this.points = points;
            plane = List.of(
                    column((x, y) -> 1),
                    column((x, y) -> spansX ? (x - part.centerX()) / part.sizeX() : 0),
                    column((x, y) -> spansY ? (y - part.centerY()) / part.sizeY() : 0));
            // What is kept of the earlier compensation stays out of the fit.
            double[] replaced = column(compensation(
                            spansX ? earlier.x() : earlier.x().withSag(0),
                            spansY ? earlier.y() : earlier.y().withSag(0),
                            spansX && spansY ? earlier.spherical() : 0)
                    .liftOver(part));
            wanted = IntStream.range(0, points.count())
                    .mapToDouble(i -> replaced[i] - points.deviation()[i])
                    .toArray();
        }

        private double[] column(DoubleBinaryOperator function) {
            return IntStream.range(0, points.count())
                    .mapToDouble(i -> function.applyAsDouble(points.x()[i], points.y()[i]))
                    .toArray();
        }

        private Regression fit(Trial trial) {
            progress.checkCancelled();
            List<double[]> columns = new ArrayList<>();
            columns.add(
                    profile(0, compensation(trial.x(), Bend.NONE, 0), trial.x().sag()));
            columns.add(
                    profile(1, compensation(Bend.NONE, trial.y(), 0), trial.y().sag()));
            columns.add(profile(2, compensation(Bend.NONE, Bend.NONE, trial.spherical()), trial.spherical()));
            columns.addAll(plane);
            return Regression.of(columns, wanted);
        }

        /** One shape for a sag of 1. */
        private double[] profile(int slot, Compensation shape, double sag) {
            if (!shape.equals(shapes[slot])) {
                DoubleBinaryOperator lift = shape.liftOver(part);
                shapes[slot] = shape;
                profiles[slot] = column((x, y) -> sag == 0 ? 0 : lift.applyAsDouble(x, y) / sag);
            }
            return profiles[slot];
        }

        /** Takes on the fitted sags, twice, since they alter the arcs' profiles. */
        Trial settled(Trial trial) {
            Trial result = trial;
            for (int round = 0; round < 2; round++) {
                double[] sags = fit(result).coefficients();
                result = new Trial(
                        sagged(result.x(), sags[0], part.sizeX()),
                        sagged(result.y(), sags[1], part.sizeY()),
                        result.spherical() == 0 ? 0 : possible(sags[2], Math.max(part.sizeX(), part.sizeY())),
                        trial.parameters());
            }
            return result;
        }

        private static Bend sagged(Bend bend, double sag, double size) {
            return bend.sag() == 0 ? bend : bend.withSag(possible(sag, size));
        }

        /** Keeps a sag within what an arc can have, and rounds it to 0.1 micron. */
        private static double possible(double sag, double size) {
            return Math.copySign(Math.floor(Math.min(Math.abs(sag) + RESOLUTION / 2, size / 2) * 1e4) / 1e4, sag) + 0.0;
        }

        double criterion(Trial trial) {
            int count = points.count();
            boolean overfits = trial.parameters() + (spansX && spansY ? 3 : 2) >= count;
            return overfits
                    ? Double.POSITIVE_INFINITY
                    : count * Math.log(fit(trial).squares() / count + RESOLUTION * RESOLUTION)
                            + 2 * trial.parameters() * Math.log(count);
        }

        /** The best exponential bend about the middle along one axis, beside a trial's bend along the other. */
        Bend centred(Trial trial, Axis axis) {
            return tuned(trial.with(axis, start(axis, Freedom.CENTRED)), axis, Freedom.CENTRED)
                    .bend(axis);
        }

        /** Finds one bend's best exponent and, if it is free, its best centre. */
        Trial tuned(Trial trial, Axis axis, Freedom freedom) {
            Bend bend = trial.bend(axis);
            if (bend.sag() == 0) {
                return trial;
            }
            DoubleBinaryOperator squares =
                    (center, exponent) -> fit(trial.with(axis, new Bend(bend.shape(), bend.sag(), center, exponent)))
                            .squares();
            Parameter.Decimal range = BendSettings.X.exponent();
            DoubleUnaryOperator bestExponent = center -> lowest(
                    exponent -> squares.applyAsDouble(center, exponent), range.min(), range.max(), EXPONENT_SAMPLES);
            double center = freedom == Freedom.SHIFTED
                    ? lowest(at -> squares.applyAsDouble(at, bestExponent.applyAsDouble(at)), 0, 1, CENTER_SAMPLES)
                    : bend.center();
            return trial.with(axis, new Bend(bend.shape(), bend.sag(), center, bestExponent.applyAsDouble(center)));
        }

        Fit result(Trial chosen) {
            Trial last = settled(chosen);
            Regression regression = fit(last);
            Compensation fitted = compensation(
                    spansX ? last.x() : earlier.x(),
                    spansY ? last.y() : earlier.y(),
                    spansX && spansY ? last.spherical() : earlier.spherical());
            double[] lifts = column(fitted.liftOver(part));
            Arrays.setAll(lifts, i -> lifts[i] + regression.residuals()[i]);
            return new Fit(
                    fitted,
                    new Deviations(points.x(), points.y(), lifts),
                    regression.rms(),
                    Regression.of(plane, points.deviation()).rms(),
                    doubts(regression.residuals()));
        }

        private List<String> doubts(double[] residuals) {
            if (residuals.length < TRUSTED_POINTS) {
                return List.of("With only " + residuals.length + " points, other shapes may fit as well.");
            }
            double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
            double largest = sizes[sizes.length - 1];
            if (largest <= WILD * Math.max(sizes[sizes.length / 2], RESOLUTION)) {
                return List.of();
            }
            int wild = IntStream.range(0, residuals.length)
                    .filter(i -> Math.abs(residuals[i]) == largest)
                    .findFirst()
                    .orElseThrow();
            return List.of("The point at (" + Numbers.format(points.x()[wild], 3) + ", "
                    + Numbers.format(points.y()[wild], 3) + ") lies " + Numbers.significant(largest, 3)
                    + " mm from the fit, far more than most. If it is wrong, remove it: it distorts the fit.");
        }
    }
}
