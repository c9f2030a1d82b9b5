package org.sinterbench.kinematics.post;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.kinematics.Triple;

/** Straight moves of the motors, as they are collected. Segment i ends at the i-th entry of each list. */
final class Segments {
    /** Four carriages and the table. */
    static final int MOTORS = 5;

    /** The most segments in a program. */
    static final int MAX_COUNT = 5_000_000;

    /** The motors' positions, {@link #MOTORS} for each segment. */
    final DoubleList ends = new DoubleList();

    final DoubleList extruded = new DoubleList();

    /** The least time that the programmed feed allows. */
    final DoubleList leastSeconds = new DoubleList();

    /** The tip's X, Y and Z in the part's frame. */
    final FloatList tips = new FloatList();

    final FloatList tilts = new FloatList();

    final IntList lines = new IntList();

    /** Segments that start from an unknown position, and so have no length and take no time. */
    final BitSet approaches = new BitSet();

    /** Segments before which the controller has to be told its modes again. */
    final BitSet restatements = new BitSet();

    /** Segments that start from rest. */
    final BitSet stops = new BitSet();

    /** The lines that pass through, each with the number of the segment that it comes before. */
    final List<Passed> passed = new ArrayList<>();

    record Passed(int before, String text) {}

    int count() {
        return lines.size();
    }

    double end(int segment, int motor) {
        return ends.get(MOTORS * segment + motor);
    }

    Triple tip(int segment) {
        return new Triple(tips.get(3 * segment), tips.get(3 * segment + 1), tips.get(3 * segment + 2));
    }

    /** How far a motor moves in a segment. */
    double travel(int segment, int motor) {
        return approaches.get(segment) ? 0 : end(segment, motor) - end(segment - 1, motor);
    }

    /** A segment's length over all motors, with degrees counted as mm. */
    double length(int segment) {
        double squares = 0;
        for (int motor = 0; motor < MOTORS; motor++) {
            squares += travel(segment, motor) * travel(segment, motor);
        }
        return Math.sqrt(squares);
    }

    double extrusion(int segment) {
        return extruded.get(segment) - (segment == 0 ? 0 : extruded.get(segment - 1));
    }
}
