package org.sinterbench.machine;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.scan.ScanBlock;

/** A square pattern of crosses that is marked once and measured, to correct the scanner's field. */
public final class Calibration {
    public static final Parameter.Whole CROSSES = new Parameter.Whole(
            "pattern-crosses",
            "Crosses a side",
            Unit.NONE,
            2,
            MeasuredGrid.MAX_SIDE,
            5,
            "The pattern has this many rows and columns.");
    public static final Parameter.Decimal SIZE = new Parameter.Decimal(
            "pattern-size",
            "Size",
            Unit.MM,
            5,
            2000,
            120.0,
            "From the first cross to the last, about the plate's centre.");
    public static final Parameter.Decimal POWER = new Parameter.Decimal(
            "pattern-power", "Power", Unit.WATTS, 0, 10_000, 10.0, "Enough to mark the test sheet.");
    public static final Parameter.Decimal SPEED = new Parameter.Decimal(
            "pattern-speed", "Speed", Unit.MM_PER_SECOND, 0.1, 100_000, 200.0, "The marking speed.");
    public static final ParameterGroup GROUP = ParameterGroup.of("Pattern", CROSSES, SIZE, POWER, SPEED);

    /** Half the width of a cross, as a share of the spacing. */
    private static final double ARM = 0.1;

    private static final int DECIMALS = 3;

    private Calibration() {}

    /**
     * Plans the pattern as a job of one layer. Mirror, scale, rotation and shift apply to it; an earlier grid does not.
     * An L beside the first cross shows the directions: its long arm is +X.
     */
    public static CheckedJob pattern(Bench bench, Values pattern, Warnings warnings) {
        double[] centers = centers(bench.settings(), pattern);
        float arm = (float) (ARM * (centers[2] - centers[0]));
        FloatList points = new FloatList();
        for (int i = 0; i < centers.length; i += 2) {
            float x = (float) centers[i];
            float y = (float) centers[i + 1];
            addMark(points, x - arm, y, x + arm, y);
            addMark(points, x, y - arm, x, y + arm);
        }
        float cornerX = (float) centers[0] + 2 * arm;
        float cornerY = (float) centers[1] + 2 * arm;
        addMark(points, cornerX, cornerY, cornerX + 4 * arm, cornerY);
        addMark(points, cornerX, cornerY, cornerX, cornerY + 2 * arm);
        ScanBlock block = new ScanBlock(
                ScanBlock.Role.CONTOUR,
                ScanBlock.Skin.CORE,
                ScanBlock.Shape.SEGMENTS,
                points.toArray(),
                pattern.get(POWER),
                pattern.get(SPEED));
        ScanLayer layer = new ScanLayer(0, 0, List.of(new PartScan(0, List.of(block))), List.of());
        return new Preflight(
                        bench.without(BenchSettings.GRID), (index, progress) -> layer, new double[] {0}, new Workers(1))
                .check("Calibration pattern", 0, warnings, Progress.NONE);
    }

    /** Writes a row for each cross as if it had landed exactly, for the operator to correct. */
    public static String blankTable(Values profile, Values pattern) {
        double[] centers = centers(profile, pattern);
        StringBuilder table = new StringBuilder(String.join(",", MeasuredGrid.COLUMNS)).append('\n');
        for (int i = 0; i < centers.length; i += 2) {
            String place = Numbers.format(centers[i], DECIMALS) + "," + Numbers.format(centers[i + 1], DECIMALS);
            table.append(place).append(',').append(place).append('\n');
        }
        return table.toString();
    }

    /** Reads a table of measurements as a value for {@link BenchSettings#GRID}, or throws {@link InputException}. */
    public static String readMeasurements(Path table) {
        return MeasuredGrid.read(LineReader.open(table)).toString();
    }

    private static void addMark(FloatList points, float fromX, float fromY, float toX, float toY) {
        points.add(fromX, fromY);
        points.add(toX, toY);
    }

    private static double[] centers(Values profile, Values pattern) {
        int side = pattern.get(CROSSES);
        double size = pattern.get(SIZE);
        DoubleList centers = new DoubleList();
        for (int i = 0; i < side * side; i++) {
            centers.add(
                    (profile.get(MachineProfile.PLATE_X) - size) / 2 + size * (i % side) / (side - 1),
                    (profile.get(MachineProfile.PLATE_Y) - size) / 2 + size * (i / side) / (side - 1));
        }
        return centers.toArray();
    }
}
