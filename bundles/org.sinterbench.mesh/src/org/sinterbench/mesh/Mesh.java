package org.sinterbench.mesh;

/**
 * An immutable indexed triangle mesh. Corners run counter-clockwise seen from outside. It need not be closed.
 * Coordinates are single precision, as in STL, so a mesh that is saved and read again is the same mesh.
 */
public final class Mesh {
    private final float[] coordinates;
    private final int[] corners;
    private final Bounds bounds;

    /**
     * Takes the arrays over without copying; the caller must not change them afterwards.
     *
     * @param coordinates finite x, y, z of each vertex, in mm
     * @param corners three vertex indices for each triangle
     */
    public Mesh(float[] coordinates, int[] corners) {
        if (coordinates.length % 3 != 0 || corners.length % 3 != 0) {
            throw new IllegalArgumentException("coordinates and corners come in threes");
        }
        this.coordinates = coordinates;
        this.corners = corners;
        this.bounds = Bounds.of(coordinates);
    }

    public int vertexCount() {
        return coordinates.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** The shared array of x, y, z triples. Never change it. */
    public float[] coordinates() {
        return coordinates;
    }

    /** The shared array of vertex indices, three a triangle. Never change it. */
    public int[] corners() {
        return corners;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The enclosed volume in cubic mm, negative for an inside-out mesh. Meaningful only if the mesh is closed. */
    public double volume() {
        double sum = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            sum += coneVolume(triangle, bounds.centerX(), bounds.centerY(), bounds.centerZ());
        }
        return sum;
    }

    /** The signed volume of the tetrahedron between a triangle and an apex: positive if the apex is behind it. */
    public double coneVolume(int triangle, double apexX, double apexY, double apexZ) {
        int a = 3 * corners[3 * triangle];
        int b = 3 * corners[3 * triangle + 1];
        int c = 3 * corners[3 * triangle + 2];
        double bx = coordinates[b] - apexX;
        double by = coordinates[b + 1] - apexY;
        double bz = coordinates[b + 2] - apexZ;
        double cx = coordinates[c] - apexX;
        double cy = coordinates[c + 1] - apexY;
        double cz = coordinates[c + 2] - apexZ;
        return ((coordinates[a] - apexX) * (by * cz - bz * cy)
                        + (coordinates[a + 1] - apexY) * (bz * cx - bx * cz)
                        + (coordinates[a + 2] - apexZ) * (bx * cy - by * cx))
                / 6;
    }
}
