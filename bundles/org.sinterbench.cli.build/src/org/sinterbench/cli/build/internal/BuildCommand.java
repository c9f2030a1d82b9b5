package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.cli.build.BuildInput;
import org.sinterbench.cli.build.BuildOptions;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.formats.Exporter;
import org.sinterbench.formats.Exporters;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.job.ProjectFile;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.Totals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code build} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench build bracket.stl -o bracket.cli",
            "  sinterbench build a.stl b.stl -o plate.ovf --layer 0.03 --strategy island --set island-size=4",
            "  sinterbench build part.stl -o slices.cli --slices-only",
            "  sinterbench build plate.sinter -o plate.gcode --machine bench.json"
        })
public final class BuildCommand extends CliCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Meshes, a .sinter project or saved slices. A hatched CLI or OVF file is converted.")
    List<Path> inputs;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .cli, .ovf, .gcode or .svg file, or a .sinter project.")
    Path output;

    @Mixin
    BuildOptions options;

    @Mixin
    AsciiOption ascii = new AsciiOption();

    @Option(names = "--slices-only", description = "Write the bare outlines, to be hatched later.")
    boolean slicesOnly;

    @Option(names = "--per-layer", description = "Give the figures of each layer too.")
    boolean perLayer;

    @Override
    protected void run(Report report, Progress progress) {
        Workers workers = options.workers();
        // A project may be saved onto itself, since it loses nothing.
        inputs.stream()
                .filter(input -> !PartFiles.isProject(input) || !PartFiles.isProject(output))
                .forEach(input -> AtomicFile.requireOtherThan(input, output));
        if (slicesOnly && PartFiles.isProject(output)) {
            throw InputException.in(output, "a project holds meshes, not slices. Give --slices-only a .cli file");
        }
        try (BuildInput input = options.open(inputs, formatOptions(output), report.warnings(), progress)) {
            if (input instanceof BuildInput.Scanned scanned) {
                if (slicesOnly || PartFiles.isProject(output)) {
                    throw InputException.in(
                            inputs.get(0), "it is already hatched, so it can only be converted to another scan format");
                }
                scanned.file().summary().warnOfLimits(inputs.get(0), scanned.machine(), report.warnings());
            }
            ScanJob job = input.job(report.warnings(), progress);
            Values stored = job instanceof BuildPlan plan ? plan.project().settings() : Values.DEFAULTS;
            Values format = stored.withAll(ascii.into(input.given(), output, report.warnings()));
            if (slicesOnly && job instanceof BuildPlan plan) {
                job = plan.slices();
                format = format.with(Exporters.CLI_EXPOSURE, false);
            }
            LayerStream layers = write(job, output, format, workers, report, progress);
            if (perLayer) {
                reportLayers(layers, report);
            }
        }
    }

    /** The options of the format that an output's name picks. */
    static List<Parameter<?>> formatOptions(Path output) {
        return PartFiles.isProject(output) ? List.of() : Exporters.of(output).call(Exporter::parameters);
    }

    /** Writes a scan file or a project, and reports the job's figures. */
    static LayerStream write(
            ScanJob job, Path output, Values format, Workers workers, Report report, Progress progress) {
        LayerStream layers;
        if (job instanceof BuildPlan plan && PartFiles.isProject(output)) {
            layers = new LayerStream(job, workers, progress).measure();
            layers.warn(report.warnings());
            ProjectFile.write(plan.project(), output);
        } else {
            layers = Exporters.export(job, output, format, workers, report.warnings(), progress);
        }
        report.row("Wrote", output.toString());
        Figures.report(layers.totals(), report);
        return layers;
    }

    private static void reportLayers(LayerStream layers, Report report) {
        List<Json> rows = new ArrayList<>();
        report.row("");
        report.row("Layer", "Z", "Hatches", "Hatch mm", "Contour mm", "Jump mm", "Scan s");
        for (Totals totals : layers.layerTotals()) {
            double z = layers.job().topZ(rows.size());
            rows.add(new Json().put("z", z).putAll(Figures.json(totals)));
            report.row(
                    Integer.toString(rows.size()),
                    Numbers.format(z, 4),
                    Long.toString(totals.hatches()),
                    Numbers.format(totals.hatchLength(), 2),
                    Numbers.format(totals.contourLength(), 2),
                    Numbers.format(totals.jumpLength(), 2),
                    Numbers.format(totals.scanSeconds(), 3));
        }
        report.json().putChildren("perLayer", rows);
    }
}
