package org.sinterbench.mesh.warp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;

/**
 * Halves edges until flat triangles can follow the terms. Whether an edge is halved depends only on its own two ends,
 * so the triangles on both sides agree and no T-junction arises.
 */
final class Refiner {
    private static final int MAX_ADDED_TRIANGLES = 5_000_000;
    private static final int TRIANGLES_PER_REPORT = 1 << 12;

    /** Single precision cannot halve edges much shorter than this, in mm. */
    private static final double SHORTEST_EDGE = 1e-3;

    private final Mesh source;
    private final List<Term> terms;
    private final double tolerance;
    private final double[] safeLengthsSquared;
    private final FloatList coordinates;
    private final Map<Edge, Integer> midpoints = new HashMap<>();

    private record Edge(int low, int high) {}

    Refiner(Mesh source, List<Term> terms, double tolerance) {
        this.source = source;
        this.terms = terms;
        this.tolerance = tolerance;
        safeLengthsSquared = terms.stream()
                .mapToDouble(term -> Math.max(term.safeLengthSquared(share()), SHORTEST_EDGE * SHORTEST_EDGE))
                .toArray();
        coordinates = new FloatList(source.coordinates().length);
        for (float coordinate : source.coordinates()) {
            coordinates.add(coordinate);
        }
    }

    Mesh run(Progress progress) {
        int[] corners = source.corners();
        IntList done = new IntList(corners.length);
        IntList waiting = new IntList();
        int added = 0;
        for (int at = 0; at < corners.length; at += 3) {
            waiting.add(corners[at], corners[at + 1], corners[at + 2]);
            while (!waiting.isEmpty()) {
                int c = waiting.removeLast();
                int b = waiting.removeLast();
                int a = waiting.removeLast();
                if (!halveWorstEdge(a, b, c, waiting)) {
                    done.add(a, b, c);
                } else if (++added > MAX_ADDED_TRIANGLES) {
                    throw new InputException(
                            "A tolerance of " + Numbers.exact(tolerance) + " mm would add more than the limit of "
                                    + Numbers.counted(MAX_ADDED_TRIANGLES, "triangle") + ". Use a larger one.");
                }
                if (done.size() % (3 * TRIANGLES_PER_REPORT) == 0) {
                    progress.checkCancelled();
                    progress.report("Refining", at, corners.length);
                }
            }
        }
        return new Mesh(coordinates.toArray(), done.toArray());
    }

    private boolean halveWorstEdge(int a, int b, int c, IntList waiting) {
        double ab = excess(a, b);
        double bc = excess(b, c);
        double ca = excess(c, a);
        if (ab + bc + ca == 0) {
            return false;
        }
        if (ab >= bc && ab >= ca) {
            halve(a, b, c, waiting);
        } else if (bc >= ca) {
            halve(b, c, a, waiting);
        } else {
            halve(c, a, b, waiting);
        }
        return true;
    }

    private void halve(int from, int to, int opposite, IntList waiting) {
        int middle = midpoints.computeIfAbsent(new Edge(Math.min(from, to), Math.max(from, to)), edge -> {
            for (int axis = 0; axis < 3; axis++) {
                coordinates.add(
                        (float) (((double) coordinates.get(3 * from + axis) + coordinates.get(3 * to + axis)) / 2));
            }
            return coordinates.size() / 3 - 1;
        });
        waiting.add(from, middle, opposite);
        waiting.add(middle, to, opposite);
    }

    /** The summed error of the terms that pass their share of the tolerance along an edge, or 0 if none does. */
    private double excess(int from, int to) {
        float[] xyz = coordinates.array();
        int low = 3 * Math.min(from, to);
        int high = 3 * Math.max(from, to);
        double dx = (double) xyz[high] - xyz[low];
        double dy = (double) xyz[high + 1] - xyz[low + 1];
        double sum = 0;
        for (int i = 0; i < safeLengthsSquared.length; i++) {
            if (terms.get(i).distanceSquared(dx, dy) > safeLengthsSquared[i]) {
                double error = terms.get(i).error(xyz[low], xyz[low + 1], dx, dy);
                sum += error > share() ? error : 0;
            }
        }
        return sum;
    }

    private double share() {
        return tolerance / terms.size();
    }
}
