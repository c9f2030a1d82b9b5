package org.sinterbench.zmap;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;

/**
 * Takes out points that later ones have made needless. A point goes if the hole around it has any triangulation within
 * the tolerance; two neighbours become one if a fan from a point between them is within it. The triangles then follow
 * the surface's shape rather than Delaunay's rule.
 */
final class Thinning {
    /** Larger holes are seldom closable, and take cubic time to try. */
    private static final int LARGEST_HOLE = 12;

    private static final int UNKNOWN = -2;
    private static final int IMPOSSIBLE = -1;

    private final HalfEdges mesh;
    private final GridTriangles geometry;
    private final double tolerance;

    /** The hole's nodes counter-clockwise, the edge outside each one's side, and the triangles that fill it now. */
    private final IntList rim = new IntList();

    private final IntList outside = new IntList();
    private final IntList freed = new IntList();

    /** For the part of the hole from rim node i to j, the third node of the triangle on their chord. */
    private final int[] apexes = new int[(LARGEST_HOLE + 1) * (LARGEST_HOLE + 1)];

    /** The nodes whose surroundings have not changed since they were last tried. */
    private final BitSet tried = new BitSet();

    private int removed;

    Thinning(HalfEdges mesh, GridTriangles geometry, double tolerance) {
        this.mesh = mesh;
        this.geometry = geometry;
        this.tolerance = tolerance;
    }

    /** One pass is enough: each change makes its neighbours due again, and a second finds about one point in 1,000. */
    void run(Progress progress) {
        int edges = 3 * mesh.triangleCount();
        for (int edge = 0; edge < edges; edge++) {
            if (edge % 1024 == 0) {
                progress.checkCancelled();
                progress.report("Removing points", edge, edges);
            }
            int node = mesh.node(edge);
            if (node != HalfEdges.NONE && !tried.get(node)) {
                tried.set(node);
                thinAround(edge);
            }
        }
    }

    private void thinAround(int start) {
        int first = start;
        while (mesh.twin(first) != HalfEdges.NONE && HalfEdges.next(mesh.twin(first)) != start) {
            first = HalfEdges.next(mesh.twin(first));
        }
        if (remove(first) || mesh.twin(first) == HalfEdges.NONE) {
            return;
        }
        int edge = first;
        do {
            if (tried.get(mesh.node(HalfEdges.next(edge))) && merge(edge)) {
                return;
            }
            edge = mesh.twin(HalfEdges.previous(edge));
        } while (edge != first);
    }

    /** Tries to remove the node at which an edge starts. On the border, that must be its most clockwise edge. */
    private boolean remove(int first) {
        clear();
        int last = addSides(first, first);
        if (mesh.twin(first) == HalfEdges.NONE) {
            rim.add(mesh.node(HalfEdges.previous(last)));
            outside.add(HalfEdges.NONE);
            if (geometry.turn(rim.get(0), mesh.node(first), rim.get(rim.size() - 1)) != 0) {
                return false;
            }
        }
        if (rim.size() > LARGEST_HOLE) {
            return false;
        }
        removed = mesh.node(first);
        Arrays.fill(apexes, 0, rim.size() * (LARGEST_HOLE + 1), UNKNOWN);
        if (!closes(0, rim.size() - 1)) {
            return false;
        }
        mesh.link(fill(0, rim.size() - 1), outside.get(rim.size() - 1));
        finish();
        return true;
    }

    /** Tries to replace both ends of an edge, which starts inside the grid, by one node between them. */
    private boolean merge(int edge) {
        int twin = mesh.twin(edge);
        clear();
        addSides(mesh.twin(HalfEdges.previous(edge)), HalfEdges.next(twin));
        int beyond = mesh.twin(HalfEdges.previous(twin));
        if (beyond == HalfEdges.NONE
                || mesh.twin(HalfEdges.previous(addSides(beyond, HalfEdges.next(edge)))) == HalfEdges.NONE) {
            return false;
        }
        freed.add(edge / 3, twin / 3);
        int middle = geometry.between(mesh.node(edge), mesh.node(twin));
        int count = rim.size();
        for (int i = 0; i < count; i++) {
            int from = rim.get(i);
            int to = rim.get((i + 1) % count);
            if (geometry.turn(from, to, middle) <= 0
                    || geometry.misses(from, to, middle, mesh.node(edge), tolerance)
                    || geometry.misses(from, to, middle, mesh.node(twin), tolerance)) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            if (!geometry.follows(rim.get(i), middle, tolerance)) {
                return false;
            }
        }
        for (int i = 0; i < count; i++) {
            if (!geometry.fits(rim.get(i), rim.get((i + 1) % count), middle, tolerance)) {
                return false;
            }
        }
        int[] fan = IntStream.range(0, count).map(i -> freed.removeLast()).toArray();
        for (int i = 0; i < count; i++) {
            mesh.link(mesh.set(fan[i], rim.get(i), rim.get((i + 1) % count), middle), outside.get(i));
            mesh.link(3 * fan[i] + 1, 3 * fan[(i + 1) % count] + 2);
        }
        tried.clear(middle);
        finish();
        return true;
    }

    private void clear() {
        rim.truncate(0);
        outside.truncate(0);
        freed.truncate(0);
    }

    /**
     * Adds the far sides of a node's triangles, counter-clockwise up to an edge or the border. Returns the last edge.
     */
    private int addSides(int first, int end) {
        for (int edge = first; ; ) {
            rim.add(mesh.node(HalfEdges.next(edge)));
            outside.add(mesh.twin(HalfEdges.next(edge)));
            freed.add(edge / 3);
            int following = mesh.twin(HalfEdges.previous(edge));
            if (following == end || following == HalfEdges.NONE) {
                return edge;
            }
            edge = following;
        }
    }

    /** Triangles that all turn left and whose edges cancel out to the rim cover the hole exactly once. */
    private boolean closes(int from, int to) {
        int slot = from * (LARGEST_HOLE + 1) + to;
        if (to - from > 1 && apexes[slot] == UNKNOWN) {
            apexes[slot] = IMPOSSIBLE;
            boolean isSide = to - from == rim.size() - 1 && outside.get(to) != HalfEdges.NONE;
            if (!isSide && !geometry.follows(rim.get(from), rim.get(to), tolerance)) {
                return false;
            }
            for (int apex = from + 1; apex < to && apexes[slot] == IMPOSSIBLE; apex++) {
                if (apexes[from * (LARGEST_HOLE + 1) + apex] != IMPOSSIBLE
                        && apexes[apex * (LARGEST_HOLE + 1) + to] != IMPOSSIBLE
                        && geometry.turn(rim.get(from), rim.get(apex), rim.get(to)) > 0
                        && !geometry.misses(rim.get(from), rim.get(apex), rim.get(to), removed, tolerance)
                        && closes(from, apex)
                        && closes(apex, to)
                        && geometry.fits(rim.get(from), rim.get(apex), rim.get(to), tolerance)) {
                    apexes[slot] = apex;
                }
            }
        }
        return apexes[slot] != IMPOSSIBLE;
    }

    /** Builds what {@link #closes} found, and returns the edge on the chord. */
    private int fill(int from, int to) {
        int apex = apexes[from * (LARGEST_HOLE + 1) + to];
        int edge = mesh.set(freed.removeLast(), rim.get(from), rim.get(apex), rim.get(to));
        mesh.link(edge, apex - from == 1 ? outside.get(from) : fill(from, apex));
        mesh.link(edge + 1, to - apex == 1 ? outside.get(apex) : fill(apex, to));
        return edge + 2;
    }

    private void finish() {
        while (!freed.isEmpty()) {
            mesh.set(freed.removeLast(), HalfEdges.NONE, HalfEdges.NONE, HalfEdges.NONE);
        }
        for (int i = 0; i < rim.size(); i++) {
            tried.clear(rim.get(i));
        }
    }
}
