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
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.export.ToolpathFormat;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.pocket.toolpath.Toolpath;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code pocket} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench pocket plate.dxf --tool 6 --stepover 2.4 --depth 5 --stepdown 1 -o plate.nc",
            "  sinterbench pocket plate.dxf --tool 4 --stepover 3 --depth 2 --allowance 0.2 --finish -o plate.nc",
            "  sinterbench pocket plate.pocket -o preview.svg"
        })
public final class PocketCommand extends CliCommand {
    private static final List<Parameter<?>> REQUIRED = List.of(Cutting.TOOL, Cutting.STEPOVER, Cutting.DEPTH);

    @Mixin
    DrawingOptions input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "G-code (.nc, .ngc, .gcode or .tap), or a .dxf or .svg file.")
    Path output;

    private CommandSpec command;

    @Spec
    void declareOptions(CommandSpec spec) {
        command = DrawingOptions.declare(spec, List.of(Cutting.POCKET, Cutting.MACHINE, Drawing.GROUP), REQUIRED);
    }

    @Override
    protected void run(Report report, Progress progress) {
        ToolpathFormat format = ToolpathFormat.of(output);
        PocketProject project = input.open(command, REQUIRED, output, report.warnings(), progress);
        Outline outline = project.outline(report.warnings(), progress);
        project.requireClosedWalls(outline);
        Toolpath toolpath =
                project.toolpath(DrawingOptions.region(project, outline, report), report.warnings(), progress);
        format.write(toolpath, project.title(), output, report.warnings());
        int steps = toolpath.cutting().depthSteps();
        report.json()
                .put("cutLength", toolpath.cutLength())
                .put("uncutArea", toolpath.uncutArea())
                .put("seconds", toolpath.seconds())
                .put("passes", toolpath.passes().size())
                .put("depthSteps", steps);
        report.row("Passes", Numbers.grouped(toolpath.passes().size()) + " at " + Numbers.counted(steps, "depth"));
        report.row("Cut length", Numbers.format(toolpath.cutLength(), 1) + " mm");
        report.row("Uncut", DrawingOptions.area(toolpath.uncutArea()));
        report.row("Time", Numbers.duration(toolpath.seconds()));
        report.row("Wrote", output.toString());
    }
}
