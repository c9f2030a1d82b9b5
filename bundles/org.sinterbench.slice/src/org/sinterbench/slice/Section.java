package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;

/**
 * The outlines in which a plane cuts facets, chained by the mesh edges that the facets share. A vertex on the plane
 * counts as below it. An edge is named by its lower vertex, then its upper one, so both its facets agree on it.
 */
final class Section {
    private final List<double[]> loops = new ArrayList<>();
    private final List<double[]> openChains = new ArrayList<>();
    private final float[] coordinates;
    private final double z;
    /** The edges through which each facet's cut comes in and goes out, with material on its left. */
    private final long[] entries;

    private final long[] exits;
    private final int[] successors;
    private final boolean[] hasPredecessor;
    private final boolean[] traced;
    private final double[] points;

    Section(Mesh mesh, IntList facets, double z) {
        this.z = z;
        coordinates = mesh.coordinates();
        int count = facets.size();
        entries = new long[count];
        exits = new long[count];
        successors = new int[count];
        hasPredecessor = new boolean[count];
        traced = new boolean[count];
        points = new double[2 * count + 2];
        link(cut(mesh.corners(), facets));
        traceAll();
    }

    List<double[]> loops() {
        return loops;
    }

    /** The outlines that end at a hole, a crack or a flipped facet. */
    List<double[]> openChains() {
        return openChains;
    }

    private KeyedLists cut(int[] corners, IntList facets) {
        KeyedLists byEntry = new KeyedLists(entries.length);
        for (int cut = 0; cut < entries.length; cut++) {
            int corner = 3 * facets.get(cut);
            int a = corners[corner];
            int b = corners[corner + 1];
            int c = corners[corner + 2];
            boolean aboveA = coordinates[3 * a + 2] > z;
            boolean aboveB = coordinates[3 * b + 2] > z;
            boolean aboveC = coordinates[3 * c + 2] > z;
            entries[cut] = aboveA & !aboveB ? edge(b, a) : aboveB & !aboveC ? edge(c, b) : edge(a, c);
            exits[cut] = !aboveA & aboveB ? edge(a, b) : !aboveB & aboveC ? edge(b, c) : edge(c, a);
            byEntry.add(entries[cut], cut);
        }
        return byEntry;
    }

    private static long edge(int below, int above) {
        return (long) below << Integer.SIZE | above;
    }

    /** Where more than two facets share an edge, any pairing gives the same winding numbers. */
    private void link(KeyedLists byEntry) {
        for (int cut = 0; cut < exits.length; cut++) {
            int next = byEntry.first(exits[cut]);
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
            size = addPoint(entries[cut], size);
            if (successors[cut] == KeyedLists.NONE) {
                size = addPoint(exits[cut], size);
                break;
            }
        }
        return Arrays.copyOf(points, size);
    }

    private int addPoint(long edge, int size) {
        int below = 3 * (int) (edge >>> Integer.SIZE);
        int above = 3 * (int) edge;
        double share = (z - coordinates[below + 2]) / ((double) coordinates[above + 2] - coordinates[below + 2]);
        points[size] = coordinates[below] + share * ((double) coordinates[above] - coordinates[below]);
        points[size + 1] = coordinates[below + 1] + share * ((double) coordinates[above + 1] - coordinates[below + 1]);
        return size + 2;
    }
}
