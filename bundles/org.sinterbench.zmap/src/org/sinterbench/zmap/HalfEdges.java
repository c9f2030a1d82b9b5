package org.sinterbench.zmap;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A triangulation of grid nodes that can be edited. Edge {@code 3t + i} starts at corner i of triangle t; its twin runs
 * the other way in the neighbouring triangle.
 */
final class HalfEdges {
    /** The twin of an edge on the border, and the node of a triangle that was removed. */
    static final int NONE = -1;

    private int[] nodes = new int[1 << 10];
    private int[] twins = new int[nodes.length];
    private int triangles;

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    /** Counts removed triangles too. */
    int triangleCount() {
        return triangles;
    }

    /** The node at which an edge starts. */
    int node(int edge) {
        return nodes[edge];
    }

    int twin(int edge) {
        return twins[edge];
    }

    /** Makes room for a triangle and returns its number. */
    int add() {
        if (3 * triangles + 3 > nodes.length) {
            nodes = Arrays.copyOf(nodes, nodes.length + nodes.length / 2);
            twins = Arrays.copyOf(twins, nodes.length);
        }
        return triangles++;
    }

    /** Sets a triangle's corners, counter-clockwise, and returns its first edge. Its edges are not yet linked. */
    int set(int triangle, int a, int b, int c) {
        nodes[3 * triangle] = a;
        nodes[3 * triangle + 1] = b;
        nodes[3 * triangle + 2] = c;
        return 3 * triangle;
    }

    void link(int edge, int twin) {
        twins[edge] = twin;
        if (twin != NONE) {
            twins[twin] = edge;
        }
    }

    /** Lists the points in the grid's order. */
    Network toSurface(HeightGrid grid, GridTriangles geometry) {
        int[] corners = Arrays.stream(nodes, 0, 3 * triangles)
                .filter(node -> node != NONE)
                .map(geometry::cell)
                .toArray();
        BitSet used = new BitSet(grid.pointCount());
        for (int cell : corners) {
            used.set(cell);
        }
        int[] cells = used.stream().toArray();
        Arrays.setAll(corners, at -> Arrays.binarySearch(cells, corners[at]));
        return new Network(grid, cells, corners);
    }
}
