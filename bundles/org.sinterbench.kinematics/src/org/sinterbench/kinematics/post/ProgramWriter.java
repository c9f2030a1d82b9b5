package org.sinterbench.kinematics.post;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Release;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.kinematics.PrinterSettings;

/** Writes planned segments as absolute, metric G-code for the carriages and the table. */
final class ProgramWriter {
    private static final int DECIMALS = 5;
    private static final int SECONDS_PER_MINUTE = 60;

    /** The approach from an unknown position runs at this share of the carriages' top speed. */
    private static final double APPROACH_SHARE = 0.25;

    private final Segments segments;
    private final Speeds speeds;
    private final Values machine;
    private final String axes;
    private final boolean inverseTime;

    ProgramWriter(Segments segments, Speeds speeds, Values machine) {
        this.segments = segments;
        this.speeds = speeds;
        this.machine = machine;
        axes = axes(machine);
        inverseTime = machine.get(PrinterSettings.INVERSE_TIME);
    }

    /** Returns the five letters, or throws {@link InputException}. */
    static String axes(Values machine) {
        String letters =
                machine.get(PrinterSettings.AXES).replaceAll("[\\s,]", "").toUpperCase(Locale.ROOT);
        if (!letters.matches("[XYZABCUVW]{5}") || letters.chars().distinct().count() < Segments.MOTORS) {
            throw new InputException("The axis letters must be five different ones of X Y Z A B C U V W, not "
                    + PlainText.excerpt(letters) + ".");
        }
        return letters;
    }

    void write(Writer out) throws IOException {
        boolean extrudes =
                IntStream.range(0, segments.count()).anyMatch(segment -> segments.extruded.get(segment) != 0);
        Deque<Segments.Passed> passed = new ArrayDeque<>(segments.passed);
        if (!passed.isEmpty()
                && passed.peek().before() == 0
                && passed.peek().text().startsWith("%")) {
            out.write(passed.remove().text() + "\n");
        }
        String name = PlainText.inert(machine.get(PrinterSettings.NAME));
        out.write("; Sinterbench " + Release.VERSION + " for " + name.substring(0, Math.min(50, name.length()))
                + "\n; carriages " + axes.substring(0, PrinterSettings.CHAINS) + " and table "
                + axes.charAt(PrinterSettings.CHAINS) + "\n" + modes(extrudes, 0));
        StringBuilder line = new StringBuilder();
        for (int segment = 0; segment <= segments.count(); segment++) {
            while (!passed.isEmpty() && passed.peek().before() == segment) {
                out.write(passed.remove().text() + "\n");
            }
            if (segment < segments.count()) {
                out.write(segments.restatements.get(segment) ? modes(extrudes, segment) : "");
                line.setLength(0);
                out.append(move(segment, line));
            }
        }
    }

    private String modes(boolean extrudes, int segment) {
        double extruded = segment == 0 ? 0 : segments.extruded.get(segment - 1);
        return "G21\nG90\n" + (extrudes ? "M82\nG92 E" + Numbers.format(extruded, DECIMALS) + "\n" : "");
    }

    private StringBuilder move(int segment, StringBuilder line) {
        line.append(feedMode(segment)).append("G1");
        for (int motor = 0; motor < Segments.MOTORS; motor++) {
            Numbers.append(line.append(' ').append(axes.charAt(motor)), segments.end(segment, motor), DECIMALS - 1);
        }
        if (segments.extrusion(segment) != 0) {
            Numbers.append(line.append(" E"), segments.extruded.get(segment), DECIMALS);
        }
        return line.append(" F")
                .append(Numbers.significant(SECONDS_PER_MINUTE * feed(segment), DECIMALS))
                .append('\n');
    }

    /** An approach has no known length, so inverse time is suspended for it. */
    private String feedMode(int segment) {
        if (!inverseTime) {
            return "";
        }
        if (segments.approaches.get(segment)) {
            return "G94 ";
        }
        return segments.approaches.get(segment - 1) ? "G93 " : "";
    }

    /** In mm a second or, in inverse time, moves a second. */
    private double feed(int segment) {
        double slow = APPROACH_SHARE * machine.get(PrinterSettings.SPEED);
        if (segments.approaches.get(segment)) {
            return slow;
        }
        double speed = speeds.peak(segment);
        double distance = segments.length(segment);
        if (speed == 0) {
            // Only the extruder moves.
            double seconds = segments.leastSeconds.get(segment);
            distance = Math.abs(segments.extrusion(segment));
            speed = seconds > 0 ? distance / seconds : slow;
        }
        double feed = inverseTime ? speed / distance : speed;
        return Double.isFinite(feed) && feed > 0 ? feed : slow;
    }
}
