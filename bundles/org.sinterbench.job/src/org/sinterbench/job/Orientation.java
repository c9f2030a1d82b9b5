package org.sinterbench.job;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** How a model is scaled and then turned: about X, then Y, then Z, in degrees, all about the plate's axes. */
public record Orientation(double aboutX, double aboutY, double aboutZ, double scale) {
    /** The model as its file has it. */
    public static final Orientation AS_DRAWN = new Orientation(0, 0, 0, 1);

    /** Angles worked out from a face are rounded to this many parts of a degree, which keeps them readable. */
    private static final double STEPS_PER_DEGREE = 1e6;

    public Orientation {
        if (!(scale > 0) || !Double.isFinite(aboutX + aboutY + aboutZ + scale)) {
            throw new IllegalArgumentException("angles must be finite and the scale positive");
        }
    }

    public Orientation turnedAboutZ(double degrees) {
        return new Orientation(aboutX, aboutY, Math.IEEEremainder(aboutZ + degrees, 360), scale);
    }

    /** Tips the model the shortest way until a face with this outward normal, in the model's frame, points down. */
    public Orientation layingFlat(double normalX, double normalY, double normalZ) {
        Matrix3d turn = new Orientation(aboutX, aboutY, aboutZ, 1).matrix();
        Vector3d normal =
                turn.transform(new Vector3d(normalX, normalY, normalZ)).normalize();
        Matrix3d tipped = new Matrix3d()
                .set(new Quaterniond().rotationTo(normal, new Vector3d(0, 0, -1)))
                .mul(turn);
        // The angles about X and Y come from the normal alone, so that the face is level whatever the tip's rounding.
        double x = StrictMath.atan2(-normalY + 0.0, -normalZ + 0.0);
        double y = StrictMath.atan2(normalX, StrictMath.hypot(normalY, normalZ));
        Orientation level = new Orientation(degrees(x), degrees(y), 0, 1);
        Matrix3d spin = tipped.mul(level.matrix().transpose());
        return new Orientation(level.aboutX, level.aboutY, degrees(StrictMath.atan2(spin.m01, spin.m00)), scale);
    }

    /** Quarter turns are exact, so that level faces stay level. */
    Matrix3d matrix() {
        Matrix3d x = new Matrix3d(1, 0, 0, 0, cos(aboutX), sin(aboutX), 0, -sin(aboutX), cos(aboutX));
        Matrix3d y = new Matrix3d(cos(aboutY), 0, -sin(aboutY), 0, 1, 0, sin(aboutY), 0, cos(aboutY));
        Matrix3d z = new Matrix3d(cos(aboutZ), sin(aboutZ), 0, -sin(aboutZ), cos(aboutZ), 0, 0, 0, 1);
        return z.mul(y).mul(x).scale(scale);
    }

    private static double sin(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees));
        return degrees % 90 == 0 ? Math.rint(sine) : sine;
    }

    private static double cos(double degrees) {
        return sin(degrees + 90);
    }

    private static double degrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * STEPS_PER_DEGREE) / STEPS_PER_DEGREE + 0.0;
    }
}
