package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns the loops of inside-out shells round, so that they do not cancel the shells that they overlap. */
final class InsideOutLoops {
    /** How many of a loop's vertices are tried to see whether it lies within another. */
    private static final int SAMPLES = 16;

    private InsideOutLoops() {}

    /** A clockwise loop that lies within no other cannot be a hole. It is reversed, along with the loops within it. */
    static List<double[]> righted(List<double[]> loops) {
        List<double[]> largestFirst = new ArrayList<>(loops);
        largestFirst.sort(Comparator.comparingDouble(loop -> -Math.abs(Loops.signedArea(loop))));
        List<double[]> outermost = new ArrayList<>();
        List<double[]> righted = new ArrayList<>();
        for (double[] loop : largestFirst) {
            double[] outer = loop;
            for (double[] candidate : outermost) {
                outer = liesWithin(loop, candidate) ? candidate : outer;
            }
            if (outer == loop) {
                outermost.add(loop);
            }
            righted.add(Loops.signedArea(outer) < 0 ? Loops.reversed(loop) : loop);
        }
        return righted;
    }

    private static boolean liesWithin(double[] loop, double[] outer) {
        int stride = 2 * (1 + loop.length / 2 / SAMPLES);
        for (int i = 0; i < loop.length; i += stride) {
            if (Loops.winding(outer, loop[i], loop[i + 1]) == 0) {
                return false;
            }
        }
        return true;
    }
}
