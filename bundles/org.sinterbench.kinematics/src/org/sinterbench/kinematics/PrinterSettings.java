package org.sinterbench.kinematics;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Suggestions;

/** The declarations of a printer's geometry and drives, and its file. The defaults are a design of our own. */
public final class PrinterSettings {
    public static final String EXTENSION = "kin";
    public static final int CHAINS = 4;

    private static final double FARTHEST = 100_000;

    /** Three coordinates. */
    public record Vector(Parameter.Decimal x, Parameter.Decimal y, Parameter.Decimal z) {
        private static Vector of(String key, String label, Unit unit, Triple value, String help) {
            return new Vector(
                    new Parameter.Decimal(key + "-x", label + " X", unit, -FARTHEST, FARTHEST, value.x(), help),
                    new Parameter.Decimal(key + "-y", label + " Y", unit, -FARTHEST, FARTHEST, value.y(), help),
                    new Parameter.Decimal(key + "-z", label + " Z", unit, -FARTHEST, FARTHEST, value.z(), help));
        }

        Triple read(Values values) {
            return new Triple(values.get(x), values.get(y), values.get(z));
        }
    }

    /** The declarations of one chain, whose keys carry its number. */
    public record OfChain(
            int number,
            Parameter.Decimal link,
            Parameter.Decimal connector,
            Vector rail,
            Vector direction,
            Vector joint,
            Parameter.Decimal minTravel,
            Parameter.Decimal maxTravel,
            Parameter.Choice<Chain.Assembly> assembly) {
        private static OfChain of(int number, Triple joint, Triple toRail, double connector) {
            return new OfChain(
                    number,
                    new Parameter.Decimal(
                            "link-" + number,
                            "Link " + number,
                            Unit.MM,
                            1,
                            FARTHEST,
                            620.0,
                            "The parallelogram's length, from ball to ball."),
                    new Parameter.Decimal(
                            "connector-" + number,
                            "Connector",
                            Unit.MM,
                            -FARTHEST,
                            FARTHEST,
                            connector,
                            "The piece between the link and the platform, along the rail."),
                    Vector.of(
                            "rail-" + number,
                            "Rail start",
                            Unit.MM,
                            joint.plus(toRail).plus(new Triple(0, 0, 1200)),
                            "Where the carriage's position is 0."),
                    Vector.of(
                            "direction-" + number,
                            "Rail direction",
                            Unit.NONE,
                            new Triple(0, 0, -1),
                            "The way in which the carriage's position grows; any length."),
                    Vector.of(
                            "joint-" + number,
                            "Platform joint",
                            Unit.MM,
                            joint,
                            "From the platform's centre, at no tilt."),
                    new Parameter.Decimal(
                            "min-travel-" + number,
                            "Travel from",
                            Unit.MM,
                            -FARTHEST,
                            FARTHEST,
                            0.0,
                            "The carriage's least position."),
                    new Parameter.Decimal(
                            "max-travel-" + number,
                            "Travel to",
                            Unit.MM,
                            -FARTHEST,
                            FARTHEST,
                            850.0,
                            "The carriage's greatest position."),
                    Parameter.Choice.of(
                            "assembly-" + number,
                            "Carriage",
                            Chain.Assembly.BEHIND,
                            "Whether the carriage is behind its platform joint along the rail, or ahead."));
        }

        private ParameterGroup group() {
            return ParameterGroup.of(
                    "Chain " + number,
                    rail.x,
                    rail.y,
                    rail.z,
                    direction.x,
                    direction.y,
                    direction.z,
                    joint.x,
                    joint.y,
                    joint.z,
                    connector,
                    minTravel,
                    maxTravel,
                    assembly);
        }

        Chain read(Values values) {
            Triple way = direction.read(values);
            if (!(way.length() > 1e-9) || values.get(minTravel) >= values.get(maxTravel)) {
                throw new InputException("Chain " + number
                        + " needs a rail direction that is not zero, and a travel that ends after it starts.");
            }
            return new Chain(
                    rail.read(values),
                    way.times(1 / way.length()),
                    joint.read(values),
                    values.get(link),
                    values.get(connector),
                    values.get(assembly),
                    values.get(minTravel),
                    values.get(maxTravel));
        }
    }

    public static final Parameter.Text NAME = new Parameter.Text(
            "name", "Name", false, "Sinterbench's own example, never built", "What the machine is called.");

    /**
     * Chains 1 and 3 hold one edge of the platform and 2 and 4 the other. Joints set evenly round it would be singular.
     */
    public static final List<OfChain> OF_CHAINS = List.of(
            OfChain.of(1, new Triple(50, 50, 0), new Triple(320, 0, 0), 25),
            OfChain.of(2, new Triple(20, -50, 0), new Triple(0, 320, 0), 0),
            OfChain.of(3, new Triple(-50, 50, 0), new Triple(-320, 0, 0), 25),
            OfChain.of(4, new Triple(-20, -50, 0), new Triple(0, -320, 0), 0));

    public static final Parameter.Decimal MIN_RAIL_ANGLE = angle(
            "min-rail-angle",
            "Least rail angle",
            10,
            "Between a link and its rail, so that the platform clears the rail.");
    public static final Parameter.Decimal MAX_LATERAL_ANGLE =
            angle("max-lateral-angle", "Most lateral angle", 30, "How far the ball joints swing sideways.");
    public static final Parameter.Decimal MIN_PLATFORM_ANGLE =
            angle("min-platform-angle", "Least platform angle", 15, "Between a link and the platform's plane.");
    public static final Parameter.Decimal MAX_TILT =
            angle("max-tilt", "Most tilt", 40, "How far the platform may tilt, either way.");

    public static final Vector NOZZLE = Vector.of(
            "nozzle",
            "Nozzle",
            Unit.MM,
            new Triple(0, 0, -60),
            "The nozzle's tip from the platform's centre, at no tilt.");
    public static final Vector TABLE = Vector.of(
            "table",
            "Table",
            Unit.MM,
            new Triple(0, 0, 0),
            "The middle of the table's top, which is the origin of a part's frame.");
    public static final Parameter.Decimal TABLE_RADIUS =
            positive("table-radius", "Table radius", Unit.MM, 220, "Bounds the printable cylinder.");

    public static final Parameter.Decimal LEAD =
            positive("lead", "Lead", Unit.MM, 40, "A carriage's travel for one turn of its motor.");
    public static final Parameter.Whole STEPS_PER_TURN = new Parameter.Whole(
            "steps-per-turn", "Steps a turn", Unit.NONE, 1, 100_000_000, 51_200, "Of every motor, with microstepping.");
    public static final Parameter.Decimal SPEED =
            positive("carriage-speed", "Carriage speed", Unit.MM_PER_SECOND, 200, "No carriage moves faster.");
    public static final Parameter.Decimal ACCELERATION = positive(
            "carriage-acceleration",
            "Acceleration",
            Unit.MM_PER_SECOND_SQUARED,
            2000,
            "No carriage speeds up or slows down harder.");
    public static final Parameter.Decimal TABLE_RATIO =
            positive("table-ratio", "Table gearing", Unit.NONE, 10, "Turns of its motor for one turn of the table.");
    public static final Parameter.Decimal TABLE_SPEED =
            positive("table-speed", "Table speed", Unit.DEGREES_PER_SECOND, 180, "The table turns no faster.");
    public static final Parameter.Decimal TABLE_ACCELERATION = positive(
            "table-acceleration",
            "Table acceleration",
            Unit.DEGREES_PER_SECOND_SQUARED,
            1500,
            "The table speeds up or slows down no harder.");

    public static final Parameter.Decimal TOLERANCE = new Parameter.Decimal(
            "tolerance",
            "Tolerance",
            Unit.MM,
            0.001,
            10,
            0.01,
            "Moves are split until the nozzle stays this near to the programmed path.");
    public static final Parameter.Text AXES = new Parameter.Text(
            "axes", "Axis letters", false, "XYZUC", "The controller's letters for carriages 1 to 4 and the table.");
    public static final Parameter.Flag INVERSE_TIME = new Parameter.Flag(
            "inverse-time",
            "Inverse-time feed (G93)",
            false,
            "Otherwise F is the speed over all five axes, with degrees counted as mm.");
    public static final Parameter.Flag UNWRAP = new Parameter.Flag(
            "unwrap",
            "Turn the short way",
            true,
            "From C350 to C10 the table turns on by 20 degrees, not back by 340.");

    public static final List<ParameterGroup> GROUPS = Stream.of(
                    Stream.of(
                            ParameterGroup.of("", NAME),
                            new ParameterGroup(
                                    "Links",
                                    OF_CHAINS.stream()
                                            .<Parameter<?>>map(OfChain::link)
                                            .toList()),
                            ParameterGroup.of(
                                    "Angle limits", MIN_RAIL_ANGLE, MAX_LATERAL_ANGLE, MIN_PLATFORM_ANGLE, MAX_TILT)),
                    OF_CHAINS.stream().map(OfChain::group),
                    Stream.of(
                            ParameterGroup.of(
                                    "Nozzle and table",
                                    NOZZLE.x,
                                    NOZZLE.y,
                                    NOZZLE.z,
                                    TABLE.x,
                                    TABLE.y,
                                    TABLE.z,
                                    TABLE_RADIUS),
                            ParameterGroup.of(
                                    "Drives",
                                    LEAD,
                                    STEPS_PER_TURN,
                                    SPEED,
                                    ACCELERATION,
                                    TABLE_RATIO,
                                    TABLE_SPEED,
                                    TABLE_ACCELERATION),
                            ParameterGroup.of("Post-processor", TOLERANCE, AXES, INVERSE_TIME, UNWRAP)))
            .flatMap(groups -> groups)
            .toList();

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-printer", 1);

    private PrinterSettings() {}

    /** Reads a machine file. Since they are also edited by hand, an unknown key is an error. */
    public static Values read(Path file) {
        Json stored = FORMAT.read(file);
        List<Parameter<?>> declared = ParameterGroup.flatten(GROUPS);
        List<String> keys = declared.stream().map(Parameter::key).toList();
        for (String key : stored.child("settings").keys()) {
            if (!keys.contains(key)) {
                throw stored.child("settings")
                        .error(key, "there is no such setting. " + Suggestions.forName(key, keys));
            }
        }
        return stored.values("settings", declared);
    }

    public static void write(Values values, Path file) {
        FORMAT.write(file, FORMAT.create().put("settings", values.explicit(ParameterGroup.flatten(GROUPS))));
    }

    private static Parameter.Decimal angle(String key, String label, double defaultValue, String help) {
        return new Parameter.Decimal(key, label, Unit.DEGREES, 0, 90, defaultValue, help);
    }

    private static Parameter.Decimal positive(String key, String label, Unit unit, double defaultValue, String help) {
        return new Parameter.Decimal(key, label, unit, 0.001, 1e6, defaultValue, help);
    }
}
