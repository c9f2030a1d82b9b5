package org.sinterbench.pocket.geometry;

import org.sinterbench.core.text.Numbers;

/** A point or a vector in the plane. */
public record Point2(double x, double y) {
    public double distance(Point2 other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** Adds a multiple of a vector. */
    public Point2 plus(Point2 vector, double factor) {
        return new Point2(x + factor * vector.x, y + factor * vector.y);
    }

    public Point2 minus(Point2 other) {
        return new Point2(x - other.x, y - other.y);
    }

    public Point2 halfwayTo(Point2 other) {
        return new Point2((x + other.x) / 2, (y + other.y) / 2);
    }

    /** This vector, turned a quarter counter-clockwise. */
    public Point2 left() {
        return new Point2(-y, x);
    }

    public double dot(Point2 other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point2 other) {
        return x * other.y - y * other.x;
    }

    /** The turn from this vector to another, counter-clockwise, from -pi to pi. */
    public double angleTo(Point2 other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** Writes the point for a message. */
    @Override
    public String toString() {
        return "(" + Numbers.format(x, 3) + ", " + Numbers.format(y, 3) + ")";
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }
}
