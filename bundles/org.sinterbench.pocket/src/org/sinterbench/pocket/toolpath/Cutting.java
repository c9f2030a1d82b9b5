package org.sinterbench.pocket.toolpath;

import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;

/** The settings of a pocket, in mm, mm/min and degrees. Each is described by the parameter of its name. */
public record Cutting(
        double tool,
        double stepover,
        double depth,
        double stepdown,
        Direction direction,
        double allowance,
        boolean finish,
        Entry entry,
        double rampAngle,
        double feed,
        double plungeFeed,
        double rapidFeed,
        int spindle,
        double safeZ,
        Origin origin) {
    public static final Parameter.Decimal TOOL = new Parameter.Decimal(
            "tool", "Cutter diameter", Unit.MM, 0.05, 500, 6.0, "The diameter of the flat end mill.");
    public static final Parameter.Decimal STEPOVER = new Parameter.Decimal(
            "stepover",
            "Stepover",
            Unit.MM,
            0.005,
            500,
            2.4,
            "The distance between passes, up to the cutter's diameter.");
    public static final Parameter.Decimal DEPTH = new Parameter.Decimal(
            "depth",
            "Depth",
            Unit.MM,
            0.001,
            1000,
            3.0,
            "How far the floor lies below the top of the stock, which is Z 0.");
    public static final Parameter.Decimal STEPDOWN = new Parameter.Decimal(
            "stepdown",
            "Stepdown (0: auto)",
            Unit.MM,
            0,
            1000,
            0.0,
            "The most depth that one step takes. With 0 it is half the cutter's diameter.");
    public static final Parameter.Choice<Direction> DIRECTION = Parameter.Choice.of(
            "direction", "Direction", Direction.CLIMB, "Climb or conventional milling, with a clockwise spindle.");
    public static final Parameter.Decimal ALLOWANCE = new Parameter.Decimal(
            "allowance", "Allowance", Unit.MM, 0, 100, 0.0, "The stock that is left on the walls for finishing.");
    public static final Parameter.Flag FINISH = new Parameter.Flag(
            "finish", "Finishing pass", false, "Take the allowance off in a last pass at each depth.");
    public static final Parameter.Choice<Entry> ENTRY =
            Parameter.Choice.of("entry", "Entry", Entry.RAMP, "How the cutter goes down into the stock.");
    public static final Parameter.Decimal RAMP_ANGLE = new Parameter.Decimal(
            "ramp-angle", "Entry angle", Unit.DEGREES, 0.5, 45, 3.0, "The slope of a ramp or helix.");
    public static final Parameter.Decimal FEED =
            new Parameter.Decimal("feed", "Feed", Unit.MM_PER_MINUTE, 1, 100_000, 600.0, "The speed of cutting moves.");
    public static final Parameter.Decimal PLUNGE_FEED = new Parameter.Decimal(
            "plunge-feed",
            "Plunge feed",
            Unit.MM_PER_MINUTE,
            1,
            100_000,
            150.0,
            "The highest downward speed in the stock.");
    public static final Parameter.Decimal RAPID_FEED = new Parameter.Decimal(
            "rapid-feed",
            "Rapid speed",
            Unit.MM_PER_MINUTE,
            1,
            200_000,
            3000.0,
            "The machine's G0 speed, for the time estimate.");
    public static final Parameter.Whole SPINDLE =
            new Parameter.Whole("spindle", "Spindle", Unit.RPM, 1, 200_000, 10_000, "The spindle's speed.");
    public static final Parameter.Decimal SAFE_Z = new Parameter.Decimal(
            "safe-z",
            "Safe height",
            Unit.MM,
            0.5,
            500,
            5.0,
            "The height of rapid moves above the stock and its clamps.");
    public static final Parameter.Choice<Origin> ORIGIN =
            Parameter.Choice.of("origin", "Work zero", Origin.DRAWING, "Where X 0 and Y 0 of the G-code are.");
    public static final ParameterGroup POCKET = ParameterGroup.of(
            "Pocket", TOOL, STEPOVER, DEPTH, STEPDOWN, DIRECTION, ALLOWANCE, FINISH, ENTRY, RAMP_ANGLE);
    public static final ParameterGroup MACHINE =
            ParameterGroup.of("Machine", FEED, PLUNGE_FEED, RAPID_FEED, SPINDLE, SAFE_Z, ORIGIN);

    /** Climb milling goes counter-clockwise round a pocket's wall, and clockwise round an island. */
    public enum Direction {
        CLIMB,
        CONVENTIONAL
    }

    /** A ramp follows the first pass. Where there is no room for one kind, the other is used. */
    public enum Entry {
        RAMP,
        HELIX,
        PLUNGE
    }

    /** The drawing's own origin, or a point of the rectangle round the region. */
    public enum Origin {
        DRAWING,
        LOWER_LEFT,
        CENTER
    }

    public Cutting {
        if (stepover > tool) {
            throw new InputException("The stepover of " + Numbers.exact(stepover)
                    + " mm must not exceed the cutter's diameter of " + Numbers.exact(tool) + " mm.");
        }
        if (finish && allowance > tool / 2) {
            throw new InputException("A finishing pass takes an allowance of at most half the cutter's diameter, "
                    + Numbers.exact(tool / 2) + " mm.");
        }
    }

    /** Reads the settings, or throws {@link InputException} if they do not go together. */
    public static Cutting of(Values values) {
        double stepdown = values.get(STEPDOWN) > 0 ? values.get(STEPDOWN) : values.get(TOOL) / 2;
        return new Cutting(
                values.get(TOOL),
                values.get(STEPOVER),
                values.get(DEPTH),
                stepdown,
                values.get(DIRECTION),
                values.get(ALLOWANCE),
                values.get(FINISH),
                values.get(ENTRY),
                values.get(RAMP_ANGLE),
                values.get(FEED),
                values.get(PLUNGE_FEED),
                values.get(RAPID_FEED),
                values.get(SPINDLE),
                values.get(SAFE_Z),
                values.get(ORIGIN));
    }

    public double radius() {
        return tool / 2;
    }

    /** How many equal steps reach the depth. */
    public int depthSteps() {
        return (int) Math.max(1, Math.ceil(depth / stepdown - 1e-9));
    }
}
