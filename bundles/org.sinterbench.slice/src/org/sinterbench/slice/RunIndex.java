package org.sinterbench.slice;

import org.sinterbench.core.array.IntList;

/**
 * Cuts loops into runs of edges that are monotone in x and y, and files the runs in horizontal bands, from left to
 * right. A run cannot cross itself, and any stretch of it is boxed by its two ends, so smooth outlines cost little.
 */
final class RunIndex {
    /** Edges this many grid steps apart, about 2 microns, nearly touch. Each run's box is larger by as much. */
    static final int MARGIN = 128;

    /** Each run's first vertex, last vertex and loop. */
    final int[] from;

    final int[] to;
    final int[] loop;
    final int[] minX;
    final int[] maxX;
    final int[] minY;
    final int[] maxY;
    /** The runs of band {@code b} are {@code members[bandStart[b]]} up to {@code members[bandStart[b + 1]]}. */
    final int[] bandStart;

    final int[] members;
    private int bottom = Integer.MAX_VALUE;
    private int bandShift;

    /** Indexes at least one loop. */
    RunIndex(GridLoops loops) {
        IntList runs = new IntList(256);
        for (int i = 0; i < loops.loopCount(); i++) {
            cut(loops, i, runs);
        }
        int count = runs.size() / 3;
        from = new int[count];
        to = new int[count];
        loop = new int[count];
        minX = new int[count];
        maxX = new int[count];
        minY = new int[count];
        maxY = new int[count];
        sortFromLeft(loops, runs.array());
        bandStart = new int[chooseBands() + 1];
        members = fillBands();
    }

    private static void cut(GridLoops loops, int loop, IntList runs) {
        int[] x = loops.x;
        int[] y = loops.y;
        int start = loops.first(loop);
        int last = loops.last(loop);
        int heading = heading(x, y, start);
        for (int edge = start + 1; edge < last; edge++) {
            int next = heading(x, y, edge);
            if (next != heading) {
                runs.add(start, edge, loop);
                start = edge;
                heading = next;
            }
        }
        runs.add(start, last, loop);
    }

    private static int heading(int[] x, int[] y, int edge) {
        return (x[edge + 1] - x[edge]) >>> 31 | (y[edge + 1] - y[edge]) >>> 31 << 1;
    }

    private void sortFromLeft(GridLoops loops, int[] runs) {
        int[] left = new int[from.length];
        for (int run = 0; run < left.length; run++) {
            left[run] = Math.min(loops.x[runs[3 * run]], loops.x[runs[3 * run + 1]]);
        }
        int[] order = IndexSort.ascending(left);
        for (int run = 0; run < order.length; run++) {
            int source = order[run];
            from[run] = runs[3 * source];
            to[run] = runs[3 * source + 1];
            loop[run] = runs[3 * source + 2];
            minX[run] = left[source] - MARGIN;
            maxX[run] = Math.max(loops.x[from[run]], loops.x[to[run]]) + MARGIN;
            minY[run] = Math.min(loops.y[from[run]], loops.y[to[run]]) - MARGIN;
            maxY[run] = Math.max(loops.y[from[run]], loops.y[to[run]]) + MARGIN;
        }
    }

    /** Makes bands about as high as the mean run, so that each run is filed two or three times. */
    private int chooseBands() {
        int top = Integer.MIN_VALUE;
        long heights = 0;
        for (int run = 0; run < from.length; run++) {
            bottom = Math.min(bottom, minY[run]);
            top = Math.max(top, maxY[run]);
            heights += maxY[run] - minY[run];
        }
        long height = Math.max(heights, top - bottom) / from.length;
        bandShift = Long.SIZE - Long.numberOfLeadingZeros(height);
        return band(top) + 1;
    }

    private int[] fillBands() {
        for (int run = 0; run < from.length; run++) {
            for (int band = band(minY[run]); band <= band(maxY[run]); band++) {
                bandStart[band]++;
            }
        }
        for (int band = 1; band < bandStart.length; band++) {
            bandStart[band] += bandStart[band - 1];
        }
        int[] filed = new int[bandStart[bandStart.length - 1]];
        for (int run = from.length - 1; run >= 0; run--) {
            for (int band = band(minY[run]); band <= band(maxY[run]); band++) {
                filed[--bandStart[band]] = run;
            }
        }
        return filed;
    }

    int bandCount() {
        return bandStart.length - 1;
    }

    /** The band of a height within the loops' box. */
    int band(int gridY) {
        return gridY - bottom >> bandShift;
    }
}
