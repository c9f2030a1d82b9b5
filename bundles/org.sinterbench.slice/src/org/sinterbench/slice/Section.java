package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.List;

/**
 * The outlines in which a plane cuts facets, chained by the mesh edges that the facets share. A vertex on the plane
 * counts as below it. An edge is named by its lower vertex, then its upper one, so both its facets agree on it.
 */
final class Section {
    private final List<double[]> loops = new ArrayList<>();
    private final List<double[]> openChains = new ArrayList<>();
    private final float[] coordinates;
    private final double z;
    /** See {@link FacetIndex#cutEdges}. */
    private final int[] edges;

    private final int[] successors;
    private final boolean[] hasPredecessor;
    private final boolean[] traced;
    /** The edges that the outline being traced has crossed, as positions in {@link #edges}. */
    private final int[] path;

    Section(FacetIndex index, int layer, double z) {
        this.z = z;
        coordinates = index.coordinates();
        edges = new int[4 * index.mostCuts(layer)];
        int count = index.cutEdges(layer, edges);
        successors = new int[count];
        hasPredecessor = new boolean[count];
        traced = new boolean[count];
        path = new int[count + 1];
        link(byEntry());
        traceAll();
    }

    List<double[]> loops() {
        return loops;
    }

    /** The outlines that end at a hole, a crack or a flipped facet. */
    List<double[]> openChains() {
        return openChains;
    }

    private KeyedLists byEntry() {
        KeyedLists byEntry = new KeyedLists(successors.length);
        for (int cut = 0; cut < successors.length; cut++) {
            byEntry.add(key(4 * cut), cut);
        }
        return byEntry;
    }

    private long key(int edge) {
        return (long) edges[edge] << Integer.SIZE | edges[edge + 1];
    }

    /** Where more than two facets share an edge, any pairing gives the same winding numbers. */
    private void link(KeyedLists byEntry) {
        for (int cut = 0; cut < successors.length; cut++) {
            int next = byEntry.first(key(4 * cut + 2));
            while (next != KeyedLists.NONE && hasPredecessor[next]) {
                next = byEntry.next(next);
            }
            successors[cut] = next;
            if (next != KeyedLists.NONE) {
                hasPredecessor[next] = true;
            }
        }
    }

    private void traceAll() {
        for (int cut = 0; cut < traced.length; cut++) {
            if (!hasPredecessor[cut]) {
                openChains.add(trace(cut));
            }
        }
        for (int cut = 0; cut < traced.length; cut++) {
            if (!traced[cut]) {
                loops.add(trace(cut));
            }
        }
    }

    private double[] trace(int first) {
        int size = 0;
        for (int cut = first; !traced[cut]; cut = successors[cut]) {
            traced[cut] = true;
            path[size++] = 4 * cut;
            if (successors[cut] == KeyedLists.NONE) {
                path[size++] = 4 * cut + 2;
                break;
            }
        }
        return points(size);
    }

    private double[] points(int count) {
        float[] xyz = coordinates;
        double[] points = new double[2 * count];
        for (int i = 0; i < count; i++) {
            int below = 3 * edges[path[i]];
            int above = 3 * edges[path[i] + 1];
            double x = xyz[below];
            double y = xyz[below + 1];
            double low = xyz[below + 2];
            double share = (z - low) / (xyz[above + 2] - low);
            points[2 * i] = x + share * (xyz[above] - x);
            points[2 * i + 1] = y + share * (xyz[above + 1] - y);
        }
        return points;
    }
}
