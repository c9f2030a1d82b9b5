package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sinterbench.core.array.IntList;

/** Which sides lie on the same edge. Made in linear time, whatever the number of facets at a vertex. */
final class Edges {
    /** For each side, the next one round its edge, or -1 in a collapsed facet. */
    final int[] ring;
    /** The sides that are alone on their edge. */
    final IntList open = new IntList();
    /** One side of each edge that has more than two. */
    final IntList crowded = new IntList();

    Edges(int[] corners, int facetCount, int vertexCount) {
        ring = new int[3 * facetCount];
        int[] firstAt = chainByLowerVertex(corners, vertexCount);
        // For each higher vertex: the first side that reached it from the present lower one, and how many did.
        int[] firstTo = new int[vertexCount];
        int[] countTo = new int[vertexCount];
        int[] reached = new int[vertexCount];
        for (int low = 0; low < vertexCount; low++) {
            int reachedCount = 0;
            int side = firstAt[low];
            while (side >= 0) {
                int following = ring[side];
                int start = corners[side];
                int high = start == low ? corners[Draft.next(side)] : start;
                if (countTo[high]++ == 0) {
                    reached[reachedCount++] = high;
                    firstTo[high] = side;
                    ring[side] = side;
                } else {
                    ring[side] = ring[firstTo[high]];
                    ring[firstTo[high]] = side;
                }
                side = following;
            }
            for (int i = 0; i < reachedCount; i++) {
                int high = reached[i];
                if (countTo[high] != 2) {
                    (countTo[high] == 1 ? open : crowded).add(firstTo[high]);
                }
                countTo[high] = 0;
            }
        }
    }

    /** The other side of an edge that has exactly two, or else -1. */
    int twin(int side) {
        int other = ring[side];
        return other >= 0 && other != side && ring[other] == side ? other : -1;
    }

    /** All sides on the edge of one, in ascending order. */
    List<Integer> around(int side) {
        List<Integer> sides = new ArrayList<>(List.of(side));
        for (int other = ring[side]; other != side; other = ring[other]) {
            sides.add(other);
        }
        Collections.sort(sides);
        return sides;
    }

    boolean isWatertight() {
        return open.isEmpty() && crowded.isEmpty();
    }

    /** Uses {@link #ring} for a linked list of sides at each vertex, and returns the lists' heads. */
    private int[] chainByLowerVertex(int[] corners, int vertexCount) {
        int[] firstAt = new int[vertexCount];
        Arrays.fill(firstAt, -1);
        for (int side = 0; side < ring.length; side += 3) {
            int a = corners[side];
            int b = corners[side + 1];
            int c = corners[side + 2];
            if (a == b || b == c || c == a) {
                Arrays.fill(ring, side, side + 3, -1);
            } else {
                chain(firstAt, Math.min(a, b), side);
                chain(firstAt, Math.min(b, c), side + 1);
                chain(firstAt, Math.min(c, a), side + 2);
            }
        }
        return firstAt;
    }

    private void chain(int[] firstAt, int vertex, int side) {
        ring[side] = firstAt[vertex];
        firstAt[vertex] = side;
    }
}
