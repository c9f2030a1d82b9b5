package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.array.IntList;

/** Links directed stretches of noded loops into closed loops, in mm. */
final class BoundaryTracer {
    /** A loop that is on average narrower than this many grid steps is an artefact of rounding. */
    private static final double SLIVER_STEPS = 2;

    private final GridLoops loops;
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();

    BoundaryTracer(GridLoops loops) {
        this.loops = loops;
    }

    /** Adds the stretch between two vertices of one loop, which runs backwards if {@code from} is the greater. */
    void add(int from, int to) {
        starts.add(from);
        ends.add(to);
    }

    List<double[]> trace() {
        KeyedLists leaving = new KeyedLists(starts.size());
        for (int stretch = 0; stretch < starts.size(); stretch++) {
            leaving.add(loops.position(starts.get(stretch)), stretch);
        }
        List<double[]> traced = new ArrayList<>();
        boolean[] used = new boolean[starts.size()];
        IntList path = new IntList();
        for (int first = 0; first < used.length; first++) {
            path.truncate(0);
            int vertices = 0;
            for (int stretch = first; !used[stretch]; stretch = successor(stretch, leaving)) {
                used[stretch] = true;
                path.add(stretch);
                vertices += Math.abs(ends.get(stretch) - starts.get(stretch));
            }
            if (vertices > 0) {
                double[] loop = points(path, vertices);
                if (!isSliver(loop)) {
                    traced.add(loop);
                }
            }
        }
        return traced;
    }

    /** Takes the sharpest left turn, which keeps areas that touch at a point in separate loops. */
    private int successor(int stretch, KeyedLists leaving) {
        int corner = ends.get(stretch);
        int best = leaving.first(loops.position(corner));
        for (int other = leaving.next(best); other != KeyedLists.NONE; other = leaving.next(other)) {
            int back = corner - step(stretch);
            int bestAhead = starts.get(best) + step(best);
            int otherAhead = starts.get(other) + step(other);
            boolean bestTurnsLeft = cross(corner, back, bestAhead) < 0;
            boolean otherTurnsLeft = cross(corner, back, otherAhead) < 0;
            if (bestTurnsLeft == otherTurnsLeft ? cross(corner, bestAhead, otherAhead) > 0 : otherTurnsLeft) {
                best = other;
            }
        }
        return best;
    }

    private int step(int stretch) {
        return ends.get(stretch) > starts.get(stretch) ? 1 : -1;
    }

    private long cross(int origin, int a, int b) {
        int[] x = loops.x;
        int[] y = loops.y;
        return (long) (x[a] - x[origin]) * (y[b] - y[origin]) - (long) (y[a] - y[origin]) * (x[b] - x[origin]);
    }

    private double[] points(IntList path, int vertices) {
        double mmPerStep = 1 / loops.stepsPerMm;
        double[] points = new double[2 * vertices];
        int size = 0;
        for (int i = 0; i < path.size(); i++) {
            int step = step(path.get(i));
            int end = ends.get(path.get(i));
            for (int vertex = starts.get(path.get(i)); vertex != end; vertex += step) {
                points[size++] = loops.x[vertex] * mmPerStep;
                points[size++] = loops.y[vertex] * mmPerStep;
            }
        }
        return points;
    }

    private boolean isSliver(double[] loop) {
        return 2 * Math.abs(Loops.signedArea(loop)) * loops.stepsPerMm < SLIVER_STEPS * Loops.perimeter(loop);
    }
}
