package org.sinterbench.slice;

import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;

/**
 * Finds the facets that a layer cuts. Each facet is filed once, by its first layer and by the power of two that bounds
 * how many layers it spans, so memory does not grow with facets times layers.
 */
final class FacetIndex {
    private final int layerCount;
    private final int levels;
    /** Where the facets of each level and first layer begin. */
    private final int[] starts;

    private final int[] facets;
    /** The first layer above each filed facet. */
    private final int[] ends;

    FacetIndex(Mesh mesh, Layering layering) {
        layerCount = layering.count();
        levels = level(layerCount) + 1;
        starts = new int[levels * layerCount + 1];
        int[] vertexLayers = vertexLayers(mesh.coordinates(), layering);
        int[] corners = mesh.corners();
        int[] slots = new int[mesh.triangleCount()];
        for (int facet = 0; facet < slots.length; facet++) {
            slots[facet] = count(corners, vertexLayers, facet);
        }
        for (int slot = 1; slot < starts.length; slot++) {
            starts[slot] += starts[slot - 1];
        }
        facets = new int[starts[starts.length - 1]];
        ends = new int[facets.length];
        for (int facet = slots.length - 1; facet >= 0; facet--) {
            if (slots[facet] >= 0) {
                int place = --starts[slots[facet]];
                facets[place] = facet;
                ends[place] = end(corners, vertexLayers, facet);
            }
        }
    }

    private static int[] vertexLayers(float[] coordinates, Layering layering) {
        int[] layers = new int[coordinates.length / 3];
        for (int vertex = 0; vertex < layers.length; vertex++) {
            layers[vertex] = layering.firstCutFrom(coordinates[3 * vertex + 2]);
        }
        return layers;
    }

    /** Counts a facet in its slot, and returns the slot, or -1 if no layer cuts it or it repeats a vertex. */
    private int count(int[] corners, int[] vertexLayers, int facet) {
        int a = corners[3 * facet];
        int b = corners[3 * facet + 1];
        int c = corners[3 * facet + 2];
        int first = Math.min(vertexLayers[a], Math.min(vertexLayers[b], vertexLayers[c]));
        int span = end(corners, vertexLayers, facet) - first;
        if (span == 0 || a == b || b == c || c == a) {
            return -1;
        }
        int slot = level(span) * layerCount + first;
        starts[slot]++;
        return slot;
    }

    private static int end(int[] corners, int[] vertexLayers, int facet) {
        return Math.max(
                vertexLayers[corners[3 * facet]],
                Math.max(vertexLayers[corners[3 * facet + 1]], vertexLayers[corners[3 * facet + 2]]));
    }

    private static int level(int span) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(span - 1);
    }

    IntList cutBy(int layer) {
        int candidates = 0;
        for (int level = 0; level < levels; level++) {
            candidates += to(level, layer) - from(level, layer);
        }
        IntList cut = new IntList(candidates + 1);
        for (int level = 0; level < levels; level++) {
            for (int place = from(level, layer), end = to(level, layer); place < end; place++) {
                if (ends[place] > layer) {
                    cut.add(facets[place]);
                }
            }
        }
        return cut;
    }

    private int from(int level, int layer) {
        return starts[level * layerCount + Math.max(0, layer + 1 - (1 << level))];
    }

    private int to(int level, int layer) {
        return starts[level * layerCount + layer + 1];
    }
}
