package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/** A mesh that is being changed. Facets keep their numbers: one that is removed is left with equal corners. */
final class Draft {
    /** A mark on a facet that now faces the other way than in the file. */
    static final int TURNED = 1;
    /** A mark on a facet that was not in the file. */
    static final int ADDED = 2;
    /** A mark on a facet that the file held once for each direction. */
    static final int TWO_SIDED = 4;

    /** Points nearer than this share of the mesh's diagonal are meant to be one. */
    private static final double SAME_POINT = 1e-5;
    /** Keeps far-off debris, which swells the diagonal, from welding the detail of a part. In mm. */
    private static final double LARGEST_TOLERANCE = 0.01;
    /** How many steps of single precision an exporter's arithmetic may be off. */
    private static final int ROUNDING_STEPS = 4;
    /** A facet has no area if the squared sine of its first angle is below this. */
    private static final double COLLINEAR = 1e-22;

    float[] xyz;
    int[] corners;
    int vertexCount;
    int facetCount;
    /** How far, in mm, rounding alone may part two points. */
    final double rounding;
    /** The distance, in mm, within which points count as the same. */
    final double tolerance;

    private byte[] marks;
    private Edges edges;
    private Shells shells;
    private int[] withoutArea;
    private boolean ownsCorners;

    Draft(Mesh mesh) {
        xyz = mesh.coordinates();
        corners = mesh.corners();
        vertexCount = mesh.vertexCount();
        facetCount = mesh.triangleCount();
        marks = new byte[facetCount];
        Bounds box = mesh.bounds();
        double farthest = Math.max(Math.abs(box.centerX()), Math.max(Math.abs(box.centerY()), Math.abs(box.centerZ())));
        rounding = ROUNDING_STEPS * Math.ulp((float) (farthest + box.diagonal() / 2));
        tolerance = Math.max(rounding, Math.min(LARGEST_TOLERANCE, SAME_POINT * box.diagonal()));
    }

    /** Divides by 3 with a multiplication, which the quick compiler does not do by itself. */
    static int facetOf(int side) {
        return (int) (side * 0xAAAAAAABL >>> 33);
    }

    static int next(int side) {
        return side - 3 * facetOf(side) == 2 ? side - 2 : side + 1;
    }

    static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    /** Names a directed edge in a map. The odd factor keeps keys distinct and spreads their hash codes. */
    static long key(int from, int to) {
        return ((long) from << Integer.SIZE | to) * 0x9E3779B97F4A7C15L;
    }

    static long undirectedKey(int a, int b) {
        return key(Math.min(a, b), Math.max(a, b));
    }

    int from(int side) {
        return corners[side];
    }

    int to(int side) {
        return corners[next(side)];
    }

    int apex(int side) {
        return corners[previous(side)];
    }

    Vec point(int vertex) {
        return new Vec(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
    }

    /** A facet's normal, as long as twice its area. */
    Vec normal(int facet) {
        Vec a = point(corners[3 * facet]);
        return point(corners[3 * facet + 1])
                .minus(a)
                .cross(point(corners[3 * facet + 2]).minus(a));
    }

    boolean isCollapsed(int facet) {
        int a = corners[3 * facet];
        int b = corners[3 * facet + 1];
        int c = corners[3 * facet + 2];
        return a == b || b == c || c == a;
    }

    /** Lists the facets whose corners lie on one line, collapsed ones included. */
    int[] withoutArea() {
        if (withoutArea == null) {
            withoutArea = findWithoutArea();
        }
        return withoutArea;
    }

    private int[] findWithoutArea() {
        IntList found = new IntList();
        float[] p = xyz;
        for (int facet = 0; facet < facetCount; facet++) {
            int a = 3 * corners[3 * facet];
            int b = 3 * corners[3 * facet + 1];
            int c = 3 * corners[3 * facet + 2];
            double ux = (double) p[b] - p[a];
            double uy = (double) p[b + 1] - p[a + 1];
            double uz = (double) p[b + 2] - p[a + 2];
            double vx = (double) p[c] - p[a];
            double vy = (double) p[c + 1] - p[a + 1];
            double vz = (double) p[c + 2] - p[a + 2];
            double x = uy * vz - uz * vy;
            double y = uz * vx - ux * vz;
            double z = ux * vy - uy * vx;
            if (x * x + y * y + z * z <= COLLINEAR * (ux * ux + uy * uy + uz * uz) * (vx * vx + vy * vy + vz * vz)) {
                found.add(facet);
            }
        }
        return found.toArray();
    }

    /** The edges as they are now. A result stays usable for the facets that were there, while others are added. */
    Edges edges() {
        if (edges == null) {
            edges = new Edges(corners, facetCount, vertexCount);
        }
        return edges;
    }

    Shells shells() {
        if (shells == null) {
            shells = new Shells(this);
        }
        return shells;
    }

    boolean isUnchanged() {
        return !ownsCorners;
    }

    boolean has(int facet, int mark) {
        return (marks[facet] & mark) != 0;
    }

    void mark(int facet, int mark) {
        marks[facet] |= (byte) mark;
    }

    int addVertex(Vec point) {
        if (3 * vertexCount == xyz.length) {
            xyz = Arrays.copyOf(xyz, 3 * grown(vertexCount));
        }
        xyz[3 * vertexCount] = (float) point.x() + 0f;
        xyz[3 * vertexCount + 1] = (float) point.y() + 0f;
        xyz[3 * vertexCount + 2] = (float) point.z() + 0f;
        return vertexCount++;
    }

    void addFacet(int a, int b, int c) {
        beginChange();
        marks[facetCount] = ADDED;
        corners[3 * facetCount] = a;
        corners[3 * facetCount + 1] = b;
        corners[3 * facetCount + 2] = c;
        facetCount++;
    }

    void remove(int facet) {
        beginChange();
        corners[3 * facet + 1] = corners[3 * facet];
    }

    void turn(int facet) {
        beginChange();
        int second = corners[3 * facet + 1];
        corners[3 * facet + 1] = corners[3 * facet + 2];
        corners[3 * facet + 2] = second;
        marks[facet] ^= TURNED;
    }

    /** Replaces each vertex by its entry. */
    void rename(int[] target) {
        beginChange();
        for (int side = 0; side < 3 * facetCount; side++) {
            corners[side] = target[corners[side]];
        }
    }

    /** Puts vertices on sides, each side's in order from its start, and divides the facets to suit. */
    void split(SortedMap<Integer, int[]> verticesOfSide) {
        Map<Integer, Integer> moved = new HashMap<>();
        for (Map.Entry<Integer, int[]> entry : verticesOfSide.entrySet()) {
            int side = moved.getOrDefault(entry.getKey(), entry.getKey());
            int following = next(entry.getKey());
            for (int vertex : entry.getValue()) {
                addFacet(vertex, to(side), apex(side));
                corners[next(side)] = vertex;
                side = 3 * (facetCount - 1);
                // The new facet has taken over the side that follows; the one before stays where it is.
                moved.put(following, side + 1);
            }
        }
    }

    /** Leaves out removed facets and unused vertices. */
    Mesh toMesh() {
        int[] kept = new int[3 * facetCount];
        int[] numberFromOne = new int[vertexCount];
        float[] points = new float[3 * vertexCount];
        int sides = 0;
        int used = 0;
        for (int facet = 0; facet < facetCount; facet++) {
            if (isCollapsed(facet)) {
                continue;
            }
            for (int side = 3 * facet; side < 3 * facet + 3; side++) {
                int vertex = corners[side];
                if (numberFromOne[vertex] == 0) {
                    System.arraycopy(xyz, 3 * vertex, points, 3 * used, 3);
                    numberFromOne[vertex] = ++used;
                }
                kept[sides++] = numberFromOne[vertex] - 1;
            }
        }
        return new Mesh(
                used == vertexCount ? points : Arrays.copyOf(points, 3 * used),
                sides == kept.length ? kept : Arrays.copyOf(kept, sides));
    }

    /** Stops sharing the source's corners, and leaves room for one more facet. */
    private void beginChange() {
        edges = null;
        shells = null;
        withoutArea = null;
        if (!ownsCorners || facetCount == marks.length) {
            marks = Arrays.copyOf(marks, grown(facetCount));
            corners = Arrays.copyOf(corners, 3 * marks.length);
            ownsCorners = true;
        }
    }

    private static int grown(int count) {
        return count + count / 16 + 64;
    }
}
