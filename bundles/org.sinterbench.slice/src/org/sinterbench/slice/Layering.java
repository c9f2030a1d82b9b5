package org.sinterbench.slice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;

/**
 * Uniform layers, numbered from 0 at the plate (z = 0). A layer is cut at its middle and labelled by its top.
 *
 * @param thickness in mm
 * @param count from 1 to {@link #MAX_LAYERS}
 */
public record Layering(double thickness, int count) {
    /** The most layers in a job: two metres at 10 microns. */
    public static final int MAX_LAYERS = 200_000;

    /** Forgives the rounding of decimal input, in mm. */
    private static final double SLACK = 1e-9;

    private static final int DECIMALS = 9;

    public Layering {
        if (!(thickness > 0 && Double.isFinite(thickness)) || count < 1 || count > MAX_LAYERS) {
            throw new IllegalArgumentException("not a layering: " + count + " layers of " + thickness + " mm");
        }
    }

    /**
     * Makes every layer whose middle lies below {@code height}, and at least one. All lengths are in mm.
     *
     * @param grain the powder's grain size, which a layer may not be thinner than; 0 for no rule
     * @param zStep the Z motor's step, which the thickness must be a multiple of; 0 for no rule
     * @throws InputException suggesting the nearest valid thicknesses, or if there would be too many layers
     */
    public static Layering byThickness(double height, double thickness, double grain, double zStep) {
        if (!(thickness > 0 && Double.isFinite(thickness))) {
            throw new InputException("The layer thickness must be more than 0 mm.");
        }
        Optional<String> fault = fault(thickness, grain, zStep);
        if (fault.isPresent()) {
            List<String> nearest = nearestValid(thickness, grain, zStep).stream()
                    .map(Layering::mm)
                    .toList();
            throw new InputException(
                    "A layer of " + mm(thickness) + " " + fault.get() + ". Use " + String.join(" or ", nearest) + ".");
        }
        return new Layering(thickness, requireWithinLimit(layersIn(height, thickness), height));
    }

    /**
     * Divides a height into {@code count} layers. The thickness is rounded to the Z step if that keeps the count.
     *
     * @throws InputException suggesting the nearest valid counts
     * @see #byThickness
     */
    public static Layering byCount(double height, int count, double grain, double zStep) {
        if (count < 1 || !(height > 0)) {
            throw new InputException(
                    "Slicing by count needs at least one layer and a part that rises above the plate.");
        }
        double exact = height / requireWithinLimit(count, height);
        Optional<String> fault = fault(exact, grain, zStep);
        if (fault.isEmpty()) {
            return new Layering(zStep > 0 ? multiple(Math.rint(exact / zStep), zStep) : exact, count);
        }
        List<Double> nearest = new ArrayList<>(nearestValid(exact, grain, zStep));
        nearest.sort(Comparator.comparingDouble(thickness -> Math.abs(thickness - exact)));
        List<String> suggestions = new ArrayList<>();
        for (double thickness : nearest) {
            long layers = layersIn(height, thickness);
            if (layers == count) {
                return new Layering(thickness, count);
            }
            suggestions.add(Numbers.counted(layers, "layer") + " (" + mm(thickness) + ")");
        }
        throw new InputException("With " + Numbers.counted(count, "layer") + " in " + Numbers.format(height, 4)
                + " mm, a layer of " + Numbers.significant(exact, 4) + " mm " + fault.get() + ". Use "
                + String.join(" or ", suggestions) + ".");
    }

    /** The height at which a layer is cut. */
    public double cutZ(int layer) {
        return (layer + 0.5) * thickness;
    }

    /** The height by which a layer is labelled. */
    public double topZ(int layer) {
        return (layer + 1) * thickness;
    }

    /** The first layer that is cut at or above a height, or {@link #count} if there is none. */
    int firstCutFrom(double z) {
        // The estimate is never too high; comparing with the cut itself keeps ties exact.
        int layer = Math.max(0, Math.min(count, (int) (z / thickness)));
        return layer < count && cutZ(layer) < z ? layer + 1 : layer;
    }

    private static Optional<String> fault(double thickness, double grain, double zStep) {
        if (thickness < grain - SLACK) {
            return Optional.of("is thinner than the powder's grain size, " + mm(grain));
        }
        if (zStep > 0 && Math.abs(thickness - Math.max(1, Math.rint(thickness / zStep)) * zStep) > SLACK) {
            return Optional.of("is not a multiple of the Z step, " + mm(zStep));
        }
        return Optional.empty();
    }

    private static List<Double> nearestValid(double thickness, double grain, double zStep) {
        if (zStep <= 0) {
            return List.of(grain);
        }
        double fewestSteps = Math.max(1, Math.ceil((grain - SLACK) / zStep));
        double steps = Math.floor(thickness / zStep);
        return steps < fewestSteps
                ? List.of(multiple(fewestSteps, zStep))
                : List.of(multiple(steps, zStep), multiple(steps + 1, zStep));
    }

    /** Multiplies in decimal, so that 7 steps of 0.005 are the 0.035 that a user would type. */
    private static double multiple(double steps, double zStep) {
        return BigDecimal.valueOf(zStep).multiply(BigDecimal.valueOf(steps)).doubleValue();
    }

    private static long layersIn(double height, double thickness) {
        return Math.max(1, (long) Math.ceil(height / thickness - 0.5));
    }

    private static int requireWithinLimit(long layers, double height) {
        if (layers > MAX_LAYERS) {
            throw new InputException("A height of " + Numbers.format(height, 4) + " mm would have "
                    + Numbers.grouped(layers) + " layers; the limit is " + Numbers.grouped(MAX_LAYERS)
                    + ". Use thicker layers, or check the part's units.");
        }
        return (int) layers;
    }

    private static String mm(double length) {
        return Numbers.format(length, DECIMALS) + " mm";
    }
}
