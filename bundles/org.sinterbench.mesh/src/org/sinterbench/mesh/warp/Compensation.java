package org.sinterbench.mesh.warp;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleBinaryOperator;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/**
 * How a part is changed before it is built. It is first scaled about the middle of its underside, then each point moves
 * in Z by the sum of the two bends and the spherical sag.
 *
 * @param spherical how far a sphere about the bends' centres lifts the farthest corner, in mm
 * @param tolerance how far the surface may lie from the formula, in mm
 */
public record Compensation(Bend x, Bend y, double spherical, Shrinkage scale, double tolerance) {
    public static final Parameter.Decimal SPHERICAL = new Parameter.Decimal(
            "spherical",
            "Spherical sag",
            Unit.MM,
            -BendSettings.MAX_SAG,
            BendSettings.MAX_SAG,
            0.0,
            "Lifts the corners along a sphere about the two centres; negative lowers them.");
    public static final Parameter.Decimal TOLERANCE = new Parameter.Decimal(
            "warp-tolerance",
            "Tolerance",
            Unit.MM,
            1e-4,
            10,
            0.01,
            "Triangles are divided until the surface follows the formula this closely.");

    public static final ParameterGroup GROUP = ParameterGroup.of(
            "Compensation",
            BendSettings.X.sag(),
            BendSettings.X.shape(),
            BendSettings.X.center(),
            BendSettings.X.exponent(),
            BendSettings.Y.sag(),
            BendSettings.Y.shape(),
            BendSettings.Y.center(),
            BendSettings.Y.exponent(),
            SPHERICAL,
            Shrinkage.X,
            Shrinkage.Y,
            Shrinkage.Z,
            TOLERANCE);

    /**
     * A compensated mesh.
     *
     * @param lifts how far the bends moved each vertex in Z, in mm; shared, so never change it
     * @param maxShift the farthest that any vertex moved, by bending and scaling together
     */
    public record Result(Mesh mesh, float[] lifts, double maxShift) {}

    public static Compensation of(Values values) {
        return new Compensation(
                BendSettings.X.read(values),
                BendSettings.Y.read(values),
                values.get(SPHERICAL),
                Shrinkage.of(values),
                values.get(TOLERANCE));
    }

    /** Lays this over some values, such as a recipe. */
    public Values into(Values values) {
        return scale.into(BendSettings.Y.write(y, BendSettings.X.write(x, values)))
                .with(SPHERICAL, spherical)
                .with(TOLERANCE, tolerance);
    }

    public boolean bends() {
        return x.sag() != 0 || y.sag() != 0 || spherical != 0;
    }

    public boolean isNone() {
        return !bends() && scale.equals(Shrinkage.NONE);
    }

    /** Names the bends, or says "flat". */
    public String describe() {
        StringJoiner text = new StringJoiner("; ").setEmptyValue("flat");
        if (x.sag() != 0) {
            text.add("X " + x.describe());
        }
        if (y.sag() != 0) {
            text.add("Y " + y.describe());
        }
        if (spherical != 0) {
            text.add((spherical > 0 ? "convex" : "concave") + " spherical " + Numbers.format(Math.abs(spherical), 3)
                    + " mm");
        }
        return text.toString();
    }

    /**
     * Gives the movement in Z at each x, y of a part with these bounds, before any scaling.
     *
     * @throws InputException if an arc cannot have its sag on so small a part
     */
    public DoubleBinaryOperator liftOver(Bounds bounds) {
        List<Term> terms = Term.of(this, bounds);
        return (atX, atY) -> {
            double lift = 0;
            for (Term term : terms) {
                lift += term.lift(atX, atY);
            }
            return lift;
        };
    }

    /**
     * Refines a mesh without opening it, then moves its vertices. Those of the source come first and keep their
     * numbers.
     *
     * @throws InputException for an impossible sag, or a tolerance that would need too many triangles
     */
    public Result apply(Mesh source, Progress progress) {
        Bounds box = source.bounds();
        DoubleBinaryOperator lift = liftOver(box);
        Mesh fine = bends() ? new Refiner(source, Term.of(this, box), tolerance).run(progress) : source;
        float[] from = fine.coordinates();
        float[] to = new float[from.length];
        float[] lifts = new float[fine.vertexCount()];
        double farthestSquared = 0;
        for (int at = 0; at < from.length; at += 3) {
            lifts[at / 3] = (float) lift.applyAsDouble(from[at], from[at + 1]);
            double dx = (from[at] - box.centerX()) * (scale.x() - 1);
            double dy = (from[at + 1] - box.centerY()) * (scale.y() - 1);
            double dz = (from[at + 2] - box.minZ()) * (scale.z() - 1) + lifts[at / 3];
            to[at] = (float) (from[at] + dx);
            to[at + 1] = (float) (from[at + 1] + dy);
            to[at + 2] = (float) (from[at + 2] + dz);
            farthestSquared = Math.max(farthestSquared, dx * dx + dy * dy + dz * dz);
        }
        return new Result(new Mesh(to, fine.corners()), lifts, Math.sqrt(farthestSquared));
    }
}
