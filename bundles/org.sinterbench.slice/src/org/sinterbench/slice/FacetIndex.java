package org.sinterbench.slice;

import org.sinterbench.mesh.Mesh;

/**
 * A mesh rearranged for cutting. Vertices are renumbered by layer, so a vertex's number tells its side of a plane and a
 * layer's data lie together in memory. Each facet is filed once, by its first layer and by the power of two that bounds
 * how many layers it spans, so memory does not grow with facets times layers.
 */
final class FacetIndex {
    private static final int UNCUT = -1;
    /** The corners that {@link #cutEdges} writes, by the bit set of corners above the plane. */
    private static final int[][] CUT_EDGES = {
        {}, {1, 0, 2, 0}, {2, 1, 0, 1}, {2, 1, 2, 0}, {0, 2, 1, 2}, {1, 0, 1, 2}, {0, 2, 0, 1}
    };

    private final int layerCount;
    private final int levels;
    private final float[] coordinates;
    /** For each layer, and for the space above them all, the number of the first vertex above its plane. */
    private final int[] firstAbove;
    /** Where the facets of each level and first layer begin. */
    private final int[] starts;

    private final int[] corners;

    FacetIndex(Mesh mesh, Layering layering) {
        layerCount = layering.count();
        levels = level(layerCount) + 1;
        coordinates = new float[mesh.coordinates().length];
        firstAbove = new int[layerCount + 1];
        starts = new int[levels * layerCount + 1];
        int[] vertexLayers = countVertices(mesh.coordinates(), layering);
        int[] numbers = renumber(mesh.coordinates(), vertexLayers);
        int[] slots = countFacets(mesh.corners(), vertexLayers);
        corners = new int[3 * accumulate(starts)];
        file(mesh.corners(), slots, numbers);
    }

    private int[] countVertices(float[] points, Layering layering) {
        int[] layers = new int[points.length / 3];
        for (int vertex = 0; vertex < layers.length; vertex++) {
            layers[vertex] = layering.firstCutFrom(points[3 * vertex + 2]);
            firstAbove[layers[vertex]]++;
        }
        return layers;
    }

    private int[] renumber(float[] points, int[] vertexLayers) {
        accumulate(firstAbove);
        int[] free = firstAbove.clone();
        int[] numbers = new int[vertexLayers.length];
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            int number = --free[vertexLayers[vertex]];
            numbers[vertex] = number;
            coordinates[3 * number] = points[3 * vertex];
            coordinates[3 * number + 1] = points[3 * vertex + 1];
            coordinates[3 * number + 2] = points[3 * vertex + 2];
        }
        return numbers;
    }

    /** Returns each facet's slot in {@link #starts}. One that repeats a vertex has no area, and is not cut. */
    private int[] countFacets(int[] facets, int[] vertexLayers) {
        int[] slots = new int[facets.length / 3];
        for (int facet = 0; facet < slots.length; facet++) {
            int a = facets[3 * facet];
            int b = facets[3 * facet + 1];
            int c = facets[3 * facet + 2];
            int first = Math.min(vertexLayers[a], Math.min(vertexLayers[b], vertexLayers[c]));
            int span = Math.max(vertexLayers[a], Math.max(vertexLayers[b], vertexLayers[c])) - first;
            if (span == 0 || a == b || b == c || c == a) {
                slots[facet] = UNCUT;
            } else {
                slots[facet] = level(span) * layerCount + first;
                starts[slots[facet]]++;
            }
        }
        return slots;
    }

    private void file(int[] facets, int[] slots, int[] numbers) {
        for (int facet = 0; facet < slots.length; facet++) {
            if (slots[facet] != UNCUT) {
                int place = 3 * --starts[slots[facet]];
                corners[place] = numbers[facets[3 * facet]];
                corners[place + 1] = numbers[facets[3 * facet + 1]];
                corners[place + 2] = numbers[facets[3 * facet + 2]];
            }
        }
    }

    /** Turns counts into running totals, and returns the last. */
    private static int accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
        return counts[counts.length - 1];
    }

    private static int level(int span) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(span - 1);
    }

    /** The x, y, z of the renumbered vertices. */
    float[] coordinates() {
        return coordinates;
    }

    /**
     * Writes four vertices for each facet that a layer cuts: the lower and upper end of the edge where the cut comes
     * in, then of the edge where it goes out, with material on its left.
     *
     * @param edges has room for {@link #mostCuts} facets
     * @return how many facets are cut
     */
    int cutEdges(int layer, int[] edges) {
        int size = 0;
        for (int level = 0; level < levels; level++) {
            size = addCuts(from(level, layer), to(level, layer), firstAbove[layer], edges, size);
        }
        return size / 4;
    }

    /** An upper bound on the facets that a layer cuts. */
    int mostCuts(int layer) {
        int candidates = 0;
        for (int level = 0; level < levels; level++) {
            candidates += to(level, layer) - from(level, layer);
        }
        return candidates;
    }

    private int addCuts(int from, int to, int above, int[] edges, int start) {
        int size = start;
        for (int place = 3 * from; place < 3 * to; place += 3) {
            int sides = (above - 1 - corners[place]) >>> 31
                    | (above - 1 - corners[place + 1]) >>> 31 << 1
                    | (above - 1 - corners[place + 2]) >>> 31 << 2;
            if (sides != 0) {
                int[] ends = CUT_EDGES[sides];
                edges[size++] = corners[place + ends[0]];
                edges[size++] = corners[place + ends[1]];
                edges[size++] = corners[place + ends[2]];
                edges[size++] = corners[place + ends[3]];
            }
        }
        return size;
    }

    private int from(int level, int layer) {
        return starts[level * layerCount + Math.max(0, layer + 1 - (1 << level))];
    }

    private int to(int level, int layer) {
        return starts[level * layerCount + layer + 1];
    }
}
