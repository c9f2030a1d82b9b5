package org.sinterbench.slice;

import java.math.BigInteger;
import org.sinterbench.core.array.IntList;

/**
 * Snap rounding (Hobby, 1999). The grid square around each vertex and each crossing is hot, and every edge through a
 * hot square is bent to its centre. Afterwards edges meet only at shared vertices, or coincide entirely. All decisions
 * are exact.
 */
final class SnapRounder {
    /** A crossing this close to the border of a grid square, in grid steps, is rounded with exact arithmetic. */
    private static final double DOUBTFUL_ROUNDING = 1e-5;

    private final GridLoops loops;
    private final RunIndex runs;
    private final int[] x;
    private final int[] y;
    /** The x, y of each crossing. */
    private final IntList crossings = new IntList();
    /** The edge, x and y of each vertex to insert. */
    private final IntList nodes = new IntList();

    private boolean loopsTouch;

    SnapRounder(GridLoops loops, RunIndex runs) {
        this.loops = loops;
        this.runs = runs;
        x = loops.x;
        y = loops.y;
    }

    /** Marks the junctions. Returns the same loops if no vertex had to be inserted. */
    GridLoops node() {
        for (int band = 0; band < runs.bandCount(); band++) {
            sweep(band);
        }
        for (int i = 0; i < crossings.size(); i += 2) {
            snapAllTo(crossings.get(i), crossings.get(i + 1));
        }
        for (int loop = 0; loop < loops.loopCount(); loop++) {
            loops.junction[loops.first(loop)] |= loops.junction[loops.last(loop)];
        }
        return nodes.isEmpty() ? loops : withNodes();
    }

    /** Says whether noding found two loops that cross, touch or nearly touch. */
    boolean loopsTouch() {
        return loopsTouch;
    }

    private void sweep(int band) {
        int end = runs.bandStart[band + 1];
        for (int i = runs.bandStart[band]; i < end; i++) {
            int a = runs.members[i];
            for (int j = i + 1; j < end && runs.minX[runs.members[j]] <= runs.maxX[a]; j++) {
                int b = runs.members[j];
                int low = Math.max(runs.minY[a], runs.minY[b]);
                int high = Math.min(runs.maxY[a], runs.maxY[b]);
                if (low <= high && runs.band(low) == band) {
                    compare(a, b, low, high);
                }
            }
        }
    }

    /** Climbs two runs side by side through the heights that they share, and meets the edges whose boxes touch. */
    private void compare(int a, int b, int low, int high) {
        int left = runs.minX[b];
        int right = Math.min(runs.maxX[a], runs.maxX[b]);
        int margin = runs.loop[a] == runs.loop[b] ? 0 : RunIndex.MARGIN;
        int stepA = rise(a);
        int stepB = rise(b);
        int lowestB = firstReaching(b, low);
        for (int p = firstReaching(a, low); holds(a, p) && Math.min(y[p], y[p + 1]) <= high; p += stepA) {
            int minX = Math.min(x[p], x[p + 1]) - margin;
            int maxX = Math.max(x[p], x[p + 1]) + margin;
            if (maxX < left || minX > right) {
                continue;
            }
            int minY = Math.min(y[p], y[p + 1]) - margin;
            int maxY = Math.max(y[p], y[p + 1]) + margin;
            for (int q = lowestB; holds(b, q) && Math.min(y[q], y[q + 1]) <= maxY; q += stepB) {
                if (Math.max(y[q], y[q + 1]) < minY) {
                    lowestB = q + stepB;
                } else if (Math.min(x[q], x[q + 1]) <= maxX && Math.max(x[q], x[q + 1]) >= minX) {
                    meet(p, runs.loop[a], q, runs.loop[b]);
                }
            }
        }
    }

    /** The step from an edge of a run to the next higher one. */
    private int rise(int run) {
        return y[runs.to[run]] >= y[runs.from[run]] ? 1 : -1;
    }

    private boolean holds(int run, int edge) {
        return edge >= runs.from[run] && edge < runs.to[run];
    }

    /** The lowest edge of a run whose top is at or above a height, or else its highest edge. */
    private int firstReaching(int run, int height) {
        int step = rise(run);
        int lowest = step > 0 ? runs.from[run] : runs.to[run];
        int below = 0;
        int above = runs.to[run] - runs.from[run];
        while (above - below > 1) {
            int middle = below + above >>> 1;
            if (y[lowest + step * middle] >= height) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return step > 0 ? lowest + below : lowest - above;
    }

    private void meet(int p, int loopP, int q, int loopQ) {
        // Every vertex starts one edge, so testing starts is enough. A vertex is no junction with its own two edges.
        if (!follows(p, q, loopQ) && snap(q, x[p], y[p])) {
            loops.junction[p] = true;
        }
        if (!follows(q, p, loopP) && snap(p, x[q], y[q])) {
            loops.junction[q] = true;
        }
        loopsTouch |= loopP != loopQ && (isNear(p, q) || isNear(q, p));
        long before = loops.side(q, x[p], y[p]);
        long after = loops.side(q, x[p + 1], y[p + 1]);
        if (areOpposite(before, after) && areOpposite(loops.side(p, x[q], y[q]), loops.side(p, x[q + 1], y[q + 1]))) {
            loopsTouch |= loopP != loopQ;
            long part = Math.abs(before);
            long whole = Math.abs(before - after);
            crossings.add(x[p] + rounded(x[p + 1] - x[p], part, whole), y[p] + rounded(y[p + 1] - y[p], part, whole));
        }
    }

    private boolean isNear(int vertex, int edge) {
        long dx = x[edge + 1] - x[edge];
        long dy = y[edge + 1] - y[edge];
        long slack = RunIndex.MARGIN * (Math.abs(dx) + Math.abs(dy));
        long along = dx * (x[vertex] - x[edge]) + dy * (y[vertex] - y[edge]);
        return Math.abs(loops.side(edge, x[vertex], y[vertex])) <= slack
                && along >= -slack
                && along <= dx * dx + dy * dy + slack;
    }

    private boolean follows(int edge, int previous, int loopOfPrevious) {
        return edge == (previous + 1 == loops.last(loopOfPrevious) ? loops.first(loopOfPrevious) : previous + 1);
    }

    private static boolean areOpposite(long a, long b) {
        return Long.signum(a) * Long.signum(b) < 0;
    }

    /** Returns {@code span * part / whole}, with halves rounded up. */
    private static int rounded(int span, long part, long whole) {
        double shifted = span * ((double) part / whole) + 0.5;
        double nearest = Math.rint(shifted);
        if (Math.abs(shifted - nearest) > DOUBTFUL_ROUNDING) {
            return (int) Math.floor(shifted);
        }
        BigInteger value = BigInteger.valueOf(2L * span).multiply(BigInteger.valueOf(part));
        BigInteger border = BigInteger.valueOf(2 * (long) nearest - 1).multiply(BigInteger.valueOf(whole));
        return (int) nearest - (value.compareTo(border) < 0 ? 1 : 0);
    }

    private void snapAllTo(int hotX, int hotY) {
        int band = runs.band(hotY);
        for (int i = runs.bandStart[band]; i < runs.bandStart[band + 1]; i++) {
            int run = runs.members[i];
            if (runs.minX[run] > hotX) {
                break;
            }
            if (runs.maxX[run] >= hotX && runs.minY[run] <= hotY && runs.maxY[run] >= hotY) {
                int step = rise(run);
                for (int e = firstReaching(run, hotY); holds(run, e) && Math.min(y[e], y[e + 1]) <= hotY; e += step) {
                    snap(e, hotX, hotY);
                }
            }
        }
    }

    /** Gives an edge a junction at a hot square if it passes through it. A square owns its left and lower sides. */
    private boolean snap(int edge, int hotX, int hotY) {
        int next = edge + 1;
        if ((long) (hotX - x[edge]) * (hotX - x[next]) > 0 || (long) (hotY - y[edge]) * (hotY - y[next]) > 0) {
            return false;
        }
        int dy = y[next] - y[edge];
        // The added sign decides only for an edge exactly through a corner of the square.
        long side = 4 * loops.side(edge, hotX, hotY) + Integer.signum(dy);
        if (Math.abs(side) > 2L * (Math.abs(x[next] - x[edge]) + Math.abs(dy))) {
            return false;
        }
        if (loops.isAt(edge, hotX, hotY)) {
            loops.junction[edge] = true;
        } else if (loops.isAt(next, hotX, hotY)) {
            loops.junction[next] = true;
        } else {
            nodes.add(edge, hotX, hotY);
        }
        return true;
    }

    private GridLoops withNodes() {
        int[] order = nodesAlongEdges();
        GridLoops noded = new GridLoops(loops.stepsPerMm, loops.vertexCount() + order.length);
        int next = 0;
        for (int loop = 0; loop < loops.loopCount(); loop++) {
            for (int edge = loops.first(loop); edge < loops.last(loop); edge++) {
                noded.add(x[edge], y[edge], loops.junction[edge]);
                for (; next < order.length && nodes.get(order[next]) == edge; next++) {
                    int nodeX = nodes.get(order[next] + 1);
                    int nodeY = nodes.get(order[next] + 2);
                    if (!noded.isAt(noded.vertexCount() - 1, nodeX, nodeY)) {
                        noded.add(nodeX, nodeY, true);
                    }
                }
            }
            noded.closeLoop();
        }
        return noded;
    }

    /** The nodes' positions in their list, sorted by edge and then by distance along it. */
    private int[] nodesAlongEdges() {
        int[] keys = new int[nodes.size() / 3];
        for (int i = 0; i < keys.length; i++) {
            int edge = nodes.get(3 * i);
            keys[i] = Math.abs(nodes.get(3 * i + 1) - x[edge]) + Math.abs(nodes.get(3 * i + 2) - y[edge]);
        }
        int[] byDistance = IndexSort.ascending(keys);
        for (int i = 0; i < keys.length; i++) {
            keys[i] = nodes.get(3 * byDistance[i]);
        }
        int[] order = IndexSort.ascending(keys);
        for (int i = 0; i < order.length; i++) {
            order[i] = 3 * byDistance[order[i]];
        }
        return order;
    }
}
