package org.sinterbench.ui.canvas;

import org.sinterbench.mesh.Bounds;

/** Points as x, y pairs, in an array of either precision. */
record Coordinates(float[] floats, double[] doubles) {
    static Coordinates of(float[] xy) {
        return new Coordinates(xy, null);
    }

    static Coordinates of(double[] xy) {
        return new Coordinates(null, xy);
    }

    int size() {
        return (floats == null ? doubles.length : floats.length) / 2;
    }

    double x(int point) {
        return floats == null ? doubles[2 * point] : floats[2 * point];
    }

    double y(int point) {
        return floats == null ? doubles[2 * point + 1] : floats[2 * point + 1];
    }

    /** The box around the finite points. */
    Bounds bounds() {
        double minX = Double.POSITIVE_INFINITY;
        double minY = minX;
        double maxX = -minX;
        double maxY = -minX;
        for (int i = 0; i < size(); i++) {
            if (Double.isFinite(x(i) + y(i))) {
                minX = Math.min(minX, x(i));
                minY = Math.min(minY, y(i));
                maxX = Math.max(maxX, x(i));
                maxY = Math.max(maxY, y(i));
            }
        }
        return new Bounds(minX, minY, 0, maxX, maxY, 0);
    }
}
