package org.sinterbench.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/**
 * How the carriages follow the platform at one pose. A rate is four numbers: X, Y and Z in the machine's frame, and the
 * tilt in degrees.
 */
public final class Jacobian {
    private static final Triple X_AXIS = new Triple(1, 0, 0);

    private final List<Chain> chains;
    private final Triple[] arms = new Triple[PrinterSettings.CHAINS];
    private final Triple[] links = new Triple[PrinterSettings.CHAINS];
    private final double[] carriages = new double[PrinterSettings.CHAINS];

    Jacobian(List<Chain> chains, Triple position, double tilt) {
        this.chains = chains;
        for (int i = 0; i < arms.length; i++) {
            arms[i] = chains.get(i).platformJoint().tilted(tilt);
            carriages[i] = chains.get(i).carriage(position.plus(arms[i]));
            links[i] = chains.get(i).linkVector(position.plus(arms[i]), carriages[i]);
        }
    }

    /** The carriages' positions. One whose link is too short is NaN. */
    public double[] carriages() {
        return carriages.clone();
    }

    /** A carriage's movement for each mm of X, Y and Z, and for each degree of tilt. */
    public double[] row(int chain) {
        double along = links[chain].dot(chains.get(chain).railDirection());
        return new double[] {
            links[chain].x() / along,
            links[chain].y() / along,
            links[chain].z() / along,
            Math.toRadians(moment(links[chain], arms[chain])) / along
        };
    }

    /** The carriages' speeds for a speed of the platform. */
    public double[] speeds(double[] speed) {
        return IntStream.range(0, arms.length)
                .mapToDouble(i -> new Vector4d(row(i)).dot(new Vector4d(speed)))
                .toArray();
    }

    /** The carriages' accelerations for a speed and an acceleration of the platform. */
    public double[] accelerations(double[] speed, double[] acceleration) {
        double[] carriageSpeeds = speeds(speed);
        double spin = Math.toRadians(speed[3]);
        double[] result = speeds(acceleration);
        for (int i = 0; i < result.length; i++) {
            Triple rail = chains.get(i).railDirection();
            Triple swing = X_AXIS.cross(arms[i]);
            Triple linkRate = new Triple(speed[0], speed[1], speed[2])
                    .plus(swing.times(spin))
                    .minus(rail.times(carriageSpeeds[i]));
            result[i] +=
                    (links[i].dot(X_AXIS.cross(swing)) * spin * spin + linkRate.dot(linkRate)) / links[i].dot(rail);
        }
        return result;
    }

    /**
     * The distance from singularity: 1 where all directions are equally stiff, and 0 where the platform can move with
     * the carriages locked or a link is square to its rail. It is the inverse of the Frobenius condition number, with
     * tilt counted as arc length at the joints' mean distance from the axis.
     */
    public double conditioning() {
        double radius = Arrays.stream(arms)
                .mapToDouble(arm -> Math.hypot(arm.y(), arm.z()))
                .average()
                .orElseThrow();
        Matrix4d matrix = matrix().mul(new Matrix4d().m33(1 / Math.toRadians(radius)));
        double inverse = arms.length / (norm(matrix) * norm(matrix.invert(new Matrix4d())));
        return Double.isFinite(inverse) ? inverse : 0;
    }

    /** The platform's movement that gives a small movement of the carriages. */
    double[] solve(double[] carriageMoves) {
        Vector4d move = matrix().invert().transform(new Vector4d(carriageMoves));
        return new double[] {move.x, move.y, move.z, move.w};
    }

    /** Its sign tells the two sides of a singularity apart. */
    double determinant() {
        return determinant(links, arms);
    }

    /** The determinant of the rows (link, moment about X), expanded along the moments. */
    static double determinant(Triple[] links, Triple[] arms) {
        Triple front = links[0].cross(links[1]);
        Triple back = links[2].cross(links[3]);
        return moment(links[1], arms[1]) * links[0].dot(back)
                - moment(links[0], arms[0]) * links[1].dot(back)
                + moment(links[3], arms[3]) * links[2].dot(front)
                - moment(links[2], arms[2]) * links[3].dot(front);
    }

    private static double moment(Triple link, Triple arm) {
        return arm.y() * link.z() - arm.z() * link.y();
    }

    private Matrix4d matrix() {
        return new Matrix4d(new Vector4d(row(0)), new Vector4d(row(1)), new Vector4d(row(2)), new Vector4d(row(3)))
                .transpose();
    }

    private static double norm(Matrix4d matrix) {
        return Math.sqrt(Arrays.stream(matrix.get(new double[16]))
                .map(entry -> entry * entry)
                .sum());
    }
}
