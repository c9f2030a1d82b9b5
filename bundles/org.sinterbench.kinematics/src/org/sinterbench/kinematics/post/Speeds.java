package org.sinterbench.kinematics.post;

import java.util.Arrays;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.PrinterSettings;

/**
 * A trapezoid of speed along each segment, by a backward and a forward pass. Half of each motor's acceleration is for
 * changing speed along the path, and half for turning the corners between segments, each within a short blend.
 */
final class Speeds {
    private static final int MOTORS = Segments.MOTORS;

    private final Segments segments;
    private final double[] speedLimits;
    private final double[] accelerationLimits;
    private final double tolerance;

    /** The speed at which each segment is entered; the last entry is the rest at the end. */
    private final double[] entries;

    private final double[] peaks;

    /** The time at which each segment starts; the last entry is the total. */
    private final double[] starts;

    Speeds(Segments segments, Values machine) {
        this.segments = segments;
        speedLimits = limits(machine.get(PrinterSettings.SPEED), machine.get(PrinterSettings.TABLE_SPEED));
        accelerationLimits = limits(
                machine.get(PrinterSettings.ACCELERATION) / 2, machine.get(PrinterSettings.TABLE_ACCELERATION) / 2);
        tolerance = machine.get(PrinterSettings.TOLERANCE);
        int count = segments.count();
        entries = new double[count + 1];
        peaks = new double[count];
        starts = new double[count + 1];
        Arrays.setAll(
                peaks,
                i -> segments.length(i) == 0
                        ? 0
                        : Math.min(along(i, speedLimits), segments.length(i) / segments.leastSeconds.get(i)));
        for (int i = count - 1; i > 0; i--) {
            entries[i] = segments.stops.get(i) || peaks[i] * peaks[i - 1] == 0
                    ? 0
                    : Math.min(
                            Math.min(peaks[i], peaks[i - 1]), Math.min(cornerSpeed(i), reachable(entries[i + 1], i)));
        }
        for (int i = 0; i < count; i++) {
            if (peaks[i] > 0) {
                entries[i + 1] = Math.min(entries[i + 1], reachable(entries[i], i));
                peaks[i] = Math.min(
                        peaks[i],
                        Math.sqrt((entries[i] * entries[i] + entries[i + 1] * entries[i + 1]) / 2
                                + acceleration(i) * segments.length(i)));
            }
            starts[i + 1] = starts[i] + (peaks[i] == 0 ? segments.leastSeconds.get(i) : duration(i));
        }
    }

    double entry(int segment) {
        return entries[segment];
    }

    double peak(int segment) {
        return peaks[segment];
    }

    double start(int segment) {
        return starts[segment];
    }

    /** The segment under way at a time. */
    int segmentAt(double time) {
        int found = Arrays.binarySearch(starts, time);
        return Math.max(0, Math.min(peaks.length - 1, found >= 0 ? found : -found - 2));
    }

    Program.State stateAt(double time) {
        int i = segmentAt(time);
        double[] positions = new double[MOTORS];
        double[] speeds = new double[MOTORS];
        double[] accelerations = new double[MOTORS];
        Arrays.setAll(positions, motor -> segments.end(i, motor));
        if (peaks[i] > 0) {
            double rate = acceleration(i);
            double elapsed = Math.max(0, Math.min(time, starts[i + 1]) - starts[i]);
            double left = starts[i + 1] - starts[i] - elapsed;
            double rising = entries[i] + rate * elapsed;
            double falling = entries[i + 1] + rate * left;
            double speed = Math.min(peaks[i], Math.min(rising, falling));
            double length = segments.length(i);
            double covered = falling < peaks[i]
                    ? length - (falling + entries[i + 1]) / 2 * left
                    : speed * elapsed - (speed - entries[i]) * (speed - entries[i]) / (2 * rate);
            for (int motor = 0; motor < MOTORS; motor++) {
                double share = direction(i, motor);
                positions[motor] -= (length - covered) * share;
                speeds[motor] = speed * share;
                accelerations[motor] = (falling < peaks[i] ? -rate : rising < peaks[i] ? rate : 0) * share
                        + turning(i, covered, motor)
                        + turning(i + 1, length - covered, motor);
            }
        }
        return new Program.State(positions, speeds, accelerations);
    }

    /** A motor's acceleration from the corner at the start of a segment, at a distance from it. */
    private double turning(int segment, double distance, int motor) {
        return entries[segment] == 0 || distance >= blend(segment) / 2
                ? 0
                : entries[segment]
                        * entries[segment]
                        * (direction(segment, motor) - direction(segment - 1, motor))
                        / blend(segment);
    }

    private double cornerSpeed(int segment) {
        double squared = Double.POSITIVE_INFINITY;
        double blend = blend(segment);
        for (int motor = 0; motor < MOTORS; motor++) {
            squared = Math.min(
                    squared,
                    accelerationLimits[motor]
                            * blend
                            / Math.abs(direction(segment, motor) - direction(segment - 1, motor)));
        }
        return Math.sqrt(squared);
    }

    /**
     * The length over which a corner is turned: at most half of each side, and so short that it cuts off the tolerance.
     */
    private double blend(int segment) {
        double squares = 0;
        for (int motor = 0; motor < MOTORS; motor++) {
            double change = direction(segment, motor) - direction(segment - 1, motor);
            squares += change * change;
        }
        return Math.min(
                Math.min(segments.length(segment), segments.length(segment - 1)), 8 * tolerance / Math.sqrt(squares));
    }

    private double duration(int i) {
        double up = peaks[i] - entries[i];
        double down = peaks[i] - entries[i + 1];
        return segments.length(i) / peaks[i] + (up * up + down * down) / (2 * acceleration(i) * peaks[i]);
    }

    private double reachable(double speed, int segment) {
        return Math.sqrt(speed * speed + 2 * acceleration(segment) * segments.length(segment));
    }

    private double acceleration(int segment) {
        return along(segment, accelerationLimits);
    }

    /** The largest rate along a segment that keeps each motor within its limit. */
    private double along(int segment, double[] limits) {
        double perLength = Double.POSITIVE_INFINITY;
        for (int motor = 0; motor < MOTORS; motor++) {
            perLength = Math.min(perLength, limits[motor] / Math.abs(segments.travel(segment, motor)));
        }
        return perLength * segments.length(segment);
    }

    private double direction(int segment, int motor) {
        return segments.travel(segment, motor) / segments.length(segment);
    }

    private static double[] limits(double carriage, double table) {
        return new double[] {carriage, carriage, carriage, carriage, table};
    }
}
