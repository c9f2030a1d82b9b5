package org.sinterbench.testing;

import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;

/** Closed meshes that face outward, in mm. */
public final class Shapes {
    private static final double GYROID_CELL = 3;

    private static final int GYROID_STEPS_PER_CELL = 6;
    private static final int GYROID_TRIANGLES_PER_CELL = 720;

    /** Leaves struts that fill about a fifth of the space. */
    private static final double GYROID_LEVEL = 0.85;

    private Shapes() {}

    /** A box from the origin to the given corner. */
    public static Mesh box(double sizeX, double sizeY, double sizeZ) {
        return box(0, 0, 0, sizeX, sizeY, sizeZ);
    }

    public static Mesh box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        FloatList points = new FloatList();
        for (int i = 0; i < 8; i++) {
            points.add((float) ((i & 1) == 0 ? minX : maxX), (float) ((i & 2) == 0 ? minY : maxY), (float)
                    ((i & 4) == 0 ? minZ : maxZ));
        }
        IntList corners = new IntList();
        int[][] faces = {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}};
        for (int[] face : faces) {
            addQuad(corners, face[0], face[1], face[2], face[3]);
        }
        return new Mesh(points.toArray(), corners.toArray());
    }

    /**
     * A sphere about the origin, with its poles on the Z axis, {@code bands} from pole to pole and twice as many
     * around.
     */
    public static Mesh sphere(double radius, int bands) {
        int around = 2 * bands;
        int north = (bands - 1) * around;
        FloatList points = new FloatList();
        IntList corners = new IntList();
        for (int ring = 0; ring < bands - 1; ring++) {
            double polar = Math.PI * (ring + 1) / bands;
            for (int i = 0; i < around; i++) {
                double azimuth = Math.PI * i / bands;
                double rho = radius * Math.sin(polar);
                points.add((float) (rho * Math.cos(azimuth)), (float) (rho * Math.sin(azimuth)), (float)
                        (radius * Math.cos(polar)));
                int here = ring * around + i;
                int next = ring * around + (i + 1) % around;
                if (ring == 0) {
                    corners.add(north, here, next);
                }
                if (ring == bands - 2) {
                    corners.add(north + 1, next, here);
                } else {
                    addQuad(corners, here, here + around, next + around, next);
                }
            }
        }
        points.add(0, 0, (float) radius);
        points.add(0, 0, (float) -radius);
        return new Mesh(points.toArray(), corners.toArray());
    }

    /**
     * The part of the reference job: a bumpy torus from the origin to (60, 60, 50). The count is rounded to four times
     * a square; with 1,000,000 triangles the volume is 77,370.166 cubic mm.
     */
    public static Mesh bumpyTorus(int triangles) {
        int tube = (int) Math.max(8, Math.round(Math.sqrt(triangles / 4.0)));
        int ring = 2 * tube;
        double[] points = new double[3 * ring * tube];
        IntList corners = new IntList(6 * ring * tube);
        for (int i = 0; i < ring; i++) {
            for (int j = 0; j < tube; j++) {
                double u = i * 2 * Math.PI / ring;
                double v = j * 2 * Math.PI / tube;
                double bump = 1 + 0.12 * Math.sin(12 * u) * Math.sin(8 * v) + 0.04 * Math.sin(31 * u + 3 * v);
                double rho = 20 + 8.6 * bump * Math.cos(v);
                int here = i * tube + j;
                points[3 * here] = rho * Math.cos(u);
                points[3 * here + 1] = rho * Math.sin(u);
                points[3 * here + 2] = 22 * bump * Math.sin(v);
                int nextRow = (i + 1) % ring * tube;
                addQuad(corners, here, nextRow + j, nextRow + (j + 1) % tube, i * tube + (j + 1) % tube);
            }
        }
        return new Mesh(fitted(points, 60, 60, 50), corners.toArray());
    }

    /**
     * A square slab of gyroid struts, 3 mm high with 3 mm cells, as wide as it takes to have roughly that many
     * triangles. Two million make it about 160 mm wide.
     */
    public static Mesh gyroid(int triangles) {
        return gyroid((int) Math.max(1, Math.round(Math.sqrt((double) triangles / GYROID_TRIANGLES_PER_CELL))), 1);
    }

    /** A square block of gyroid struts, measured in 3 mm cells. */
    public static Mesh gyroid(int cellsAcross, int cellsHigh) {
        double wave = 2 * Math.PI / GYROID_CELL;
        return Isosurface.of(
                (x, y, z) -> GYROID_LEVEL
                        - Math.sin(wave * x) * Math.cos(wave * y)
                        - Math.sin(wave * y) * Math.cos(wave * z)
                        - Math.sin(wave * z) * Math.cos(wave * x),
                GYROID_CELL / GYROID_STEPS_PER_CELL,
                cellsAcross * GYROID_STEPS_PER_CELL,
                cellsHigh * GYROID_STEPS_PER_CELL);
    }

    public static Mesh moved(Mesh mesh, double dx, double dy, double dz) {
        double[] shift = {dx, dy, dz};
        float[] points = mesh.coordinates().clone();
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) (points[i] + shift[i % 3]);
        }
        return new Mesh(points, mesh.corners());
    }

    /** The same surface facing the other way, as a cavity does. */
    public static Mesh inverted(Mesh mesh) {
        int[] corners = mesh.corners().clone();
        for (int i = 0; i < corners.length; i += 3) {
            corners[i + 1] = mesh.corners()[i + 2];
            corners[i + 2] = mesh.corners()[i + 1];
        }
        return new Mesh(mesh.coordinates(), corners);
    }

    /** One mesh with all the shells, which share no vertices and may overlap. */
    public static Mesh merged(Mesh... meshes) {
        FloatList points = new FloatList();
        IntList corners = new IntList();
        for (Mesh mesh : meshes) {
            for (int corner : mesh.corners()) {
                corners.add(points.size() / 3 + corner);
            }
            for (float coordinate : mesh.coordinates()) {
                points.add(coordinate);
            }
        }
        return new Mesh(points.toArray(), corners.toArray());
    }

    private static void addQuad(IntList corners, int a, int b, int c, int d) {
        corners.add(a, b, c);
        corners.add(a, c, d);
    }

    private static float[] fitted(double[] points, double... size) {
        float[] fitted = new float[points.length];
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = axis; i < points.length; i += 3) {
                low = Math.min(low, points[i]);
                high = Math.max(high, points[i]);
            }
            for (int i = axis; i < points.length; i += 3) {
                fitted[i] = (float) ((points[i] - low) / (high - low) * size[axis]);
            }
        }
        return fitted;
    }
}
