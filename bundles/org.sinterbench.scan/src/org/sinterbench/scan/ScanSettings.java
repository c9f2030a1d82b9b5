package org.sinterbench.scan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** The settings that all strategies share. */
public final class ScanSettings {
    private static final double MAX_POWER = 10_000;
    private static final double MAX_SPEED = 50_000;
    private static final int MAX_SKIN_LAYERS = 20;

    public static final Parameter.Text STRATEGY =
            new Parameter.Text("strategy", "Strategy", false, "meander", "The pattern that fills each layer.");
    public static final Parameter.Decimal HATCH = new Parameter.Decimal(
            "hatch", "Hatch spacing", Unit.MM, 0.001, 100, 0.1, "The distance between neighbouring hatch lines.");
    public static final Parameter.Decimal ANGLE = new Parameter.Decimal(
            "angle", "Angle", Unit.DEGREES, -360, 360, 0.0, "Turns the strategy's pattern counter-clockwise.");
    /** Unless set, it follows the strategy: read it with {@link #effective}. */
    public static final Parameter.Decimal ROTATE = new Parameter.Decimal(
            "rotate",
            "Rotation per layer",
            Unit.DEGREES,
            -360,
            360,
            67.0,
            "Turns the pattern further on each layer. The default depends on the strategy.");

    public static final Parameter.Decimal POWER = power("power", "Power", "The laser power of hatches.");
    public static final Parameter.Decimal SPEED = speed("speed", "Speed", "The marking speed of hatches.");

    public static final Parameter.Whole CONTOURS =
            new Parameter.Whole("contours", "Contours", Unit.NONE, 0, 100, 1, "How many times the outline is traced.");
    public static final Parameter.Decimal BEAM_OFFSET = new Parameter.Decimal(
            "beam-offset",
            "Beam offset",
            Unit.MM,
            0,
            10,
            0.05,
            "How far inside the surface the first contour lies, or the hatches end if there is no contour.");
    public static final Parameter.Decimal CONTOUR_SPACING = new Parameter.Decimal(
            "contour-spacing", "Contour spacing", Unit.MM, 0, 10, 0.08, "The distance between neighbouring contours.");
    public static final Parameter.Decimal HATCH_OFFSET = new Parameter.Decimal(
            "hatch-offset",
            "Hatch offset",
            Unit.MM,
            0,
            10,
            0.0,
            "How far short of the innermost contour the hatches end.");
    public static final Parameter.Flag CONTOURS_FIRST = new Parameter.Flag(
            "contours-first", "Contours first", true, "Marks the contours before the hatches instead of after them.");
    /** Unless set, this and the other powers and speeds follow the hatch's: read them with {@link #effective}. */
    public static final Parameter.Decimal CONTOUR_POWER =
            power("contour-power", "Contour power", "The laser power of contours. Follows the hatches' unless set.");

    public static final Parameter.Decimal CONTOUR_SPEED =
            speed("contour-speed", "Contour speed", "The marking speed of contours. Follows the hatches' unless set.");

    public static final Parameter.Whole DOWN_SKIN_LAYERS = new Parameter.Whole(
            "down-skin-layers",
            "Down-skin layers",
            Unit.NONE,
            0,
            MAX_SKIN_LAYERS,
            0,
            "How many layers above loose powder are down-skin.");
    public static final Parameter.Decimal DOWN_SKIN_POWER = power(
            "down-skin-power",
            "Down-skin power",
            "The laser power of down-skin hatches. Follows the hatches' unless set.");
    public static final Parameter.Decimal DOWN_SKIN_SPEED = speed(
            "down-skin-speed",
            "Down-skin speed",
            "The marking speed of down-skin hatches. Follows the hatches' unless set.");
    public static final Parameter.Whole UP_SKIN_LAYERS = new Parameter.Whole(
            "up-skin-layers",
            "Up-skin layers",
            Unit.NONE,
            0,
            MAX_SKIN_LAYERS,
            0,
            "How many layers below an upward surface are up-skin.");
    public static final Parameter.Decimal UP_SKIN_POWER = power(
            "up-skin-power", "Up-skin power", "The laser power of up-skin hatches. Follows the hatches' unless set.");
    public static final Parameter.Decimal UP_SKIN_SPEED = speed(
            "up-skin-speed", "Up-skin speed", "The marking speed of up-skin hatches. Follows the hatches' unless set.");

    /** Which way neighbouring hatch lines run. */
    public enum LineDirection {
        BACK_AND_FORTH,
        ONE_WAY
    }

    /** In which order hatch lines are marked. */
    public enum LineOrder {
        STRICT,
        SHORTEST_JUMPS
    }

    public static final Parameter.Choice<LineDirection> LINE_DIRECTION = Parameter.Choice.of(
            "line-direction",
            "Direction",
            LineDirection.BACK_AND_FORTH,
            "Whether neighbouring lines run against each other, or all one way.");
    public static final Parameter.Choice<LineOrder> LINE_ORDER = Parameter.Choice.of(
            "line-order",
            "Order",
            LineOrder.STRICT,
            "Line after line, jumping across holes, or always on to the nearest mark within an island or stripe.");
    public static final Parameter.Decimal MIN_VECTOR = new Parameter.Decimal(
            "min-vector", "Shortest vector", Unit.MM, 0, 100, 0.0, "Shorter hatches are left out.");

    private static final List<ParameterGroup> COMMON = List.of(
            ParameterGroup.of("Hatching", STRATEGY, HATCH, ANGLE, ROTATE, POWER, SPEED),
            ParameterGroup.of("Lines", LINE_DIRECTION, LINE_ORDER, MIN_VECTOR),
            ParameterGroup.of(
                    "Contours",
                    CONTOURS,
                    BEAM_OFFSET,
                    CONTOUR_SPACING,
                    HATCH_OFFSET,
                    CONTOURS_FIRST,
                    CONTOUR_POWER,
                    CONTOUR_SPEED),
            ParameterGroup.of(
                    "Skins",
                    DOWN_SKIN_LAYERS,
                    DOWN_SKIN_POWER,
                    DOWN_SKIN_SPEED,
                    UP_SKIN_LAYERS,
                    UP_SKIN_POWER,
                    UP_SKIN_SPEED));

    private ScanSettings() {}

    private static Parameter.Decimal power(String key, String label, String help) {
        return new Parameter.Decimal(key, label, Unit.WATTS, 0, MAX_POWER, 170.0, help);
    }

    private static Parameter.Decimal speed(String key, String label, String help) {
        return new Parameter.Decimal(key, label, Unit.MM_PER_SECOND, 0.1, MAX_SPEED, 1000.0, help);
    }

    /**
     * Lists the common groups, with the chosen strategy's own after the first. A setting that follows another is
     * declared with the default that it has under these values, so a form shows what will be used.
     *
     * @throws InputException if the strategy is not installed
     */
    public static List<ParameterGroup> groups(Values values) {
        Extension<ScanStrategy> strategy = strategy(values);
        List<ParameterGroup> groups = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (ParameterGroup group : COMMON) {
            List<Parameter<?>> parameters = new ArrayList<>();
            for (Parameter<?> parameter : group.parameters()) {
                parameters.add(parameter instanceof Parameter.Decimal decimal ? following(decimal, values) : parameter);
                keys.add(parameter.key());
            }
            groups.add(new ParameterGroup(group.title(), parameters));
        }
        ParameterGroup own = strategy.call(instance -> new ParameterGroup(strategy.name(), instance.parameters()));
        for (Parameter<?> parameter : own.parameters()) {
            if (!keys.add(parameter.key())) {
                throw strategy.fault("declares the setting \"" + parameter.key() + "\", whose key is taken.", null);
            }
        }
        if (!own.parameters().isEmpty()) {
            groups.add(1, own);
        }
        return List.copyOf(groups);
    }

    /** Returns the value that planning uses, also for a setting that follows another unless it is set. */
    public static double effective(Parameter.Decimal parameter, Values values) {
        return values.get(following(parameter, values));
    }

    static Extension<ScanStrategy> strategy(Values values) {
        return ScanStrategies.POINT.require(values.get(STRATEGY).strip());
    }

    private static Parameter.Decimal following(Parameter.Decimal parameter, Values values) {
        if (parameter == ROTATE) {
            return strategy(values).call(strategy -> withDefault(ROTATE, strategy.defaultRotation()));
        }
        if (parameter == CONTOUR_POWER || parameter == DOWN_SKIN_POWER || parameter == UP_SKIN_POWER) {
            return withDefault(parameter, values.get(POWER));
        }
        if (parameter == CONTOUR_SPEED || parameter == DOWN_SKIN_SPEED || parameter == UP_SKIN_SPEED) {
            return withDefault(parameter, values.get(SPEED));
        }
        return parameter;
    }

    private static Parameter.Decimal withDefault(Parameter.Decimal base, double value) {
        return new Parameter.Decimal(base.key(), base.label(), base.unit(), base.min(), base.max(), value, base.help());
    }
}
