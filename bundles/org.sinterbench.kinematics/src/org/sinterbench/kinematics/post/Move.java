package org.sinterbench.kinematics.post;

import java.util.function.DoubleFunction;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Triple;

/**
 * One programmed move.
 *
 * @param path the tip at a share of the way, from 0 to 1
 * @param length of the path, in mm
 * @param turn how far an arc sweeps, in degrees
 *
 */
record Move(Waypoint from, Waypoint to, DoubleFunction<Triple> path, double length, double turn) {
    /** The radii at an arc's two ends may differ by this, in mm, or by a thousandth. */
    private static final double RADIUS_MISMATCH = 0.05;

    static final double COINCIDENT = 1e-9;

    /** The plane of arcs, by its two axes in the order that makes G3 counter-clockwise. */
    enum Plane {
        XY(0, 1),
        ZX(2, 0),
        YZ(1, 2);

        private final int first;
        private final int second;

        Plane(int first, int second) {
            this.first = first;
            this.second = second;
        }
    }

    static Move line(Waypoint from, Waypoint to) {
        Triple way = to.tip().minus(from.tip());
        return new Move(from, to, share -> from.tip().plus(way.times(share)), way.length(), 0);
    }

    /** An arc or helix about a centre. Ends that coincide in the plane make a full circle. */
    static Move arc(
            Waypoint from,
            Waypoint to,
            Triple centre,
            Plane plane,
            boolean clockwise,
            int extraTurns,
            LineReader lines) {
        double[] start = from.tip().minus(centre).toArray();
        double[] end = to.tip().minus(centre).toArray();
        double radius = StrictMath.hypot(start[plane.first], start[plane.second]);
        double endRadius = StrictMath.hypot(end[plane.first], end[plane.second]);
        if (radius < COINCIDENT || Math.abs(endRadius - radius) > Math.max(RADIUS_MISMATCH, radius / 1000)) {
            throw lines.error("the arc starts " + Numbers.format(radius, 4) + " mm from its centre and ends "
                    + Numbers.format(endRadius, 4) + " mm from it");
        }
        double angle = StrictMath.atan2(start[plane.second], start[plane.first]);
        double way = clockwise ? -1 : 1;
        double swept = way * (StrictMath.atan2(end[plane.second], end[plane.first]) - angle);
        swept -= 2 * Math.PI * Math.ceil((swept - COINCIDENT) / (2 * Math.PI) - 1);
        double sweep = way * (swept + 2 * Math.PI * extraTurns);
        int axis = 3 - plane.first - plane.second;
        return new Move(
                from,
                to,
                share -> {
                    double[] point = new double[3];
                    point[plane.first] =
                            (radius + share * (endRadius - radius)) * StrictMath.cos(angle + share * sweep);
                    point[plane.second] =
                            (radius + share * (endRadius - radius)) * StrictMath.sin(angle + share * sweep);
                    point[axis] = start[axis] + share * (end[axis] - start[axis]);
                    return centre.plus(new Triple(point[0], point[1], point[2]));
                },
                StrictMath.hypot(sweep * radius, end[axis] - start[axis]),
                Math.toDegrees(Math.abs(sweep)));
    }

    /** The centre of an arc that is given by its radius. A negative one asks for the longer way round. */
    static Triple centre(Triple from, Triple to, double radius, Plane plane, boolean clockwise, LineReader lines) {
        double[] chord = to.minus(from).toArray();
        double length = StrictMath.hypot(chord[plane.first], chord[plane.second]);
        if (length < COINCIDENT || length / 2 > Math.abs(radius) + RADIUS_MISMATCH) {
            throw lines.error("no arc of radius " + Numbers.format(Math.abs(radius), 4) + " mm joins points "
                    + Numbers.format(length, 4) + " mm apart");
        }
        double aside = Math.sqrt(Math.max(0, radius * radius - length * length / 4))
                / length
                * (clockwise == radius > 0 ? -1 : 1);
        double[] offset = new double[3];
        offset[plane.first] = chord[plane.first] / 2 - aside * chord[plane.second];
        offset[plane.second] = chord[plane.second] / 2 + aside * chord[plane.first];
        return from.plus(new Triple(offset[0], offset[1], offset[2]));
    }

    Waypoint at(double share) {
        return share == 1 ? to : from.towards(to, share, path.apply(share));
    }
}
