package org.sinterbench.kinematics.workspace;

import java.util.HashMap;
import java.util.Map;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/**
 * Meshes a space's boundary by marching tetrahedra, which closes whatever its shape. Vertices are found by bisection.
 */
final class BoundaryMesher {
    private static final int CELLS = 56;

    /** Cells beyond the sweep's box on each side, for what fell between its rays. */
    private static final int MARGIN = 3;

    /** Keeps vertices off the grid's nodes, where several would coincide. */
    private static final double CLEARANCE = 0.01;

    /**
     * The six tetrahedra around a cube's diagonal, all of one handedness. Bits 0, 1 and 2 of a corner are X, Y and Z.
     */
    private static final int[][] TETRAHEDRA = {
        {0, 1, 3, 7}, {0, 3, 2, 7}, {0, 2, 6, 7}, {0, 6, 4, 7}, {0, 4, 5, 7}, {0, 5, 1, 7}
    };

    /** The even orders of a tetrahedron's corners, which keep its handedness. */
    private static final int[][] EVEN_ORDERS = {
        {0, 1, 2, 3},
        {0, 2, 3, 1},
        {0, 3, 1, 2},
        {1, 0, 3, 2},
        {1, 2, 0, 3},
        {1, 3, 2, 0},
        {2, 0, 1, 3},
        {2, 1, 3, 0},
        {2, 3, 0, 1},
        {3, 0, 2, 1},
        {3, 1, 0, 2},
        {3, 2, 1, 0}
    };

    private static final int SIDE = CELLS + 2 * MARGIN + 1;

    private final Space space;
    private final Bounds box;
    private final boolean[] inside = new boolean[SIDE * SIDE * SIDE];
    private final Map<Edge, Integer> vertices = new HashMap<>();
    private final FloatList coordinates = new FloatList();
    private final IntList corners = new IntList();

    private record Edge(int in, int out) {}

    BoundaryMesher(Space space, Bounds box) {
        this.space = space;
        this.box = box;
    }

    Mesh run(Progress progress) {
        for (int node = 0; node < inside.length; node++) {
            boolean onRim = node % SIDE % (SIDE - 1) == 0
                    || node / SIDE % SIDE % (SIDE - 1) == 0
                    || node / SIDE / SIDE % (SIDE - 1) == 0;
            inside[node] = !onRim && space.contains(point(node));
        }
        int[] nodes = new int[4];
        for (int cube = 0; cube < inside.length - SIDE * SIDE - SIDE - 1; cube++) {
            if (cube % SIDE == 0) {
                progress.checkCancelled();
            }
            for (int[] tetrahedron : TETRAHEDRA) {
                int count = 0;
                for (int i = 0; i < nodes.length; i++) {
                    nodes[i] = cube
                            + (tetrahedron[i] & 1)
                            + (tetrahedron[i] >> 1 & 1) * SIDE
                            + (tetrahedron[i] >> 2) * SIDE * SIDE;
                    count += inside[nodes[i]] ? 1 : 0;
                }
                if (count % 4 != 0) {
                    cut(nodes, count);
                }
            }
        }
        return new Mesh(coordinates.toArray(), corners.toArray());
    }

    private void cut(int[] nodes, int count) {
        for (int[] order : EVEN_ORDERS) {
            int a = nodes[order[0]];
            int b = nodes[order[1]];
            int c = nodes[order[2]];
            int d = nodes[order[3]];
            if (count == 1 && inside[a]) {
                corners.add(vertex(a, b), vertex(a, c), vertex(a, d));
            } else if (count == 3 && !inside[a]) {
                corners.add(vertex(b, a), vertex(d, a), vertex(c, a));
            } else if (count == 2 && inside[a] && inside[b]) {
                corners.add(vertex(a, c), vertex(a, d), vertex(b, d));
                corners.add(vertex(a, c), vertex(b, d), vertex(b, c));
            } else {
                continue;
            }
            return;
        }
    }

    private int vertex(int in, int out) {
        return vertices.computeIfAbsent(new Edge(in, out), edge -> {
            double share = Math.max(CLEARANCE, Math.min(1 - CLEARANCE, space.boundary(point(in), point(out))));
            Triple place = point(in).plus(point(out).minus(point(in)).times(share));
            coordinates.add((float) place.x(), (float) place.y(), (float) place.z());
            return coordinates.size() / 3 - 1;
        });
    }

    /** Nodes sit half a cell off the box, whose floor is often a face of the space. */
    private Triple point(int node) {
        return new Triple(
                box.minX() + (node % SIDE - MARGIN + 0.5) * box.sizeX() / CELLS,
                box.minY() + (node / SIDE % SIDE - MARGIN + 0.5) * box.sizeY() / CELLS,
                box.minZ() + (node / SIDE / SIDE - MARGIN + 0.5) * box.sizeZ() / CELLS);
    }
}
