package org.sinterbench.mesh.warp;

import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** The declarations of one axis's {@link Bend}. */
public record BendSettings(
        Parameter.Choice<Bend.Shape> shape,
        Parameter.Decimal sag,
        Parameter.Decimal center,
        Parameter.Decimal exponent) {
    public static final BendSettings X = along("x", "X");
    public static final BendSettings Y = along("y", "Y");

    static final double MAX_SAG = 1000;

    private static BendSettings along(String key, String name) {
        return new BendSettings(
                Parameter.Choice.of(
                        "shape-" + key,
                        "Shape in " + name,
                        Bend.NONE.shape(),
                        "An arc, or a power of the distance from the centre."),
                new Parameter.Decimal(
                        "sag-" + key,
                        "Sag in " + name,
                        Unit.MM,
                        -MAX_SAG,
                        MAX_SAG,
                        0.0,
                        "Positive lifts the edges (convex), negative lowers them (concave)."),
                new Parameter.Decimal(
                        "center-" + key,
                        "Centre in " + name,
                        Unit.NONE,
                        0,
                        1,
                        Bend.NONE.center(),
                        "Where the bend is level, from 0 at the low side to 1 at the high side."),
                new Parameter.Decimal(
                        "exponent-" + key,
                        "Exponent in " + name,
                        Unit.NONE,
                        1,
                        9,
                        Bend.NONE.exponent(),
                        "The exponential shape's power. Higher keeps the middle flatter."));
    }

    Bend read(Values values) {
        return new Bend(values.get(shape), values.get(sag), values.get(center), values.get(exponent));
    }

    Values write(Bend bend, Values values) {
        return values.with(shape, bend.shape())
                .with(sag, bend.sag())
                .with(center, bend.center())
                .with(exponent, bend.exponent());
    }
}
