package org.sinterbench.slice;

import java.util.List;

/**
 * Finds the boundary of the area that loops fill under a winding rule: the one operation behind union, difference,
 * intersection and offset. It is written here because a JTS overlay or buffer builds a graph of objects for every edge,
 * whereas most layers have few crossings or none, and then need little more than a pass over their vertices.
 *
 * <p>Once the loops are noded, the winding numbers beside a loop change only at junctions. So each stretch between
 * junctions is kept or dropped whole, on the evidence of one exact ray cast.
 */
final class Overlay {
    /**
     * The boundary, and what was noticed on the way.
     *
     * @param loops do not cross, and have the filled area on their left
     * @param loopsTouch whether two of the given loops cross, touch or nearly touch
     * @param windsBothWays whether there were both positive and negative winding numbers
     */
    record Result(List<double[]> loops, boolean loopsTouch, boolean windsBothWays) {}

    private final GridLoops loops;
    private final RunIndex runs;
    private final FillRule rule;
    private final BoundaryTracer tracer;
    private final int[] x;
    private final int[] y;
    private int lowestWinding;
    private int highestWinding;

    private Overlay(GridLoops loops, RunIndex runs, FillRule rule) {
        this.loops = loops;
        this.runs = runs;
        this.rule = rule;
        tracer = new BoundaryTracer(loops);
        x = loops.x;
        y = loops.y;
    }

    static Result of(List<double[]> input, FillRule rule) {
        GridLoops rounded = GridLoops.of(input);
        if (rounded.loopCount() == 0) {
            return new Result(List.of(), false, false);
        }
        RunIndex runs = new RunIndex(rounded);
        SnapRounder rounder = new SnapRounder(rounded, runs);
        GridLoops noded = rounder.node();
        Overlay overlay = new Overlay(noded, noded == rounded ? runs : new RunIndex(noded), rule);
        for (int loop = 0; loop < noded.loopCount(); loop++) {
            overlay.classifyLoop(loop);
        }
        return new Result(
                overlay.tracer.trace(), rounder.loopsTouch(), overlay.lowestWinding < 0 && overlay.highestWinding > 0);
    }

    private void classifyLoop(int loop) {
        int from = loops.first(loop);
        int last = loops.last(loop);
        for (int vertex = from + 1; vertex <= last; vertex++) {
            if (vertex == last || loops.junction[vertex]) {
                classify(from, vertex);
                from = vertex;
            }
        }
    }

    /** Casts a ray to the left from the middle of a stretch's first edge. Coordinates are doubled to stay whole. */
    private void classify(int from, int to) {
        int midX = x[from] + x[from + 1];
        int midY = y[from] + y[from + 1];
        int band = runs.band(midY >> 1);
        int winding = 0;
        int coincident = 0;
        for (int i = runs.bandStart[band], end = runs.bandStart[band + 1]; i < end; i++) {
            int run = runs.members[i];
            if (2 * runs.minX[run] > midX) {
                break;
            }
            if (2 * runs.minY[run] > midY || 2 * runs.maxY[run] < midY) {
                continue;
            }
            if (2 * runs.maxX[run] < midX) {
                winding += (2 * y[runs.from[run]] > midY ? 1 : 0) - (2 * y[runs.to[run]] > midY ? 1 : 0);
                continue;
            }
            winding += windingOf(run, midX, midY);
            int twin = edgeAround(run, midX, midY);
            if (x[twin] + x[twin + 1] == midX && y[twin] + y[twin + 1] == midY) {
                if (twin < from) {
                    return; // The first of coincident edges speaks for them all.
                }
                coincident += loops.isAt(twin, x[from], y[from]) ? 1 : -1;
            }
        }
        // The ray has measured the side towards -x, or for a level edge the side above.
        boolean measuredLeft = y[from + 1] == y[from] ? x[from + 1] > x[from] : y[from + 1] > y[from];
        int left = measuredLeft ? winding : winding + coincident;
        lowestWinding = Math.min(lowestWinding, Math.min(left, left - coincident));
        highestWinding = Math.max(highestWinding, Math.max(left, left - coincident));
        boolean fillsLeft = rule.fills(left);
        if (fillsLeft != rule.fills(left - coincident)) {
            tracer.add(fillsLeft ? from : to, fillsLeft ? to : from);
        }
    }

    /** What a run adds to the winding number if it passes strictly to the left of a doubled point. */
    private int windingOf(int run, int midX, int midY) {
        int low = runs.from[run];
        int high = runs.to[run];
        boolean falls = 2 * y[low] > midY;
        if (falls == 2 * y[high] > midY) {
            return 0;
        }
        while (high - low > 1) {
            int middle = low + high >>> 1;
            if (falls == 2 * y[middle] > midY) {
                low = middle;
            } else {
                high = middle;
            }
        }
        long side = (long) (x[high] - x[low]) * (midY - 2 * y[low]) - (long) (y[high] - y[low]) * (midX - 2 * x[low]);
        return falls ? (side > 0 ? 1 : 0) : (side < 0 ? -1 : 0);
    }

    /** The only edge of a run that can have a doubled point as its middle. */
    private int edgeAround(int run, int midX, int midY) {
        int low = runs.from[run];
        int high = runs.to[run];
        int startX = 2 * x[low];
        int startY = 2 * y[low];
        long distance = (long) Math.abs(midX - startX) + Math.abs(midY - startY);
        while (high - low > 1) {
            int middle = low + high >>> 1;
            if ((long) Math.abs(2 * x[middle] - startX) + Math.abs(2 * y[middle] - startY) <= distance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
