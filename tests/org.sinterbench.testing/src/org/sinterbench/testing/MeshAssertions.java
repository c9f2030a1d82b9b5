package org.sinterbench.testing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.sinterbench.mesh.Mesh;

/** Checks on meshes that share no code with the product. */
public final class MeshAssertions {
    private MeshAssertions() {}

    /** Asserts that every edge is used once in each direction, and that the mesh faces outward. */
    public static void assertClosed(Mesh mesh) {
        int[] corners = mesh.corners();
        long[] forward = new long[corners.length];
        long[] backward = new long[corners.length];
        for (int i = 0; i < corners.length; i++) {
            int next = corners[i % 3 == 2 ? i - 2 : i + 1];
            forward[i] = (long) corners[i] << Integer.SIZE | next;
            backward[i] = (long) next << Integer.SIZE | corners[i];
        }
        Arrays.sort(forward);
        Arrays.sort(backward);
        assertArrayEquals(forward, backward, "edges without a partner");
        assertEquals(forward.length, Arrays.stream(forward).distinct().count(), "distinct directed edges");
        assertTrue(mesh.volume() > 0, "volume " + mesh.volume());
    }
}
