package org.sinterbench.cli.pocket;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.export.OffsetFormat;
import org.sinterbench.pocket.geometry.Region;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code offset} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench offset plate.dxf --distance -3 -o inside.dxf",
            "  sinterbench offset plate.dxf --distance 0.1 --join sharp --layer CUT -o kerf.svg",
            "  sinterbench offset old.dxf --units inch --gap 0.05 --distance -1 -o points.txt"
        })
public final class OffsetCommand extends CliCommand {
    private static final List<Parameter<?>> REQUIRED = List.of(PocketProject.DISTANCE);

    @Mixin
    DrawingOptions input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .dxf, .svg or .txt file.")
    Path output;

    private CommandSpec command;

    @Spec
    void declareOptions(CommandSpec spec) {
        command = DrawingOptions.declare(spec, List.of(PocketProject.OFFSET, Drawing.GROUP), REQUIRED);
    }

    @Override
    protected void run(Report report, Progress progress) {
        OffsetFormat format = OffsetFormat.of(output);
        PocketProject project = input.open(command, REQUIRED, output, report.warnings(), progress);
        Region source = DrawingOptions.region(project, project.outline(report.warnings(), progress), report);
        Region offset = project.offset(source, progress);
        format.write(source, offset, output, report.warnings());
        report.json()
                .put("loops", offset.loops().size())
                .put("area", offset.area())
                .put("lines", offset.lineCount())
                .put("arcs", offset.arcCount());
        report.row(
                "Offset", Numbers.counted(offset.loops().size(), "loop") + ", " + DrawingOptions.area(offset.area()));
        report.row(
                "Pieces",
                Numbers.counted(offset.lineCount(), "line") + ", " + Numbers.counted(offset.arcCount(), "arc"));
        report.row("Wrote", output.toString());
    }
}
