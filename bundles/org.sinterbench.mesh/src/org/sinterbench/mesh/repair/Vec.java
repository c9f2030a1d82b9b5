package org.sinterbench.mesh.repair;

/** A point or direction. JOML's vectors are mutable, and loading them would slow the check of a small file. */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Vec other) {
        return minus(other).length();
    }

    /** Zero stays zero. */
    Vec unit() {
        double length = length();
        return length == 0 ? this : times(1 / length);
    }

    /** In radians, from 0 to pi. */
    double angle(Vec other) {
        return Math.atan2(cross(other).length(), dot(other));
    }

    /** Some unit vector at right angles to this one. */
    Vec across() {
        return cross(Math.abs(x) < Math.abs(y) ? new Vec(1, 0, 0) : new Vec(0, 1, 0))
                .unit();
    }

    /** The angle, from 0 to two pi, counter-clockwise about a unit axis from this direction to another. */
    double turnTo(Vec other, Vec axis) {
        double angle = Math.atan2(cross(other).dot(axis), dot(other) - dot(axis) * other.dot(axis));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }
}
