package org.sinterbench.kinematics;

/** An immutable point or direction. */
public record Triple(double x, double y, double z) {
    public Triple plus(Triple other) {
        return new Triple(x + other.x, y + other.y, z + other.z);
    }

    public Triple minus(Triple other) {
        return new Triple(x - other.x, y - other.y, z - other.z);
    }

    public Triple times(double factor) {
        return new Triple(x * factor, y * factor, z * factor);
    }

    public double dot(Triple other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Triple cross(Triple other) {
        return new Triple(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Turns about X by degrees. */
    public Triple tilted(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Triple(x, cos * y - sin * z, sin * y + cos * z);
    }

    /** Turns about Z by degrees. */
    public Triple turned(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Triple(cos * x - sin * y, sin * x + cos * y, z);
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
