package org.sinterbench.kinematics.post;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.zmap.HeightGrid;

/** Makes back-and-forth passes that follow a height grid, with the nozzle along the surface's normal. */
public final class CurvedLayers {
    public static final Parameter.Decimal SPACING = new Parameter.Decimal(
            "spacing", "Pass spacing", Unit.MM, 0.01, 1000, 0.8, "The distance between passes, seen from above.");
    public static final Parameter.Decimal THICKNESS = new Parameter.Decimal(
            "thickness",
            "Layer thickness",
            Unit.MM,
            0.001,
            100,
            0.3,
            "Each layer lies this far along the normal from the one below.");
    public static final Parameter.Whole LAYERS = new Parameter.Whole(
            "layers", "Layers", Unit.NONE, 1, 1000, 1, "Layers alternate between passes along X and along Y.");
    public static final Parameter.Decimal SPEED = new Parameter.Decimal(
            "speed", "Speed", Unit.MM_PER_SECOND, 0.01, 10_000, 30.0, "The nozzle's speed over the surface.");
    public static final Parameter.Decimal FILAMENT = new Parameter.Decimal(
            "filament", "Filament", Unit.MM, 0, 100, 1.75, "The filament's diameter; 0 writes no extrusion.");
    public static final Parameter.Flag KEEP_POSITION = new Parameter.Flag(
            "keep-position",
            "Keep the grid's position",
            false,
            "Otherwise the grid is centred on the table, with its lowest point on it.");
    public static final ParameterGroup GROUP =
            ParameterGroup.of("Curved layers", SPACING, THICKNESS, LAYERS, SPEED, FILAMENT, KEEP_POSITION);

    /** On ground flatter than this, in degrees, the table stays still: the normal has no direction worth following. */
    private static final double FLAT = 0.5;

    /** The longest step along a pass, in mm. */
    private static final double LONGEST_STEP = 1;

    private static final double CLEARANCE = 5;
    private static final int MAX_POINTS = 1_000_000;
    private static final int DECIMALS = 4;

    private final HeightGrid grid;
    private final Values settings;
    private final double maxTilt;
    private final Triple shift;
    private final StringBuilder text = new StringBuilder("; Curved layers\nG21\nG90\nM83\n");
    private double table;
    private double steepest;
    private int clamped;

    private CurvedLayers(HeightGrid grid, Values settings, double maxTilt) {
        this.grid = grid;
        this.settings = settings;
        this.maxTilt = maxTilt;
        Bounds box = grid.bounds();
        shift = settings.get(KEEP_POSITION)
                ? new Triple(0, 0, 0)
                : new Triple(-box.centerX(), -box.centerY(), -box.minZ());
    }

    /** Returns X Y Z A C G-code in the part's frame, and warns where the surface is steeper than the printer tilts. */
    public static String generate(
            HeightGrid grid, Values settings, Printer printer, Warnings warnings, Progress progress) {
        CurvedLayers layers = new CurvedLayers(grid, settings, printer.values().get(PrinterSettings.MAX_TILT));
        for (int layer = 0; layer < settings.get(LAYERS); layer++) {
            layers.addLayer(layer, progress);
        }
        if (layers.clamped > 0) {
            warnings.add("The surface slopes by up to " + Numbers.format(layers.steepest, 1) + " degrees. At "
                    + Numbers.counted(layers.clamped, "point") + " the nozzle stays at its tilt limit of "
                    + Numbers.exact(layers.maxTilt) + " instead of along the normal.");
        }
        return layers.text.toString();
    }

    /** Plans what {@link #generate} returned. Errors name the grid's file. */
    public static Program post(String passes, Path source, Printer printer, Warnings warnings, Progress progress) {
        try (LineReader lines = LineReader.of(
                source.resolveSibling("passes over " + source.getFileName()),
                new ByteArrayInputStream(passes.getBytes(StandardCharsets.UTF_8)))) {
            return Program.post(lines, printer, warnings, progress);
        }
    }

    private void addLayer(int layer, Progress progress) {
        boolean alongX = layer % 2 == 0;
        HeightGrid.Axis along = alongX ? grid.x() : grid.y();
        HeightGrid.Axis across = alongX ? grid.y() : grid.x();
        double passes = Math.max(1, Math.rint(across.size() / settings.get(SPACING)));
        double steps = Math.ceil(along.size() / Math.min(LONGEST_STEP, Math.max(along.pitch(), LONGEST_STEP / 4)));
        if (passes * steps * settings.get(LAYERS) > MAX_POINTS) {
            throw new InputException("These passes would have more than the limit of "
                    + Numbers.counted(MAX_POINTS, "point") + ". Use a wider spacing or fewer layers.");
        }
        double height = (layer + 1) * settings.get(THICKNESS);
        double filamentArea = Math.PI * settings.get(FILAMENT) * settings.get(FILAMENT) / 4;
        double stepVolume = along.size() / steps * across.size() / passes * settings.get(THICKNESS);
        double safeZ = grid.bounds().maxZ() + shift.z() + height + CLEARANCE;
        text.append("; layer ").append(layer + 1).append('\n');
        for (int pass = 0; pass < passes; pass++) {
            progress.checkCancelled();
            for (int step = 0; step <= steps; step++) {
                double u = (pass % 2 == 0 ? step : steps - step) / steps * (along.count() - 1);
                double v = (pass + 0.5) / passes * (across.count() - 1);
                Triple normal = alongX ? normal(u, v) : normal(v, u);
                Triple tip = (alongX ? point(u, v) : point(v, u)).plus(normal.times(height));
                if (pass == 0 && step == 0) {
                    move("G0", new Triple(tip.x(), tip.y(), safeZ), normal)
                            .append("\nF")
                            .append(Numbers.format(60 * settings.get(SPEED), 2))
                            .append('\n');
                }
                move("G1", tip, normal);
                // A sloping patch is larger than it looks from above.
                text.append(
                                step == 0 || filamentArea == 0
                                        ? ""
                                        : " E" + Numbers.format(stepVolume / filamentArea / normal.z(), DECIMALS + 2))
                        .append('\n');
            }
        }
        Numbers.append(text.append("G0 Z"), safeZ, DECIMALS).append('\n');
    }

    /** Turns the table the short way until the normal lies in the plane that the platform tilts in. */
    private StringBuilder move(String code, Triple tip, Triple normal) {
        double slope = Math.toDegrees(StrictMath.acos(normal.z()));
        if (slope > FLAT) {
            table += Math.IEEEremainder(90 - Math.toDegrees(StrictMath.atan2(normal.y(), normal.x())) - table, 180);
        }
        double tilt = Math.toDegrees(StrictMath.atan2(-normal.turned(table).y(), normal.z()));
        steepest = Math.max(steepest, slope);
        clamped += Math.abs(tilt) > maxTilt ? 1 : 0;
        // Rounded down to the decimals that are written, so that it stays within the limit.
        double limit = Math.floor(maxTilt * 1e4) / 1e4;
        double[] values = {tip.x(), tip.y(), tip.z(), Math.max(-limit, Math.min(limit, tilt)), table};
        text.append(code);
        for (int axis = 0; axis < values.length; axis++) {
            Numbers.append(text.append(' ').append("XYZAC".charAt(axis)), values[axis], DECIMALS);
        }
        return text;
    }

    private Triple point(double column, double row) {
        return new Triple(grid.x().at(column), grid.y().at(row), blend(column, row, grid::height)).plus(shift);
    }

    private Triple normal(double column, double row) {
        double slopeX = blend(column, row, (c, r) -> slope(c, grid.x(), other -> grid.height(other, r)));
        double slopeY = blend(column, row, (c, r) -> slope(r, grid.y(), other -> grid.height(c, other)));
        Triple normal = new Triple(-slopeX, -slopeY, 1);
        return normal.times(1 / normal.length());
    }

    /** The slope at a node of the parabola through it and its two nearest. */
    private static double slope(int node, HeightGrid.Axis axis, IntToDoubleFunction height) {
        if (axis.count() == 2) {
            return (height.applyAsDouble(1) - height.applyAsDouble(0)) / axis.pitch();
        }
        int middle = Math.max(1, Math.min(axis.count() - 2, node));
        double before = height.applyAsDouble(middle - 1);
        double after = height.applyAsDouble(middle + 1);
        return ((after - before) / 2 + (node - middle) * (after - 2 * height.applyAsDouble(middle) + before))
                / axis.pitch();
    }

    private double blend(double column, double row, NodeValue value) {
        int c = Math.min((int) column, grid.x().count() - 2);
        int r = Math.min((int) row, grid.y().count() - 2);
        double u = column - c;
        double v = row - r;
        return (1 - v) * ((1 - u) * value.at(c, r) + u * value.at(c + 1, r))
                + v * ((1 - u) * value.at(c, r + 1) + u * value.at(c + 1, r + 1));
    }

    @FunctionalInterface
    private interface NodeValue {
        double at(int column, int row);
    }
}
