package org.sinterbench.mesh.warp;

import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** The factors by which a part is enlarged, so that it shrinks to its nominal size. */
public record Shrinkage(double x, double y, double z) {
    public static final Shrinkage NONE = new Shrinkage(1, 1, 1);

    public static final Parameter.Decimal X = factor("x", "X");
    public static final Parameter.Decimal Y = factor("y", "Y");
    public static final Parameter.Decimal Z = factor("z", "Z");

    public static Shrinkage of(Values values) {
        return new Shrinkage(values.get(X), values.get(Y), values.get(Z));
    }

    /** Lays this over some values, or throws {@link InputException} for a factor that is out of range. */
    public Values into(Values values) {
        return values.with(X, x).with(Y, y).with(Z, z);
    }

    /** Corrects these factors by the X, Y and Z sizes of a part that was built with them, to six decimals. */
    public Shrinkage corrected(double[] nominal, double[] measured) {
        double[] factors = {x, y, z};
        for (int axis = 0; axis < factors.length; axis++) {
            if (!(nominal[axis] > 0 && measured[axis] > 0)) {
                throw new InputException(
                        "The nominal and measured sizes in " + "XYZ".charAt(axis) + " must be above 0.");
            }
            factors[axis] = Math.rint(factors[axis] * nominal[axis] / measured[axis] * 1e6) / 1e6;
        }
        return new Shrinkage(factors[0], factors[1], factors[2]);
    }

    private static Parameter.Decimal factor(String key, String name) {
        return new Parameter.Decimal(
                "scale-" + key,
                "Shrink scale " + name,
                Unit.NONE,
                0.001,
                1000,
                1.0,
                "Enlarges the part along " + name + ": nominal size over measured size.");
    }
}
