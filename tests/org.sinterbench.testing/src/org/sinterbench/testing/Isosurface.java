package org.sinterbench.testing;

import java.util.HashMap;
import java.util.Map;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;

/** Marching tetrahedra, which always give a closed manifold. */
final class Isosurface {
    /** The six tetrahedra about a cube's diagonal, all right-handed. A corner's bits are its x, y and z. */
    private static final int[][] TETRAHEDRA = {
        {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
    };

    /** The even permutations of a tetrahedron's corners. */
    private static final int[][] TURNS = {
        {0, 1, 2, 3}, {0, 2, 3, 1}, {0, 3, 1, 2}, {1, 0, 3, 2}, {1, 2, 0, 3}, {1, 3, 2, 0},
        {2, 0, 1, 3}, {2, 1, 3, 0}, {2, 3, 0, 1}, {3, 0, 2, 1}, {3, 1, 0, 2}, {3, 2, 1, 0}
    };

    /** Keeps vertices this share of an edge from the grid's nodes, so that no two fall together. */
    private static final double NODE_CLEARANCE = 0.02;

    private final double step;
    private final int side;
    private final double[] values;
    private final Map<Long, Integer> vertexOnEdge = new HashMap<>();
    private final FloatList points = new FloatList();
    private final IntList corners = new IntList();

    /** Negative inside the solid. */
    interface Field {
        double at(double x, double y, double z);
    }

    private Isosurface(double step, int side, int levels) {
        this.step = step;
        this.side = side;
        this.values = new double[side * side * levels];
    }

    /** Meshes the part of a solid that lies in a square slab at the origin, measured in grid steps. */
    static Mesh of(Field field, double step, int stepsAcross, int stepsUp) {
        Isosurface surface = new Isosurface(step, stepsAcross + 1, stepsUp + 1);
        for (int node = 0; node < surface.values.length; node++) {
            int x = surface.index(node, 0);
            int y = surface.index(node, 1);
            int z = surface.index(node, 2);
            boolean border = x % stepsAcross == 0 || y % stepsAcross == 0 || z % stepsUp == 0;
            double value = field.at(x * step, y * step, z * step);
            surface.values[node] = border ? Math.max(value, 0) : value;
        }
        for (int node = 0; node < surface.values.length; node++) {
            if (surface.index(node, 0) < stepsAcross
                    && surface.index(node, 1) < stepsAcross
                    && surface.index(node, 2) < stepsUp) {
                surface.cutCube(node);
            }
        }
        return new Mesh(surface.points.toArray(), surface.corners.toArray());
    }

    private int index(int node, int axis) {
        return axis == 0 ? node % side : axis == 1 ? node / side % side : node / side / side;
    }

    private void cutCube(int origin) {
        int[] nodes = new int[4];
        for (int[] tetrahedron : TETRAHEDRA) {
            for (int i = 0; i < 4; i++) {
                int bits = tetrahedron[i];
                nodes[i] = origin + (bits & 1) + side * ((bits >> 1 & 1) + side * (bits >> 2));
            }
            for (int[] turn : TURNS) {
                if (cut(nodes[turn[0]], nodes[turn[1]], nodes[turn[2]], nodes[turn[3]])) {
                    break;
                }
            }
        }
    }

    /** Returns false, having done nothing, unless the corners that are inside come first. */
    private boolean cut(int a, int b, int c, int d) {
        if (!inside(a) || inside(d) || !inside(b) && inside(c)) {
            return false;
        }
        if (!inside(b)) {
            corners.add(vertex(a, b), vertex(a, c), vertex(a, d));
        } else if (inside(c)) {
            corners.add(vertex(a, d), vertex(b, d), vertex(c, d));
        } else {
            corners.add(vertex(a, c), vertex(a, d), vertex(b, d));
            corners.add(vertex(a, c), vertex(b, d), vertex(b, c));
        }
        return true;
    }

    private boolean inside(int node) {
        return values[node] < 0;
    }

    private int vertex(int inner, int outer) {
        return vertexOnEdge.computeIfAbsent((long) inner * values.length + outer, edge -> {
            double share = values[inner] / (values[inner] - values[outer]);
            share = Math.max(NODE_CLEARANCE, Math.min(1 - NODE_CLEARANCE, share));
            for (int axis = 0; axis < 3; axis++) {
                points.add((float) (step * (index(inner, axis) + share * (index(outer, axis) - index(inner, axis)))));
            }
            return points.size() / 3 - 1;
        });
    }
}
