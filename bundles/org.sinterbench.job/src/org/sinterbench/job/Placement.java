package org.sinterbench.job;

import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.PlainText;

/** The declarations behind a part's name, position and orientation, for forms and project files. */
public final class Placement {
    private static final double FARTHEST = 1e7;

    public static final Parameter.Text NAME =
            new Parameter.Text("name", "Name", false, "part", "The part's label in lists and in exported files.");
    public static final Parameter.Decimal X = new Parameter.Decimal(
            "x", "X", Unit.MM, -FARTHEST, FARTHEST, 0.0, "The middle of the footprint, from the plate's left edge.");
    public static final Parameter.Decimal Y = new Parameter.Decimal(
            "y", "Y", Unit.MM, -FARTHEST, FARTHEST, 0.0, "The middle of the footprint, from the plate's front edge.");
    public static final Parameter.Decimal TURN_X =
            turn("turn-x", "Turn about X", "The first of three turns about the plate's axes.");
    public static final Parameter.Decimal TURN_Y = turn("turn-y", "Turn about Y", "The second turn.");
    public static final Parameter.Decimal TURN_Z =
            turn("turn-z", "Turn about Z", "The last turn, counter-clockwise from above.");
    public static final Parameter.Decimal SCALE = new Parameter.Decimal(
            "scale",
            "Scale",
            Unit.NONE,
            1e-6,
            1e6,
            1.0,
            "Multiplies every size: 25.4 for a file in inches, 1000 for metres.");

    public static final ParameterGroup GROUP =
            ParameterGroup.of("Placement", NAME, X, Y, TURN_X, TURN_Y, TURN_Z, SCALE);

    private Placement() {}

    public static Values of(Part part) {
        Orientation orientation = part.orientation();
        return Values.DEFAULTS
                .with(NAME, PlainText.oneLine(part.name()))
                .with(X, part.x())
                .with(Y, part.y())
                .with(TURN_X, orientation.aboutX())
                .with(TURN_Y, orientation.aboutY())
                .with(TURN_Z, orientation.aboutZ())
                .with(SCALE, orientation.scale());
    }

    /** Returns the part with the name and place that the values give. */
    public static Part apply(Values values, Part part) {
        Orientation orientation =
                new Orientation(values.get(TURN_X), values.get(TURN_Y), values.get(TURN_Z), values.get(SCALE));
        return part.named(values.get(NAME)).at(values.get(X), values.get(Y)).withOrientation(orientation);
    }

    private static Parameter.Decimal turn(String key, String label, String help) {
        return new Parameter.Decimal(key, label, Unit.DEGREES, -360, 360, 0.0, help);
    }
}
