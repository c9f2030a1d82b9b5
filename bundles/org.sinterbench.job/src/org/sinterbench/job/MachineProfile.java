package org.sinterbench.job;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;

/**
 * A bench's limits and timing. Values that other bundles declare, such as a back end's sequences, travel in the same
 * profile and file.
 */
public record MachineProfile(Values values) {
    public static final Parameter.Text NAME =
            new Parameter.Text("machine-name", "Name", false, "Lab bench", "What the bench is called.");
    public static final Parameter.Decimal PLATE_X =
            size("plate-x", "Plate width", 340, "The plate spans X from 0 to this.");
    public static final Parameter.Decimal PLATE_Y =
            size("plate-y", "Plate depth", 340, "The plate spans Y from 0 to this.");
    public static final Parameter.Decimal BUILD_HEIGHT =
            size("build-height", "Build height", 400, "The tallest build.");
    public static final Parameter.Decimal MAX_POWER = new Parameter.Decimal(
            "max-power", "Laser power", Unit.WATTS, 0.001, 10_000, 200.0, "The laser's full power.");
    public static final Parameter.Decimal MAX_SPEED = new Parameter.Decimal(
            "max-speed",
            "Top mark speed",
            Unit.MM_PER_SECOND,
            0.1,
            100_000,
            7000.0,
            "The fastest that the scanner may mark.");
    public static final Parameter.Decimal GRAIN = new Parameter.Decimal(
            "grain", "Grain size", Unit.MM, 0, 5, 0.03, "The powder's grain size. No layer may be thinner.");
    public static final Parameter.Decimal Z_STEP = new Parameter.Decimal(
            "z-step",
            "Z step",
            Unit.MM,
            0,
            5,
            0.005,
            "The Z motor's step. A layer is a multiple of it; 0 lifts the rule.");
    public static final Parameter.Decimal JUMP_SPEED = new Parameter.Decimal(
            "jump-speed",
            "Jump speed",
            Unit.MM_PER_SECOND,
            0.1,
            100_000,
            5000.0,
            "The scanner's speed with the laser off.");
    public static final Parameter.Decimal JUMP_DELAY =
            delay("jump-delay", "Jump delay", 250, "The time to settle after each jump.");
    public static final Parameter.Decimal MARK_DELAY =
            delay("mark-delay", "Mark delay", 100, "The wait after each hatch or polyline.");
    public static final Parameter.Decimal CORNER_DELAY =
            delay("corner-delay", "Corner delay", 10, "The wait at each corner within a polyline.");
    public static final Parameter.Decimal RECOAT_TIME = new Parameter.Decimal(
            "recoat-time",
            "Recoat time",
            Unit.SECONDS,
            0,
            3600,
            10.0,
            "The time to lower the plate and spread one layer.");

    public static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.of("Machine", NAME, PLATE_X, PLATE_Y, BUILD_HEIGHT, MAX_POWER, MAX_SPEED, GRAIN, Z_STEP),
            ParameterGroup.of("Timing", JUMP_SPEED, JUMP_DELAY, MARK_DELAY, CORNER_DELAY, RECOAT_TIME));

    /** A 340 x 340 mm plate under a 200 W laser. */
    public static final MachineProfile DEFAULT = new MachineProfile(Values.DEFAULTS);

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-machine-profile", 1);

    public static MachineProfile read(Path file) {
        return new MachineProfile(FORMAT.read(file).completeValues("settings", ParameterGroup.flatten(GROUPS)));
    }

    public void write(Path file) {
        FORMAT.write(file, FORMAT.create().put("settings", values.explicit(ParameterGroup.flatten(GROUPS))));
    }

    /** The space that parts may fill. */
    public Bounds volume() {
        return new Bounds(0, 0, 0, values.get(PLATE_X), values.get(PLATE_Y), values.get(BUILD_HEIGHT));
    }

    private static Parameter.Decimal size(String key, String label, double defaultValue, String help) {
        return new Parameter.Decimal(key, label, Unit.MM, 1, 2000, defaultValue, help);
    }

    private static Parameter.Decimal delay(String key, String label, double defaultValue, String help) {
        return new Parameter.Decimal(key, label, Unit.MICROSECONDS, 0, 1e6, defaultValue, help);
    }
}
