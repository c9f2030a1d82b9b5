package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.post.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "post",
        description = "Turn X Y Z A C G-code into moves of the carriages and the table.",
        footerHeading = CliCommand.EXAMPLES,
        footer = "  sinterbench kinematics post vase.gcode -o carriages.gcode --steps steps.csv")
final class PostCommand extends ProgramCommand {
    @Parameters(
            paramLabel = "IN.gcode",
            description = "The nozzle's path in the part's frame, whose origin is the middle of the table.")
    Path input;

    @Override
    void run(Printer printer, Report report, Progress progress) {
        checkOutputs(input, null);
        try (LineReader lines = LineReader.open(input)) {
            write(Program.post(lines, printer, report.warnings(), progress), report);
        }
    }
}
