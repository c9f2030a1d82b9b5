package org.sinterbench.machine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** What a machine profile says about running the bench, beside a back end's own parameters. */
public final class BenchSettings {
    private static final List<String> SPARE_AXES = List.of("A", "B", "C", "U", "V", "W");
    private static final String FIELDS = " It may hold {layer}, {z}, {thickness}, {dose}, {sweep} and {sweep-feed}.";

    public static final Parameter.Text START = sequence(
            "start", "Start", "", "G-code before the first layer, such as homing. A resumed job does not repeat it.");
    public static final Parameter.Text LOWER = sequence(
            "lower", "Lower Z", "G91\nG1 Z-{thickness} F300", "G-code that lowers the build piston by one layer.");
    public static final Parameter.Text FEED =
            sequence("feed", "Feed", "", "G-code that raises the powder for one layer.");
    public static final Parameter.Text RECOAT =
            sequence("recoat", "Recoat", "", "G-code that spreads the powder and parks the recoater.");
    public static final Parameter.Text END = sequence("end", "End", "", "G-code after the last layer.");
    public static final Parameter.Text RESUME = sequence(
            "resume",
            "Resume",
            "",
            "G-code before an interrupted job goes on, such as homing X and Y. It may not move a piston.");
    public static final Parameter.Decimal DOSE = new Parameter.Decimal(
            "dose", "Dose factor", Unit.NONE, 0, 20, 2.0, "{dose} is the layer's thickness times this.");
    public static final Parameter.Flag ALLOW_FAN = new Parameter.Flag(
            "allow-fan",
            "Allow M106",
            false,
            "Lets M106 through. Set it only if that output does not drive the laser.");
    public static final Parameter.Choice<String> RECOATER_AXIS = letter("recoater-axis", "Recoater axis", "A");
    public static final Parameter.Choice<String> FEED_AXIS = letter("feed-axis", "Feed axis", "B");

    public static final Parameter.Flag MIRROR_X =
            new Parameter.Flag("field-mirror-x", "Mirror X", false, "Reverses X about the plate's centre.");
    public static final Parameter.Flag MIRROR_Y =
            new Parameter.Flag("field-mirror-y", "Mirror Y", false, "Reverses Y about the plate's centre.");
    public static final Parameter.Decimal SCALE_X = scale("field-scale-x", "Scale X");
    public static final Parameter.Decimal SCALE_Y = scale("field-scale-y", "Scale Y");
    public static final Parameter.Decimal ROTATION = new Parameter.Decimal(
            "field-rotation",
            "Rotation",
            Unit.DEGREES,
            -360,
            360,
            0.0,
            "Turns all marks anticlockwise about the plate's centre.");
    public static final Parameter.Decimal SHIFT_X = shift("field-shift-x", "Shift X");
    public static final Parameter.Decimal SHIFT_Y = shift("field-shift-y", "Shift Y");
    public static final Parameter.Text GRID = new Parameter.Text(
            "field-grid",
            "Measured grid",
            true,
            "",
            "A row for each cross of the calibration pattern: its X and Y, then the X and Y where it was found.");

    public static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.of(
                    "Field correction", MIRROR_X, MIRROR_Y, SCALE_X, SCALE_Y, ROTATION, SHIFT_X, SHIFT_Y, GRID),
            ParameterGroup.of("Sequences", START, LOWER, FEED, RECOAT, END, RESUME, DOSE, ALLOW_FAN),
            new ParameterGroup(
                    "Axes",
                    Stream.<Parameter<?>>concat(
                                    Stream.of(RECOATER_AXIS, FEED_AXIS),
                                    Arrays.stream(Motor.values()).flatMap(motor -> Stream.of(motor.min(), motor.max())))
                            .toList()));

    private BenchSettings() {}

    /** A motor's letter in G-code. */
    public static char axis(Values profile, Motor motor) {
        return switch (motor) {
            case X, Y, Z -> motor.name().charAt(0);
            case FEED -> profile.get(FEED_AXIS).charAt(0);
            case RECOATER -> profile.get(RECOATER_AXIS).charAt(0);
        };
    }

    private static Parameter.Text sequence(String key, String label, String lines, String help) {
        return new Parameter.Text("sequence-" + key, label, true, lines, help + FIELDS);
    }

    private static Parameter.Choice<String> letter(String key, String label, String letter) {
        return new Parameter.Choice<>(key, label, SPARE_AXES, letter, "The letter of this motor in G-code.");
    }

    private static Parameter.Decimal scale(String key, String label) {
        return new Parameter.Decimal(
                key, label, Unit.NONE, 0.01, 100, 1.0, "Scanner millimetres for each millimetre on the plate.");
    }

    private static Parameter.Decimal shift(String key, String label) {
        return new Parameter.Decimal(
                key, label, Unit.MM, -2000, 2000, 0.0, "Added to the scanner's coordinate, last of all.");
    }
}
