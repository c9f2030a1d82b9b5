package org.sinterbench.kinematics;

/**
 * The platform's position and tilt, and the table's angle. The position is in a frame that turns with the table, and is
 * the machine's own at an angle of 0.
 */
public record Pose(Triple position, double tilt, double table) {
    /** X, Y, Z, tilt and table. */
    public double[] toArray() {
        return new double[] {position.x(), position.y(), position.z(), tilt, table};
    }
}
