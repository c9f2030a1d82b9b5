package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.formats.ScanSummary;
import org.sinterbench.mesh.Bounds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code inspect} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {"  sinterbench inspect bracket.cli", "  sinterbench inspect plate.ovf --json"})
public final class InspectCommand extends CliCommand {
    private static final int DECIMALS = 4;

    @Parameters(paramLabel = "FILE", description = "A .cli or .ovf file.")
    Path file;

    @Override
    protected void run(Report report, Progress progress) {
        ScanSummary summary = ScanSummary.of(file, report.warnings(), progress);
        Bounds box = summary.bounds();
        report.json()
                .put("layers", summary.layers())
                .put("polylines", summary.polylines())
                .put("openPolylines", summary.openPolylines())
                .put("openPolylineMarks", summary.openPolylineMarks())
                .put("hatches", summary.hatches())
                .put("size", new double[] {box.sizeX(), box.sizeY(), box.sizeZ()})
                .put("min", new double[] {box.minX(), box.minY(), box.minZ()})
                .put("max", new double[] {box.maxX(), box.maxY(), box.maxZ()});
        report.row("Layers", Numbers.grouped(summary.layers()));
        String open = Numbers.grouped(summary.openPolylines()) + " open, with "
                + Numbers.counted(summary.openPolylineMarks(), "mark");
        report.row(
                "Polylines",
                Numbers.grouped(summary.polylines()) + (summary.openPolylines() == 0 ? "" : " (" + open + ")"));
        report.row("Hatches", Numbers.grouped(summary.hatches()));
        report.row("X", span(box.minX(), box.maxX()));
        report.row("Y", span(box.minY(), box.maxY()));
        report.row("Z", span(box.minZ(), box.maxZ()));
        report.row("Power and speed", summary.givesPower() ? "given" : "not given");
    }

    private static String span(double from, double to) {
        return Numbers.format(from, DECIMALS) + " to " + Numbers.format(to, DECIMALS) + " mm";
    }
}
