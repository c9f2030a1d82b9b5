package org.sinterbench.mesh.io;

import java.util.Arrays;
import org.sinterbench.mesh.Mesh;

/**
 * Builds an indexed mesh from loose corners, joining those with equal coordinates. The table is hand-written because a
 * map of boxed keys would make an object for every corner.
 */
final class Welder {
    static final int MAX_TRIANGLES = 100_000_000;
    static final String TOO_MANY = "the mesh has more than the limit of 100,000,000 facets";
    static final String TOO_MANY_VERTICES = "the mesh has more than the limit of 100,000,000 vertices";
    static final String COORDINATE_RANGE = "a number between -1e9 and 1e9";

    private static final float MAX_COORDINATE = 1e9f;
    private static final int BATCH_CORNERS = 192;

    private final Corners pending = new Corners(BATCH_CORNERS);
    private final int[] fetched = new int[BATCH_CORNERS];

    private float[] coordinates;
    private int vertexCount;
    private int[] corners;
    private int cornerCount;

    /**
     * At most half full. The top {@link #slotBits} of a hash pick a slot, which holds the rest of the hash above one
     * more than the vertex's index, or zero if it is free.
     */
    private int[] slots;

    private int slotBits;

    /** Corners that are ready to be joined. Any thread may make them. */
    static final class Corners {
        private final float[] points;
        private final int[] hashes;
        private int size;

        Corners(int capacity) {
            points = new float[3 * capacity];
            hashes = new int[capacity];
        }

        /** Adds a corner, which must be {@link Welder#inRange}. */
        void add(float x, float y, float z) {
            // Adding zero turns -0 into 0, so that both hash alike.
            points[3 * size] = x + 0f;
            points[3 * size + 1] = y + 0f;
            points[3 * size + 2] = z + 0f;
            hashes[size] = hash(points, 3 * size);
            size++;
        }
    }

    /** Makes room for a closed mesh of that many triangles. More may be added. */
    Welder(int expectedTriangles) {
        corners = new int[3 * expectedTriangles];
        coordinates = new float[3 * (expectedTriangles / 2 + expectedTriangles / 64 + 2 * BATCH_CORNERS)];
        makeSlots();
    }

    /** False for NaN too. */
    static boolean inRange(float coordinate) {
        return Math.abs(coordinate) <= MAX_COORDINATE;
    }

    int triangleCount() {
        return (cornerCount + pending.size) / 3;
    }

    /** Adds the next corner, which must be {@link #inRange}. */
    void add(float x, float y, float z) {
        pending.add(x, y, z);
        if (pending.size == BATCH_CORNERS) {
            weldPending();
        }
    }

    void addAll(Corners next) {
        weldPending();
        for (int from = 0; from < next.size; from += BATCH_CORNERS) {
            weld(next, from, Math.min(BATCH_CORNERS, next.size - from));
        }
    }

    Mesh toMesh() {
        weldPending();
        slots = null;
        return new Mesh(
                Arrays.copyOf(coordinates, 3 * vertexCount),
                cornerCount == corners.length ? corners : Arrays.copyOf(corners, cornerCount));
    }

    private void weldPending() {
        weld(pending, 0, pending.size);
        pending.size = 0;
    }

    private void weld(Corners source, int from, int batchSize) {
        float[] points = source.points;
        int[] hashes = source.hashes;
        if (cornerCount + batchSize > corners.length) {
            corners = Arrays.copyOf(corners, cornerCount + cornerCount / 2 + batchSize);
        }
        if (3 * (vertexCount + batchSize) > coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 3 * (vertexCount + vertexCount / 2 + batchSize));
            makeSlots();
        }
        // Only warms the cache. In a loop without branches the misses overlap, instead of being waited for in turn.
        for (int i = 0; i < batchSize; i++) {
            fetched[i] = slots[hashes[from + i] >>> (Integer.SIZE - slotBits)];
        }
        for (int i = from; i < from + batchSize; i++) {
            corners[cornerCount++] = vertexAt(points[3 * i], points[3 * i + 1], points[3 * i + 2], hashes[i]);
        }
    }

    private int vertexAt(float x, float y, float z, int hash) {
        int mask = slots.length - 1;
        int tag = hash << slotBits;
        int slot = hash >>> (Integer.SIZE - slotBits);
        for (int entry = slots[slot]; entry != 0; entry = slots[slot]) {
            int vertex = (entry & mask) - 1;
            if ((entry & ~mask) == tag
                    && coordinates[3 * vertex] == x
                    && coordinates[3 * vertex + 1] == y
                    && coordinates[3 * vertex + 2] == z) {
                return vertex;
            }
            slot = (slot + 1) & mask;
        }
        coordinates[3 * vertexCount] = x;
        coordinates[3 * vertexCount + 1] = y;
        coordinates[3 * vertexCount + 2] = z;
        slots[slot] = tag | (vertexCount + 1);
        return vertexCount++;
    }

    private static int hash(float[] points, int at) {
        long mixed = Float.floatToRawIntBits(points[at]) * 0x9E3779B97F4A7C15L
                + Float.floatToRawIntBits(points[at + 1]) * 0xC2B2AE3D27D4EB4FL
                + Float.floatToRawIntBits(points[at + 2]) * 0xD6E8FEB86659FD93L;
        return (int) ((mixed ^ mixed >>> Integer.SIZE) * 0x9E3779B97F4A7C15L >>> Integer.SIZE);
    }

    /** Sizes the table for {@link #coordinates}, and enters the vertices again, each under its old index. */
    private void makeSlots() {
        slots = new int[Integer.highestOneBit(coordinates.length / 3) << 2];
        slotBits = Integer.numberOfTrailingZeros(slots.length);
        int end = 3 * vertexCount;
        vertexCount = 0;
        for (int at = 0; at < end; at += 3) {
            vertexAt(coordinates[at], coordinates[at + 1], coordinates[at + 2], hash(coordinates, at));
        }
    }
}
