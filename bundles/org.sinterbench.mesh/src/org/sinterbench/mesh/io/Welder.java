package org.sinterbench.mesh.io;

import java.util.Arrays;
import org.sinterbench.mesh.Mesh;

/** Builds an indexed mesh from loose corners, joining those with equal coordinates in an open-addressed table. */
final class Welder {
    static final int MAX_TRIANGLES = 100_000_000;
    static final String TOO_MANY = "the mesh has more than the limit of 100,000,000 facets";
    static final String COORDINATE_RANGE = "a number between -1e9 and 1e9";

    private static final float MAX_COORDINATE = 1e9f;

    private float[] coordinates;
    private int coordinateCount;
    private int[] corners;
    private int cornerCount;

    /** Where each vertex ends in {@link #coordinates}; zero marks a free slot. At most half are taken. */
    private int[] slots;

    private int hashShift;

    /** Makes room for a closed mesh of that many triangles. More may be added. */
    Welder(int expectedTriangles) {
        int vertices = expectedTriangles / 2 + expectedTriangles / 64 + 64;
        coordinates = new float[3 * vertices];
        corners = new int[3 * expectedTriangles];
        makeSlots();
    }

    /** False for NaN too. */
    static boolean inRange(float coordinate) {
        return coordinate >= -MAX_COORDINATE && coordinate <= MAX_COORDINATE;
    }

    int triangleCount() {
        return cornerCount / 3;
    }

    /** Adds the next corner, which must be {@link #inRange}. */
    void add(float x, float y, float z) {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, cornerCount + cornerCount / 2 + 3);
        }
        // Adding zero turns -0 into 0, so that both hash alike.
        corners[cornerCount++] = vertexEnd(x + 0f, y + 0f, z + 0f) / 3 - 1;
    }

    Mesh toMesh() {
        slots = null;
        return new Mesh(
                Arrays.copyOf(coordinates, coordinateCount),
                cornerCount == corners.length ? corners : Arrays.copyOf(corners, cornerCount));
    }

    private int vertexEnd(float x, float y, float z) {
        int slot = firstSlot(x, y, z);
        for (int end = slots[slot]; end != 0; end = slots[slot]) {
            if (coordinates[end - 3] == x && coordinates[end - 2] == y && coordinates[end - 1] == z) {
                return end;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        coordinates[coordinateCount++] = x;
        coordinates[coordinateCount++] = y;
        coordinates[coordinateCount++] = z;
        slots[slot] = coordinateCount;
        if (coordinateCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, coordinateCount + coordinateCount / 6 * 3);
            makeSlots();
        }
        return coordinateCount;
    }

    private int firstSlot(float x, float y, float z) {
        long hash = Float.floatToRawIntBits(x) * 0x9E3779B97F4A7C15L
                + Float.floatToRawIntBits(y) * 0xC2B2AE3D27D4EB4FL
                + Float.floatToRawIntBits(z) * 0xD6E8FEB86659FD93L;
        return (int) (hash >>> hashShift);
    }

    private void makeSlots() {
        slots = new int[Integer.highestOneBit(coordinates.length / 3) << 2];
        hashShift = Long.numberOfLeadingZeros(slots.length - 1L);
        for (int at = 0; at < coordinateCount; at += 3) {
            int slot = firstSlot(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = at + 3;
        }
    }
}
