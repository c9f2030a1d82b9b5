package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.sinterbench.cli.Report;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.post.Program;
import picocli.CommandLine.Option;

/** A command that ends in carriage G-code. */
abstract class ProgramCommand extends PrinterCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.gcode",
            description = "The carriage and table G-code.")
    Path output;

    @Option(names = "--tolerance", paramLabel = "T", description = "How near the nozzle stays to the path (0.01 mm).")
    String tolerance;

    @Option(names = "--steps", paramLabel = "CSV", description = "Also list each move's time, speeds and step counts.")
    Path steps;

    @Override
    final Values adjusted(Values values) {
        return values.withTyped(PrinterSettings.TOLERANCE, tolerance);
    }

    /** Checks the names of the outputs, among them one more that may be null. */
    final void checkOutputs(Path input, Path more) {
        requireSeparate(input, output, steps, more);
        requireExtension(output, "gcode", "gco", "g", "nc", "ngc", "tap");
    }

    final void write(Program program, Report report) {
        if (steps != null) {

            program.writeSteps(steps);
        }
        program.write(output);
        long[] counts = program.steps();
        report.json()
                .put("moves", program.moves())
                .put("inputMoves", program.programmedMoves())
                .put("maxDeviation", program.maxDeviation())
                .put("seconds", program.seconds())
                .put("steps", counts);
        report.row("Moves", Numbers.grouped(program.moves()) + ", from " + Numbers.grouped(program.programmedMoves()));
        report.row("Largest deviation", Numbers.significant(program.maxDeviation(), 3) + " mm");
        report.row("Time", Numbers.duration(program.seconds()));
        report.row("Steps", Arrays.stream(counts).mapToObj(Numbers::grouped).collect(Collectors.joining("  ")));
        report.row("Wrote", output.toString());
    }
}
