package org.sinterbench.mesh.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.repair.Shells.Shell;

/**
 * Sorts out edges with more than two facets. Sides are paired so that each pair encloses material, and every pair but
 * one gets a vertex of its own on the edge. Nothing moves, yet each edge then has two facets, even in an STL file.
 */
final class Crowds {
    /** Facets within this angle, in radians, about an edge coincide, and each stays with the material behind it. */
    private static final double COINCIDENT = 1e-4;
    /** Keeps new vertices off the simple fractions of an edge, where others may already be. */
    private static final double STAGGER = 0.137;

    private final Draft draft;
    private final Edges edges;
    private final Shells shells;
    /** For each crowded edge, its sides in pairs and then at most one alone. */
    private final List<List<int[]>> groups = new ArrayList<>();

    Crowds(Draft draft) {
        this.draft = draft;
        edges = draft.edges();
        shells = draft.shells();
        for (int side : edges.crowded.toArray()) {
            groups.add(pair(edges.around(side)));
        }
    }

    /** Maps each facet that has the corners of an earlier one to the first such. */
    static SortedMap<Integer, Integer> duplicates(Draft draft) {
        Edges edges = draft.edges();
        SortedMap<Integer, Integer> originals = new TreeMap<>();
        for (int side : edges.crowded.toArray()) {
            Map<Integer, Integer> byApex = new HashMap<>();
            for (int other : edges.around(side)) {
                Integer first = byApex.putIfAbsent(draft.apex(other), other / 3);
                if (first != null) {
                    originals.put(other / 3, first);
                }
            }
        }
        int[] ring = edges.ring;
        for (int side = 0; side < ring.length; side += 3) {
            if (ring[side] >= 0 && ring[side] < side && Draft.facetOf(ring[side]) == Draft.facetOf(ring[side + 1])) {
                originals.putIfAbsent(side / 3, ring[side] / 3);
            }
        }
        return originals;
    }

    /** Opens the edges where a one-sided surface meets its own back. */
    static void cut(Draft draft, IntList sides) {
        SortedMap<Integer, int[]> splits = new TreeMap<>();
        for (int side : sides.toArray()) {
            splits.put(side, vertexOn(draft, side, 1, 2));
        }
        draft.split(splits);
    }

    /** Removes the walls between solids that share a face, and returns how many facets they had. */
    int removeInnerWalls() {
        boolean[] paired = new boolean[shells.all.size()];
        boolean[] attached = new boolean[paired.length];
        boolean[] oneSided = new boolean[paired.length];
        groups.stream().flatMap(List::stream).forEach(group -> {
            for (int side : group) {
                attached[shellOf(side).index] = true;
                paired[shellOf(side).index] |= group.length == 2;
            }
        });
        for (int side : edges.open.toArray()) {
            attached[shellOf(side).index] = false;
        }
        boolean anyOneSided = false;
        for (int facet = 0; facet < shells.facetCount(); facet++) {
            if (shells.of(facet) != null && !draft.has(facet, Draft.TWO_SIDED)) {
                oneSided[shells.of(facet).index] = true;
                anyOneSided = true;
            }
        }
        int removed = 0;
        for (int facet = 0; facet < shells.facetCount(); facet++) {
            Shell shell = shells.of(facet);
            if (shell != null
                    && attached[shell.index]
                    && (!paired[shell.index] || anyOneSided && !oneSided[shell.index])
                    && shell.isFlat()) {
                draft.remove(facet);
                removed++;
            }
        }
        return removed;
    }

    /** Gives each pair an edge of its own, and returns how many edges were crowded. */
    int separate() {
        SortedMap<Integer, int[]> splits = new TreeMap<>();
        for (List<int[]> ofEdge : groups) {
            for (int i = 1; i < ofEdge.size(); i++) {
                int[] vertex = vertexOn(draft, ofEdge.get(0)[0], i, ofEdge.size());
                for (int side : ofEdge.get(i)) {
                    splits.put(side, vertex);
                }
            }
        }
        draft.split(splits);
        return groups.size();
    }

    private static int[] vertexOn(Draft draft, int side, int step, int steps) {
        Vec start = draft.point(draft.from(side));
        return new int[] {
            draft.addVertex(start.plus(draft.point(draft.to(side)).minus(start).times((step - STAGGER) / steps)))
        };
    }

    private Shell shellOf(int side) {
        return shells.of(side / 3);
    }

    private List<int[]> pair(List<Integer> sides) {
        List<int[]> pairs = new ArrayList<>();
        List<Integer> rest = new ArrayList<>();
        Map<Shell, List<Integer>> byShell =
                sides.stream().collect(Collectors.groupingBy(this::shellOf, LinkedHashMap::new, Collectors.toList()));
        for (List<Integer> own : byShell.values()) {
            if (own.size() == 2 && opens(own.get(0)) != opens(own.get(1))) {
                pairs.add(new int[] {own.get(0), own.get(1)});
            } else {
                rest.addAll(own);
            }
        }
        Optional<Integer> odd = rest.size() % 2 == 0
                ? Optional.empty()
                : rest.stream().min(Comparator.comparingDouble(side -> shellOf(side).area));
        odd.ifPresent(rest::remove);
        pairRoundTheEdge(rest, sides.get(0), pairs);
        odd.ifPresent(side -> pairs.add(new int[] {side}));
        return pairs;
    }

    /** Matches the sides like brackets, in their order about the edge. */
    private void pairRoundTheEdge(List<Integer> sides, int first, List<int[]> pairs) {
        Vec low = draft.point(Math.min(draft.from(first), draft.to(first)));
        Vec axis = draft.point(Math.max(draft.from(first), draft.to(first)))
                .minus(low)
                .unit();
        sides.sort(Comparator.comparingDouble(
                side -> (axis.across().turnTo(draft.point(draft.apex(side)).minus(low), axis)
                                + 2 * Math.PI
                                + (opens(side) ? COINCIDENT : -COINCIDENT))
                        % (2 * Math.PI)));
        Deque<Integer> openers = new ArrayDeque<>();
        Deque<Integer> unmatched = new ArrayDeque<>();
        for (int side : sides) {
            if (opens(side)) {
                openers.push(side);
            } else if (openers.isEmpty()) {
                unmatched.add(side);
            } else {
                pairs.add(new int[] {openers.pop(), side});
            }
        }
        while (!openers.isEmpty() || !unmatched.isEmpty()) {
            pairs.add(new int[] {
                (openers.isEmpty() ? unmatched : openers).pop(), (unmatched.isEmpty() ? openers : unmatched).pop()
            });
        }
    }

    /** Whether material follows a side's facet, counter-clockwise about the edge from its lower vertex. */
    private boolean opens(int side) {
        return draft.from(side) > draft.to(side) != shells.mustTurn(side / 3);
    }
}
