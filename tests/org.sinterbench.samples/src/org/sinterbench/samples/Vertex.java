package org.sinterbench.samples;

/** A point in mm. */
record Vertex(double x, double y, double z) {
    Vertex plus(Vertex other) {
        return new Vertex(x + other.x, y + other.y, z + other.z);
    }

    Vertex times(double factor) {
        return new Vertex(x * factor, y * factor, z * factor);
    }
}
