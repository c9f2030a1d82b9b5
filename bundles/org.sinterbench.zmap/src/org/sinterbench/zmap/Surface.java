package org.sinterbench.zmap;

import org.sinterbench.mesh.Mesh;

/** Triangles that cover a grid's rectangle once, counter-clockwise from above. Immutable. */
public abstract sealed class Surface permits Lattice, Network {
    private final HeightGrid grid;

    Surface(HeightGrid grid) {
        this.grid = grid;
    }

    public abstract int pointCount();

    public abstract int triangleCount();

    /** The point at corner 0, 1 or 2 of a triangle. */
    public abstract int corner(int triangle, int corner);

    public final double x(int point) {
        return grid.x().at(column(point));
    }

    public final double y(int point) {
        return grid.y().at(row(point));
    }

    public abstract double z(int point);

    /** Where a point lies among the grid's columns. */
    abstract double column(int point);

    abstract double row(int point);

    final HeightGrid grid() {
        return grid;
    }

    /** Makes an open mesh with an origin at this point, and heights multiplied by {@code stretch}. */
    public final Mesh toMesh(double originX, double originY, double originZ, double stretch) {
        float[] coordinates = new float[3 * pointCount()];
        for (int point = 0; point < pointCount(); point++) {
            coordinates[3 * point] = (float) (x(point) - originX);
            coordinates[3 * point + 1] = (float) (y(point) - originY);
            coordinates[3 * point + 2] = (float) ((z(point) - originZ) * stretch);
        }
        int[] corners = new int[3 * triangleCount()];
        for (int at = 0; at < corners.length; at++) {
            corners[at] = corner(at / 3, at % 3);
        }
        return new Mesh(coordinates, corners);
    }
}
