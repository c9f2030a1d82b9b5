package org.sinterbench.kinematics.post;

import java.util.Arrays;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Violation;

/** Halves moves until straight moves of the motors keep the nozzle on the programmed path. */
final class Splitter implements Interpreter.Listener {
    /** Whatever the tolerance, the path is checked against the limits at least this often, in mm and in degrees. */
    private static final double LONGEST = 8;

    private static final double WIDEST = 8;

    /** The nozzle's tilt stays this near to the program's, in degrees. */
    private static final double TILT_TOLERANCE = 0.05;

    /** A piece is sampled at its quarters. This share of the tolerance covers what lies between, and the rounding. */
    private static final double SAMPLED_SHARE = 0.85;

    private static final double SMALLEST_SHARE = 1e-9;
    private static final long MAX_PASSED_CHARACTERS = 100_000_000;

    private final Printer printer;
    private final LineReader lines;
    private final double tolerance;
    private final Segments segments = new Segments();
    private boolean placed;

    /** Whether the machine has to be brought back to where the last move ended. */
    private boolean mustReturn;

    private double maxDeviation;
    private long passedCharacters;
    private int programmedMoves;

    private record Sample(double share, Waypoint point, Pose pose, double[] carriages) {}

    Splitter(Printer printer, LineReader lines) {
        this.printer = printer;
        this.lines = lines;
        tolerance = printer.values().get(PrinterSettings.TOLERANCE);
    }

    Segments segments() {
        return segments;
    }

    double maxDeviation() {
        return maxDeviation;
    }

    int programmedMoves() {
        return programmedMoves;
    }

    @Override
    public void passThrough(String line, boolean stops) {
        passedCharacters += line.length() + 1;
        if (passedCharacters > MAX_PASSED_CHARACTERS || segments.passed.size() == Segments.MAX_COUNT) {
            throw lines.error("too many lines pass through: the limit is " + Numbers.grouped(Segments.MAX_COUNT)
                    + ", of " + Numbers.grouped(MAX_PASSED_CHARACTERS) + " characters in all");
        }
        // A controller acts on some control characters even inside a comment.
        segments.passed.add(new Segments.Passed(segments.count(), PlainText.oneLine(line)));
        if (stops) {
            segments.stops.set(segments.count());
        }
    }

    @Override
    public void losePosition() {
        placed = false;
        mustReturn = false;
    }

    @Override
    public void interrupt() {
        segments.restatements.set(segments.count());
        mustReturn |= placed;
        placed = false;
    }

    @Override
    public void move(Move move, double seconds) {
        programmedMoves++;
        Sample end = sample(move, 1);
        boolean stays = move.length() == 0
                && move.from().tilt() == move.to().tilt()
                && move.from().table() == move.to().table();
        boolean extrudes = move.from().extruded() != move.to().extruded();
        // An arc, or extrusion alone, needs its start: the machine first goes to where the program takes it to be.
        if (!placed && !mustReturn && move.turn() == 0 && !(stays && extrudes)) {
            approach(end);
            return;
        }
        Sample from = sample(move, 0);
        if (!placed) {
            approach(from);
        }
        if (stays) {
            if (extrudes) {
                add(end, seconds);
            }
            return;
        }
        double angles = Math.abs(move.to().tilt() - move.from().tilt())
                + Math.abs(move.to().table() - move.from().table());
        double pieces = Math.ceil(Math.max(move.length() / LONGEST, Math.max(angles, move.turn() / 4) / WIDEST));
        requireRoom(pieces);
        for (int piece = 1; piece <= pieces; piece++) {
            Sample to = piece == pieces ? end : sample(move, piece / pieces);
            split(move, seconds, from, to);
            from = to;
        }
    }

    private void approach(Sample target) {
        segments.approaches.set(segments.count());
        add(target, 0);
        placed = true;
    }

    private void split(Move move, double seconds, Sample from, Sample to) {
        Sample middle = sample(move, (from.share() + to.share()) / 2);
        double allowed = SAMPLED_SHARE * tolerance;
        double deviation = deviation(from, to, middle);
        for (int quarter = 1; quarter <= 3 && deviation <= allowed; quarter += 2) {
            deviation = Math.max(
                    deviation,
                    deviation(from, to, sample(move, from.share() + quarter * (to.share() - from.share()) / 4)));
        }
        if (deviation <= allowed) {
            maxDeviation = Math.max(maxDeviation, deviation);
            add(to, (to.share() - from.share()) * seconds);
        } else if (to.share() - from.share() < SMALLEST_SHARE) {
            throw lines.error("the path runs too near a singularity to be followed, at " + place(middle.point()));
        } else {
            split(move, seconds, from, middle);
            split(move, seconds, middle, to);
        }
    }

    /** How far the tip is from where it should be, when the motors are the same share of their way. */
    private double deviation(Sample from, Sample to, Sample wanted) {
        double share = (wanted.share() - from.share()) / (to.share() - from.share());
        double[] carriages = new double[from.carriages().length];
        Arrays.setAll(carriages, i -> from.carriages()[i] + share * (to.carriages()[i] - from.carriages()[i]));
        return printer.forwardFrom(wanted.pose(), carriages, wanted.pose().table())
                .filter(reached -> Math.abs(reached.tilt() - wanted.pose().tilt()) <= TILT_TOLERANCE)
                .map(reached -> printer.tip(reached).minus(wanted.point().tip()).length())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Sample sample(Move move, double share) {
        Waypoint point = move.at(share);
        Pose pose = printer.poseOfTip(point.tip(), point.tilt(), point.table());
        Violation violation = printer.reach(pose.tilt()).firstViolation(printer.inMachine(pose));
        if (violation != null) {
            throw lines.error(place(point) + " is unreachable: " + violation.describe());
        }
        return new Sample(share, point, pose, printer.inverse(pose).carriages());
    }

    private void add(Sample end, double seconds) {
        requireRoom(1);
        for (double carriage : end.carriages()) {
            segments.ends.add(carriage);
        }
        Waypoint point = end.point();
        segments.ends.add(point.table());
        segments.extruded.add(point.extruded());
        segments.leastSeconds.add(seconds);
        segments.tips.add((float) point.tip().x(), (float) point.tip().y(), (float)
                point.tip().z());
        segments.tilts.add((float) point.tilt());
        segments.lines.add((int) lines.lineNumber());
    }

    private void requireRoom(double more) {
        if (segments.count() + more > Segments.MAX_COUNT) {
            throw lines.error("the program needs more than the limit of " + Numbers.counted(Segments.MAX_COUNT, "move")
                    + ". Use a larger tolerance, or divide it.");
        }
    }

    private static String place(Waypoint point) {
        return "X" + Numbers.format(point.tip().x(), 3) + " Y"
                + Numbers.format(point.tip().y(), 3) + " Z"
                + Numbers.format(point.tip().z(), 3) + " A" + Numbers.format(point.tilt(), 3) + " C"
                + Numbers.format(point.table(), 3);
    }
}
