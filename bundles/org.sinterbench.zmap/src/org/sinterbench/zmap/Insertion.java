package org.sinterbench.zmap;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;

/** Adds the worst point to a Delaunay triangulation until none is past the tolerance (Garland and Heckbert, 1995). */
final class Insertion {
    /** The most points that are inserted. */
    static final int MAX_POINTS = 6_000_000;

    private final GridTriangles geometry;
    private final double tolerance;
    private final HalfEdges mesh = new HalfEdges();

    /**
     * A triangle's error as float bits, above its number. Entries for triangles that have since changed are skipped.
     */
    private final LongHeap queue = new LongHeap();

    private final IntList queuedErrors = new IntList();
    private final IntList worstNodes = new IntList();
    private final BitSet inserted = new BitSet();

    /** The triangles around the newest point, each of which has that point as its last corner. */
    private final IntList fan = new IntList();

    Insertion(HeightGrid grid, GridTriangles geometry, double tolerance) {
        this.geometry = geometry;
        this.tolerance = tolerance;
        int right = grid.x().count() - 1;
        int top = grid.y().count() - 1;
        int lower = mesh.set(add(), geometry.node(right, top), 0, geometry.node(right, 0));
        int upper = mesh.set(add(), 0, geometry.node(right, top), geometry.node(0, top));
        mesh.link(lower, upper);
        IntStream.range(0, 6).forEach(edge -> inserted.set(mesh.node(edge)));
        IntStream.of(lower + 1, lower + 2, upper + 1, upper + 2).forEach(edge -> mesh.link(edge, HalfEdges.NONE));
    }

    HalfEdges run(Progress progress) {
        measureFan();
        double firstError = 0;
        for (int points = 4; !queue.isEmpty(); ) {
            long entry = queue.removeLargest();
            int triangle = (int) entry;
            if (queuedErrors.get(triangle) == (int) (entry >> Integer.SIZE)) {
                double error = Float.intBitsToFloat(queuedErrors.get(triangle));
                firstError = Math.max(firstError, error);
                if (points % 256 == 0) {
                    progress.checkCancelled();
                    progress.report("Inserting points", (long) (1000 * Math.log(firstError / error)), (long)
                            (1000 * Math.log(firstError / tolerance)));
                }
                if (++points > MAX_POINTS) {
                    throw new InputException(
                            "This tolerance needs more than the limit of " + Numbers.counted(MAX_POINTS, "point")
                                    + ". Use a larger one: it may be below the grid's noise.");
                }
                int node = worstNodes.get(triangle);
                int holder = locate(node, triangle);
                if (!inserted.get(node)) {
                    inserted.set(node);
                    insert(holder, node);
                    restoreDelaunay();
                }
                if (IntStream.range(0, fan.size()).noneMatch(i -> fan.get(i) == triangle)) {
                    fan.add(triangle);
                }
                measureFan();
            }
        }
        return mesh;
    }

    /** Walks to the triangle that holds a node. That is the first, unless the node lies beside a sliver. */
    private int locate(int node, int triangle) {
        for (int side = 0; side < 3; side++) {
            int edge = 3 * triangle + side;
            if (geometry.turn(mesh.node(edge), mesh.node(HalfEdges.next(edge)), node) < 0) {
                return locate(node, mesh.twin(edge) / 3);
            }
        }
        return triangle;
    }

    private int add() {
        queuedErrors.add(0);
        worstNodes.add(HalfEdges.NONE);
        fan.add(mesh.triangleCount());
        return mesh.add();
    }

    /** Replaces a triangle, and its neighbour if the node lies on their edge, by a fan. */
    private void insert(int triangle, int node) {
        int on = HalfEdges.NONE;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            on = geometry.turn(mesh.node(edge), mesh.node(HalfEdges.next(edge)), node) == 0 ? edge : on;
        }
        int across = on == HalfEdges.NONE ? on : mesh.twin(on);
        int[] rim;
        if (on == HalfEdges.NONE) {
            rim = new int[] {3 * triangle, 3 * triangle + 1, 3 * triangle + 2};
        } else if (across == HalfEdges.NONE) {
            rim = new int[] {HalfEdges.next(on), HalfEdges.previous(on)};
        } else {
            rim = new int[] {
                HalfEdges.next(on), HalfEdges.previous(on), HalfEdges.next(across), HalfEdges.previous(across)
            };
        }
        int[] before = new int[3 * rim.length];
        for (int i = 0; i < rim.length; i++) {
            before[3 * i] = mesh.node(rim[i]);
            before[3 * i + 1] = mesh.node(HalfEdges.next(rim[i]));
            before[3 * i + 2] = mesh.twin(rim[i]);
        }
        fan.add(triangle);
        if (across != HalfEdges.NONE) {
            fan.add(across / 3);
        }
        while (fan.size() < rim.length) {
            add();
        }
        for (int i = 0; i < rim.length; i++) {
            mesh.link(mesh.set(fan.get(i), before[3 * i], before[3 * i + 1], node), before[3 * i + 2]);
            mesh.link(3 * fan.get(i) + 1, 3 * fan.get((i + 1) % rim.length) + 2);
        }
        if (rim.length == 2) {
            mesh.link(3 * fan.get(0) + 2, HalfEdges.NONE);
            mesh.link(3 * fan.get(1) + 1, HalfEdges.NONE);
        }
    }

    /** Flips the fan's outer edges while the point beyond one lies in its triangle's circle. */
    private void restoreDelaunay() {
        for (int i = 0; i < fan.size(); ) {
            int edge = 3 * fan.get(i);
            int twin = mesh.twin(edge);
            int a = mesh.node(edge);
            int b = mesh.node(edge + 1);
            int point = mesh.node(edge + 2);
            if (twin == HalfEdges.NONE || !geometry.inCircle(a, b, point, mesh.node(HalfEdges.previous(twin)))) {
                i++;
                continue;
            }
            int beyond = mesh.node(HalfEdges.previous(twin));
            int fromA = mesh.twin(HalfEdges.next(twin));
            int toB = mesh.twin(HalfEdges.previous(twin));
            int fromB = mesh.twin(edge + 1);
            int other = mesh.set(twin / 3, beyond, b, point);
            mesh.set(fan.get(i), a, beyond, point);
            mesh.link(edge, fromA);
            mesh.link(edge + 1, other + 2);
            mesh.link(other, toB);
            mesh.link(other + 1, fromB);
            fan.add(twin / 3);
        }
    }

    private void measureFan() {
        while (!fan.isEmpty()) {
            int triangle = fan.removeLast();
            double error = geometry.largestError(
                    mesh.node(3 * triangle), mesh.node(3 * triangle + 1), mesh.node(3 * triangle + 2), tolerance);
            int worst = geometry.worstNode();
            for (int edge = 3 * triangle; edge < 3 * triangle + 3 && error <= tolerance; edge++) {
                error = geometry.finHeight(
                        mesh.node(edge),
                        mesh.node(HalfEdges.next(edge)),
                        mesh.node(HalfEdges.previous(edge)),
                        tolerance);
                // Were both nodes in the triangulation, they would be joined and no edge could pass between them.
                worst = error > 0 && inserted.get(geometry.worstNode()) ? geometry.otherNode() : geometry.worstNode();
            }
            int bits = error > tolerance ? Math.max(1, Float.floatToRawIntBits((float) error)) : 0;
            queuedErrors.set(triangle, bits);
            worstNodes.set(triangle, worst);
            if (bits != 0) {
                queue.add((long) bits << Integer.SIZE | triangle);
            }
        }
    }
}
