package org.sinterbench.samples;

import java.util.Arrays;
import java.util.Collections;
import org.sinterbench.mesh.Mesh;

/**
 * A body-centred cubic lattice. Each node is an octahedron whose faces look along the body diagonals, struts join those
 * faces, and subdivision rounds it all.
 */
final class Lattice {
    /** In half cells. */
    private static final int[] SIZE = {6, 4, 4};

    private static final double HALF_CELL = 8;
    private static final double NODE_RADIUS = 3.4;

    /** The lowest nodes are flattened this far below their centres, to stand on the plate. */
    private static final double FOOT_DEPTH = 1;

    private Lattice() {}

    static Mesh mesh() {
        Surface cage = new Surface();
        for (int z = 0; z <= SIZE[2]; z++) {
            for (int y = z % 2; y <= SIZE[1]; y += 2) {
                for (int x = z % 2; x <= SIZE[0]; x += 2) {
                    for (int octant = 0; octant < 8; octant++) {
                        addFace(
                                cage,
                                new Vertex(x, y, z),
                                new Vertex((octant & 1) * 2 - 1, (octant & 2) - 1, (octant & 4) / 2 - 1));
                    }
                }
            }
        }
        return cage.smoothed().smoothed().toMesh(at -> new Vertex(at.x(), at.y(), Math.max(0, at.z() + FOOT_DEPTH)));
    }

    /** Adds a node's face, or where a strut leaves it, the three of the strut's six triangles that rest on it. */
    private static void addFace(Surface cage, Vertex node, Vertex diagonal) {
        Vertex other = node.plus(diagonal);
        boolean strut = inBlock(other.x(), 0) && inBlock(other.y(), 1) && inBlock(other.z(), 2);
        Vertex[] arms = {new Vertex(diagonal.x(), 0, 0), new Vertex(0, diagonal.y(), 0), new Vertex(0, 0, diagonal.z())
        };
        if (diagonal.x() * diagonal.y() * diagonal.z() < 0) {
            Collections.reverse(Arrays.asList(arms));
        }
        for (int i = 0; i < (strut ? 3 : 1); i++) {
            Vertex third = arms[(i + 2) % 3];
            cage.add(
                    tip(node, arms[i]),
                    tip(node, arms[(i + 1) % 3]),
                    strut ? tip(other, third.times(-1)) : tip(node, third));
        }
    }

    private static boolean inBlock(double position, int axis) {
        return position >= 0 && position <= SIZE[axis];
    }

    private static Vertex tip(Vertex node, Vertex arm) {
        return node.times(HALF_CELL).plus(arm.times(NODE_RADIUS));
    }
}
