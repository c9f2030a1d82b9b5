package org.sinterbench.kinematics.post;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;

/** A tool path as planned moves of the four carriages and the table, in that order. Immutable. */
public final class Program {
    private final Printer printer;
    private final Segments segments;
    private final Speeds speeds;
    private final double maxDeviation;
    private final int programmedMoves;

    /** Each motor's position, speed and acceleration, in mm or degrees and seconds. */
    public record State(double[] positions, double[] speeds, double[] accelerations) {}

    private Program(Printer printer, Splitter splitter) {
        this.printer = printer;
        segments = splitter.segments();
        maxDeviation = splitter.maxDeviation();
        programmedMoves = splitter.programmedMoves();
        speeds = new Speeds(segments, printer.values());
    }

    /**
     * Reads and plans X Y Z A C G-code in the part's frame, to the end of {@code lines}.
     *
     * @throws InputException naming the first line that is unreachable or not understood
     */
    public static Program post(LineReader lines, Printer printer, Warnings warnings, Progress progress) {
        // Bad axis letters are refused before the work, not when it is written.
        ProgramWriter.axes(printer.values());
        if (printer.isSingularAtCenter()) {
            throw new InputException(
                    "This machine is singular at no tilt, so its carriages do not hold the platform. Move its joints.");
        }
        Splitter splitter = new Splitter(printer, lines);
        Interpreter interpreter = new Interpreter(
                lines, printer.tip(printer.center()), printer.values().get(PrinterSettings.UNWRAP), splitter, warnings);
        for (String line = lines.next(); line != null; line = lines.next()) {
            progress.checkCancelled();
            if (lines.lineNumber() % 1000 == 0) {
                progress.report("Posting, line " + Numbers.grouped(lines.lineNumber()), 0, 1);
            }
            interpreter.interpret(line);
        }
        if (splitter.segments().count() == 0) {
            throw InputException.in(lines.file(), "the program has no moves");
        }
        return new Program(printer, splitter);
    }

    /** The number of moves that are written. */
    public int moves() {
        return segments.count();
    }

    public int programmedMoves() {
        return programmedMoves;
    }

    /** The farthest that the nozzle was found from the programmed path, in mm. */
    public double maxDeviation() {
        return maxDeviation;
    }

    /** The time of all moves but the approach to the first point. Dwells and heating are not counted. */
    public double seconds() {
        return speeds.start(segments.count());
    }

    public State stateAt(double time) {
        return speeds.stateAt(time);
    }

    /** The machine's pose at a time, by forward kinematics. */
    public Pose poseAt(double time) {
        int segment = speeds.segmentAt(time);
        Pose near = printer.poseOfTip(
                segments.tip(segment), segments.tilts.get(segment), segments.end(segment, PrinterSettings.CHAINS));
        double[] positions = stateAt(time).positions();
        return printer.forwardFrom(
                        near, Arrays.copyOf(positions, PrinterSettings.CHAINS), positions[PrinterSettings.CHAINS])
                .orElse(near);
    }

    /** The tip's path in the part's frame, as six numbers for each move. */
    public float[] path() {
        FloatList lines = new FloatList();
        for (int segment = 0; segment < moves(); segment++) {
            if (!segments.approaches.get(segment)) {
                for (Triple end : List.of(segments.tip(segment - 1), segments.tip(segment))) {
                    lines.add((float) end.x(), (float) end.y(), (float) end.z());
                }
            }
        }
        return lines.toArray();
    }

    /** How many steps each motor makes in all, either way. */
    public long[] steps() {
        return IntStream.range(0, Segments.MOTORS)
                .mapToLong(motor -> IntStream.range(0, moves())
                        .mapToLong(segment -> Math.abs(steps(segment, motor)))
                        .sum())
                .toArray();
    }

    /** Writes the carriage G-code. */
    public void write(Path file) {
        AtomicFile.writeText(file, out -> new ProgramWriter(segments, speeds, printer.values()).write(out));
    }

    /** Writes a CSV row for each move: its source line, start, entry and peak speed, and each motor's steps. */
    public void writeSteps(Path file) {
        AtomicFile.writeText(file, out -> {
            out.write("line,start_s,entry_mm_s,peak_mm_s,steps_1,steps_2,steps_3,steps_4,steps_table\n");
            for (int segment = 0; segment < moves(); segment++) {
                out.write(segments.lines.get(segment) + "," + Numbers.format(speeds.start(segment), 6) + ","
                        + Numbers.format(speeds.entry(segment), 4) + "," + Numbers.format(speeds.peak(segment), 4));
                for (int motor = 0; motor < Segments.MOTORS; motor++) {
                    out.write("," + steps(segment, motor));
                }
                out.write('\n');
            }
        });
    }

    /** Positions are rounded, not distances, so that no error builds up. */
    private long steps(int segment, int motor) {
        Values drives = printer.values();
        double perUnit = drives.get(PrinterSettings.STEPS_PER_TURN)
                * (motor < PrinterSettings.CHAINS
                        ? 1 / drives.get(PrinterSettings.LEAD)
                        : drives.get(PrinterSettings.TABLE_RATIO) / 360);
        return segments.approaches.get(segment)
                ? 0
                : Math.round(segments.end(segment, motor) * perUnit)
                        - Math.round(segments.end(segment - 1, motor) * perUnit);
    }
}
