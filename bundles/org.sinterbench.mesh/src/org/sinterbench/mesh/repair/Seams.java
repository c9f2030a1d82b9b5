package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;

/** Closes cracks. Only vertices on open edges are touched, so a sound region never moves. */
final class Seams {
    /** Beyond the tolerance, a vertex moves by at most this share of its shortest open edge. */
    private static final double EDGE_SHARE = 0.25;

    /** Beyond this product of inward directions, two rims lie side by side: a thin wall's end, not a crack. */
    private static final double SIDE_BY_SIDE = 3.9;

    private final Draft draft;
    private final Progress progress;
    /** The vertices that were merged into others. */
    final BitSet welded = new BitSet();
    /** The farthest, in mm, that a vertex has moved in one step. */
    double widestCrack;

    Seams(Draft draft, Progress progress) {
        this.draft = draft;
        this.progress = progress;
    }

    /** Joins all vertices with equal coordinates, as saving to STL does. */
    void weldEqual() {
        int[] slots = new int[Integer.highestOneBit(draft.vertexCount + 1) << 2];
        int[] target = new int[draft.vertexCount];
        float[] p = draft.xyz;
        boolean changed = false;
        for (int vertex = 0; vertex < target.length; vertex++) {
            int at = 3 * vertex;
            long mixed = Draft.key(Float.floatToRawIntBits(p[at] + 0f), 0)
                    + Draft.key(0, Float.floatToRawIntBits(p[at + 1] + 0f));
            int slot = (int) (Draft.key(0, Long.hashCode(mixed) + Float.floatToRawIntBits(p[at + 2] + 0f))
                            >>> Integer.SIZE)
                    & slots.length - 1;
            while (slots[slot] != 0 && !isAt(p, 3 * (slots[slot] - 1), at)) {
                slot = slot + 1 & slots.length - 1;
            }
            if (slots[slot] == 0) {
                slots[slot] = vertex + 1;
            }
            target[vertex] = slots[slot] - 1;
            changed |= target[vertex] != vertex;
        }
        if (changed) {
            draft.rename(target);
        }
    }

    /** Joins what differs by rounding first, so that true edges shorter than the tolerance survive where they can. */
    void weldWithinTolerance() {
        weld(draft.rounding);
        weld(draft.tolerance);
    }

    /** Merges each vertex of an open edge into an earlier one within reach. */
    void weld(double reach) {
        int[] border = borderVertices();
        if (border.length == 0) {
            return;
        }
        int[] position = new int[draft.vertexCount];
        for (int i = 0; i < border.length; i++) {
            position[border[i]] = i;
        }
        double[] limits = new double[border.length];
        Arrays.fill(limits, reach);
        Vec[] inward = new Vec[border.length];
        Arrays.fill(inward, Vec.ZERO);
        if (reach > draft.tolerance) {
            survey(position, limits, inward);
        }
        PointTree tree = new PointTree(border.length, i -> draft.point(border[i]));
        int[] keepers = new int[border.length];
        Arrays.setAll(keepers, i -> i);
        boolean changed = false;
        for (int keeper = 0; keeper < border.length; keeper++) {
            if (keepers[keeper] != keeper) {
                continue;
            }
            progress.checkCancelled();
            Vec place = draft.point(border[keeper]);
            IntList near = tree.near(limits[keeper], place);
            for (int i = 0; i < near.size(); i++) {
                int other = near.get(i);
                double distance = place.distance(draft.point(border[other]));
                if (other > keeper
                        && keepers[other] == other
                        && distance <= Math.min(limits[keeper], limits[other])
                        && inward[keeper].dot(inward[other]) < SIDE_BY_SIDE) {
                    keepers[other] = keeper;
                    welded.set(border[other]);
                    widestCrack = Math.max(widestCrack, distance);
                    changed = true;
                }
            }
        }
        if (changed) {
            int[] target = new int[draft.vertexCount];
            Arrays.setAll(
                    target, vertex -> border[position[vertex]] == vertex ? border[keepers[position[vertex]]] : vertex);
            draft.rename(target);
        }
    }

    /**
     * Divides each open edge at the border vertices that lie on it, and returns how many there were.
     *
     * @param reach how far from the edge such a vertex may lie
     * @param clearance how far from the edge's ends it must lie
     */
    int closeJunctions(double reach, double clearance) {
        int[] border = borderVertices();
        if (border.length == 0) {
            return 0;
        }
        PointTree tree = new PointTree(border.length, i -> draft.point(border[i]));
        SortedMap<Integer, int[]> splits = new TreeMap<>();
        int count = 0;
        for (int side : draft.edges().open.toArray()) {
            progress.checkCancelled();
            Vec start = draft.point(draft.from(side));
            Vec end = draft.point(draft.to(side));
            Vec direction = end.minus(start).unit();
            double length = start.distance(end);
            SortedMap<Double, Integer> stops = new TreeMap<>();
            IntList near = tree.near(reach, start, end);
            for (int i = 0; i < near.size(); i++) {
                int vertex = border[near.get(i)];
                Vec offset = draft.point(vertex).minus(start);
                double along = offset.dot(direction);
                if (along > clearance
                        && along < length - clearance
                        && vertex != draft.apex(side)
                        && offset.cross(direction).length() <= reach) {
                    stops.put(along, vertex);
                }
            }
            if (!stops.isEmpty()) {
                splits.put(
                        side,
                        stops.values().stream().mapToInt(Integer::intValue).toArray());
                count += stops.size();
            }
        }
        draft.split(splits);
        return count;
    }

    private static boolean isAt(float[] p, int a, int b) {
        return p[a] == p[b] && p[a + 1] == p[b + 1] && p[a + 2] == p[b + 2];
    }

    private int[] borderVertices() {
        BitSet border = new BitSet();
        for (int side : draft.edges().open.toArray()) {
            border.set(draft.from(side));
            border.set(draft.to(side));
        }
        return border.isEmpty() ? new int[0] : border.stream().toArray();
    }

    /** For each border vertex, lowers its limit to suit its open edges, and adds up their unit directions inward. */
    private void survey(int[] position, double[] limits, Vec[] inward) {
        for (int side : draft.edges().open.toArray()) {
            Vec edge = draft.point(draft.to(side)).minus(draft.point(draft.from(side)));
            Vec direction = draft.normal(side / 3).cross(edge).unit();
            for (int end : new int[] {position[draft.from(side)], position[draft.to(side)]}) {
                limits[end] = Math.min(limits[end], EDGE_SHARE * edge.length());
                inward[end] = inward[end].plus(direction);
            }
        }
    }
}
