package org.sinterbench.slice;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.sinterbench.core.array.DoubleList;

/**
 * Moves each edge of a loop sideways as a wavefront, for a time equal to the distance. An edge that shrinks to nothing
 * is removed at that moment, which spares the overlay the tangles that short edges would leave. Where distant parts of
 * the front meet, the result crosses itself; the true offset is where it winds positively (Chen and McMains, 2005). Not
 * thread-safe.
 *
 * <p>Vertex {@code v} is at {@code base + time * velocity} and starts edge {@code v}. A vertex too sharp to follow is
 * stopped: its two edges go on without it, tied back to where it stands.
 */
final class RawOffset {
    private static final double ARC_TOLERANCE_MM = 0.001;
    private static final double RELATIVE_ARC_TOLERANCE = 0.001;
    /** The cosine of the sharpest turn that a vertex is followed through. */
    private static final double SHARPEST_COSINE = -0.99;
    /** Lets a right angle, but little more, stay a single mitre when the distance is tiny. */
    private static final double WIDEST_MITRE_COSINE = -0.1;

    /** The fields of a vertex; the normal is its edge's, in the direction of travel. */
    private static final int BASE_X = 0;

    private static final int BASE_Y = 1;
    private static final int VELOCITY_X = 2;
    private static final int VELOCITY_Y = 3;
    private static final int NORMAL_X = 4;
    private static final int NORMAL_Y = 5;
    private static final int STOP_TIME = 6;
    private static final int FIELDS = 7;
    private static final double MOVING = -1;
    private static final int REMOVED = -1;

    private record Collapse(double time, int edge) implements Comparable<Collapse> {
        @Override
        public int compareTo(Collapse other) {
            return time == other.time ? Integer.compare(edge, other.edge) : Double.compare(time, other.time);
        }
    }

    private final double duration;
    /** 1 to move left, -1 to move right. */
    private final double side;
    /** The cosine of the widest turn that one mitre may stand in for. */
    private final double flatCosine;

    private final PriorityQueue<Collapse> collapses = new PriorityQueue<>();
    private final DoubleList points = new DoubleList(256);
    private double[] front = new double[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];
    private int count;

    /** Offsets to the left by a distance that is not 0. */
    RawOffset(double distance) {
        duration = Math.abs(distance);
        side = Math.signum(distance);
        double reach = 1 + Math.max(ARC_TOLERANCE_MM / duration, RELATIVE_ARC_TOLERANCE);
        flatCosine = Math.max(WIDEST_MITRE_COSINE, 2 / (reach * reach) - 1);
    }

    /** Offsets a loop that has no repeated consecutive points. */
    double[] of(double[] loop) {
        start(loop);
        link();
        while (!collapses.isEmpty()) {
            Collapse collapse = collapses.poll();
            if (next[collapse.edge] != REMOVED && collapseTime(collapse.edge) == collapse.time) {
                collapse(collapse.edge, collapse.time);
            }
        }
        return finish();
    }

    private void start(double[] loop) {
        count = 0;
        if (front.length < FIELDS * loop.length) {
            // Room for twice the vertices, so that arcs seldom make it grow.
            front = new double[FIELDS * loop.length];
        }
        int last = loop.length - 2;
        double scale = side / Loops.distance(loop, last, 0);
        double inX = (loop[last + 1] - loop[1]) * scale;
        double inY = (loop[0] - loop[last]) * scale;
        for (int i = 0; i <= last; i += 2) {
            int ahead = i == last ? 0 : i + 2;
            scale = side / Loops.distance(loop, i, ahead);
            double outX = (loop[i + 1] - loop[ahead + 1]) * scale;
            double outY = (loop[ahead] - loop[i]) * scale;
            if (inX * outX + inY * outY < flatCosine && (inX * outY - inY * outX) * side <= 0) {
                addArc(loop[i], loop[i + 1], inX, inY, outX, outY);
            } else {
                add(loop[i], loop[i + 1], inX, inY, outX, outY);
            }
            inX = outX;
            inY = outY;
        }
    }

    /** Rounds a corner that opens up by tangents, so the result is never too close to it. */
    private void addArc(double x, double y, double inX, double inY, double outX, double outY) {
        if (inX * outX + inY * outY >= flatCosine) {
            add(x, y, inX, inY, outX, outY);
            return;
        }
        // The chord's perpendicular halves even a full reversal, where the normals' sum vanishes.
        double midX = inY - outY;
        double midY = outX - inX;
        double scale = side / Math.sqrt(midX * midX + midY * midY);
        addArc(x, y, inX, inY, midX * scale, midY * scale);
        addArc(x, y, midX * scale, midY * scale, outX, outY);
    }

    private void add(double x, double y, double inX, double inY, double outX, double outY) {
        int at = FIELDS * count++;
        if (at == front.length) {
            front = Arrays.copyOf(front, 2 * at);
        }
        front[at + NORMAL_X] = outX;
        front[at + NORMAL_Y] = outY;
        launch(at, x, y, inX, inY, 0);
    }

    /** Sets a vertex moving from a point along the bisector of its edges. */
    private void launch(int at, double x, double y, double inX, double inY, double time) {
        double cosine = inX * front[at + NORMAL_X] + inY * front[at + NORMAL_Y];
        double scale = cosine < SHARPEST_COSINE ? 0 : 1 / (1 + cosine);
        front[at + VELOCITY_X] = (inX + front[at + NORMAL_X]) * scale;
        front[at + VELOCITY_Y] = (inY + front[at + NORMAL_Y]) * scale;
        front[at + BASE_X] = x - time * front[at + VELOCITY_X];
        front[at + BASE_Y] = y - time * front[at + VELOCITY_Y];
        front[at + STOP_TIME] = scale == 0 ? time : MOVING;
    }

    private void link() {
        if (next.length < count) {
            next = new int[2 * count];
            previous = new int[2 * count];
        }
        for (int vertex = 0; vertex < count; vertex++) {
            next[vertex] = vertex + 1 == count ? 0 : vertex + 1;
            previous[next[vertex]] = vertex;
            schedule(vertex);
        }
    }

    private void schedule(int edge) {
        double time = collapseTime(edge);
        if (time < duration) {
            collapses.add(new Collapse(time, edge));
        }
    }

    /** When an edge's length reaches 0; infinite if that is not before the end. */
    private double collapseTime(int edge) {
        int a = FIELDS * edge;
        int b = FIELDS * next[edge];
        double alongX = side * front[a + NORMAL_Y];
        double alongY = -side * front[a + NORMAL_X];
        double length =
                (front[b + BASE_X] - front[a + BASE_X]) * alongX + (front[b + BASE_Y] - front[a + BASE_Y]) * alongY;
        double shrinkage = (front[a + VELOCITY_X] - front[b + VELOCITY_X]) * alongX
                + (front[a + VELOCITY_Y] - front[b + VELOCITY_Y]) * alongY;
        return length < shrinkage * duration && shrinkage > 0
                ? Math.max(0, length / shrinkage)
                : Double.POSITIVE_INFINITY;
    }

    private void collapse(int edge, double time) {
        int before = previous[edge];
        int after = next[edge];
        int a = FIELDS * edge;
        int b = FIELDS * after;
        double inX = front[FIELDS * before + NORMAL_X];
        double inY = front[FIELDS * before + NORMAL_Y];
        double sine = (inX * front[b + NORMAL_Y] - inY * front[b + NORMAL_X]) * side;
        if (sine > 0 && front[a + STOP_TIME] == MOVING && front[b + STOP_TIME] == MOVING) {
            launch(b, x(a, time), y(a, time), inX, inY, time);
            next[before] = after;
            previous[after] = before;
            next[edge] = REMOVED;
        } else {
            stop(a, time);
            stop(b, time);
        }
        schedule(before);
        schedule(after);
    }

    private void stop(int at, double time) {
        if (front[at + STOP_TIME] == MOVING) {
            front[at + BASE_X] = x(at, time);
            front[at + BASE_Y] = y(at, time);
            front[at + VELOCITY_X] = 0;
            front[at + VELOCITY_Y] = 0;
            front[at + STOP_TIME] = time;
        }
    }

    private double x(int at, double time) {
        return front[at + BASE_X] + time * front[at + VELOCITY_X];
    }

    private double y(int at, double time) {
        return front[at + BASE_Y] + time * front[at + VELOCITY_Y];
    }

    private double[] finish() {
        points.truncate(0);
        for (int vertex = 0; vertex < count; vertex++) {
            int at = FIELDS * vertex;
            if (next[vertex] == REMOVED) {
                continue;
            }
            if (front[at + STOP_TIME] == MOVING) {
                points.add(x(at, duration), y(at, duration));
            } else {
                addTie(at, FIELDS * previous[vertex]);
            }
        }
        return points.toArray();
    }

    private void addTie(int at, int before) {
        double x = front[at + BASE_X];
        double y = front[at + BASE_Y];
        double rest = duration - front[at + STOP_TIME];
        points.add(x + rest * front[before + NORMAL_X], y + rest * front[before + NORMAL_Y]);
        points.add(x, y);
        points.add(x + rest * front[at + NORMAL_X], y + rest * front[at + NORMAL_Y]);
    }
}
