package org.sinterbench.mesh;

/** An axis-aligned box, in mm. */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    /** Holds nothing, and adds nothing to a union. */
    public static final Bounds EMPTY = new Bounds(
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NEGATIVE_INFINITY);

    /** The box around x, y, z triples. */
    public static Bounds of(float[] coordinates) {
        double[] low = {EMPTY.minX, EMPTY.minY, EMPTY.minZ};
        double[] high = {EMPTY.maxX, EMPTY.maxY, EMPTY.maxZ};
        for (int i = 0; i < coordinates.length; i += 3) {
            for (int axis = 0; axis < 3; axis++) {
                double value = coordinates[i + axis];
                if (!(value > low[axis] && value < high[axis])) {
                    low[axis] = Math.min(low[axis], value);
                    high[axis] = Math.max(high[axis], value);
                }
            }
        }
        return new Bounds(low[0], low[1], low[2], high[0], high[1], high[2]);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    public double sizeX() {
        return Math.max(0, maxX - minX);
    }

    public double sizeY() {
        return Math.max(0, maxY - minY);
    }

    public double sizeZ() {
        return Math.max(0, maxZ - minZ);
    }

    public double centerX() {
        return (minX + maxX) / 2;
    }

    public double centerY() {
        return (minY + maxY) / 2;
    }

    public double centerZ() {
        return (minZ + maxZ) / 2;
    }

    public double diagonal() {
        return Math.sqrt(sizeX() * sizeX() + sizeY() * sizeY() + sizeZ() * sizeZ());
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public Bounds moved(double dx, double dy, double dz) {
        return new Bounds(minX + dx, minY + dy, minZ + dz, maxX + dx, maxY + dy, maxZ + dz);
    }
}
