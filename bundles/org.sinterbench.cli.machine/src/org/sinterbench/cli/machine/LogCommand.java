package org.sinterbench.cli.machine;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.machine.Journal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code log} command. */
@Command(footerHeading = CliCommand.EXAMPLES, footer = "  sinterbench log bracket.journal -o bracket-log.csv")
public final class LogCommand extends CliCommand {
    @Parameters(paramLabel = "JOURNAL", description = "The journal of a build, which may still be running.")
    Path journal;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A .csv file with a row for each event.")
    Path output;

    @Override
    protected void run(Report report, Progress progress) {
        Journal.Summary summary =
                Journal.summary(journal).orElseThrow(() -> InputException.in(journal, "there is no such journal"));
        if (output != null) {
            if (!FileNames.extension(output).equals("csv")) {
                throw InputException.in(output, "the name must end in .csv");
            }
            Journal.exportLog(journal, output);
            report.row("Wrote", output.toString());
        }
        report.json()
                .put("name", summary.name())
                .put("layers", summary.layerCount())
                .put("layersDone", summary.layersDone())
                .put("resumable", summary.resumable());
        report.row("Job", summary.name());
        report.row("Layers done", summary.layersDone() + " of " + summary.layerCount());
    }
}
