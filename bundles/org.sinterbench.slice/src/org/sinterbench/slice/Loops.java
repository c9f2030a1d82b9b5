package org.sinterbench.slice;

import java.util.Arrays;

/** Measures and edits single loops, held as implicitly closed x, y pairs. */
final class Loops {
    private Loops() {}

    /** Positive for a counter-clockwise loop. */
    static double signedArea(double[] loop) {
        double sum = 0;
        for (int i = 4; i < loop.length; i += 2) {
            sum += (loop[i - 2] - loop[0]) * (loop[i + 1] - loop[1]) - (loop[i] - loop[0]) * (loop[i - 1] - loop[1]);
        }
        return sum / 2;
    }

    static double perimeter(double[] loop) {
        return loop.length == 0 ? 0 : openLength(loop) + distance(loop, 0, loop.length - 2);
    }

    /** The length without the closing edge. */
    static double openLength(double[] points) {
        double sum = 0;
        for (int i = 2; i < points.length; i += 2) {
            sum += distance(points, i - 2, i);
        }
        return sum;
    }

    /** The distance between the points whose x stand at two array positions. */
    static double distance(double[] points, int a, int b) {
        double dx = points[b] - points[a];
        double dy = points[b + 1] - points[a + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** How often the loop runs counter-clockwise around a point. */
    static int winding(double[] loop, double x, double y) {
        int winding = 0;
        for (int a = loop.length - 2, b = 0; b < loop.length; a = b, b += 2) {
            boolean endsAbove = loop[b + 1] > y;
            if (loop[a + 1] > y != endsAbove
                    && x < loop[a] + (y - loop[a + 1]) / (loop[b + 1] - loop[a + 1]) * (loop[b] - loop[a])) {
                winding += endsAbove ? 1 : -1;
            }
        }
        return winding;
    }

    static double[] reversed(double[] loop) {
        double[] reversed = new double[loop.length];
        for (int i = 0; i < loop.length; i += 2) {
            reversed[i] = loop[loop.length - 2 - i];
            reversed[i + 1] = loop[loop.length - 1 - i];
        }
        return reversed;
    }

    /**
     * Drops vertices that lie within a tolerance of the edge that replaces them, in one pass. Swinging an edge past a
     * vertex moves it by no more than that vertex's distance from it, so the sum of those distances bounds the error.
     */
    static double[] simplified(double[] loop, double tolerance) {
        double[] kept = new double[loop.length + 2];
        int vertex = leftmost(loop);
        kept[0] = loop[vertex];
        kept[1] = loop[vertex + 1];
        int count = 2;
        double allowance = tolerance;
        for (int step = 0; step < loop.length; step += 2) {
            int next = vertex + 2 == loop.length ? 0 : vertex + 2;
            double toX = loop[vertex] - kept[count - 2];
            double toY = loop[vertex + 1] - kept[count - 1];
            double chordX = loop[next] - kept[count - 2];
            double chordY = loop[next + 1] - kept[count - 1];
            double across = toX * chordY - toY * chordX;
            double along = toX * chordX + toY * chordY;
            double squared = chordX * chordX + chordY * chordY;
            if (across * across > allowance * allowance * squared || along < toX * toX + toY * toY) {
                kept[count++] = loop[vertex];
                kept[count++] = loop[vertex + 1];
                allowance = tolerance;
            } else if (across != 0) {
                allowance -= Math.abs(across) / Math.sqrt(squared);
            }
            vertex = next;
        }
        return Arrays.copyOf(kept, count);
    }

    /** The position of the lowest of the leftmost vertices, which is always a true corner. */
    private static int leftmost(double[] loop) {
        int best = 0;
        for (int i = 2; i < loop.length; i += 2) {
            if (loop[i] < loop[best] || loop[i] == loop[best] && loop[i + 1] < loop[best + 1]) {
                best = i;
            }
        }
        return best;
    }
}
