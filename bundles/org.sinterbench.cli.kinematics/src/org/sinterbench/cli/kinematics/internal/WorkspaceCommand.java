package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.workspace.Workspace;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.io.StlFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "workspace",
        description = "Sweep where the platform can go.",
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench kinematics workspace -o workspace.stl",
            "  sinterbench kinematics workspace --tilt -20:20 -o boundary.csv"
        })
final class WorkspaceCommand extends PrinterCommand {
    private static final double CUBIC_MM_PER_LITRE = 1e6;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "An .stl of the boundary, or a .csv of its points and their limits.")
    Path output;

    @Option(
            names = "--tilt",
            paramLabel = "A|FROM:TO",
            description = "One tilt (0), or a range over all of which a position must be reachable.")
    String tilt = "0";

    @Override
    void run(Printer printer, Report report, Progress progress) {
        requireSeparate(null, output);
        requireExtension(output, "stl", "csv");
        double[] tilts =
                Arrays.stream(tilt.split(":", 2)).mapToDouble(Numbers::parse).toArray();
        double most = printer.values().get(PrinterSettings.MAX_TILT);
        if (!Arrays.stream(tilts).allMatch(angle -> Math.abs(angle) <= most)) {
            throw new InputException("--tilt needs an angle or FROM:TO within the machine's " + Numbers.exact(most)
                    + " degrees, not " + PlainText.excerpt(tilt) + ".");
        }
        Workspace workspace = Workspace.sweep(printer, tilts[0], tilts[tilts.length - 1], progress);
        Supplier<JobException> empty = () -> new JobException("No position is reachable at a tilt of " + tilt + ".");
        if (workspace.bounds().isEmpty()) {
            throw empty.get();
        }
        if (FileNames.extension(output).equals("csv")) {
            workspace.writeTable(output);
        } else {
            StlFiles.writeBinary(workspace.toMesh(progress).orElseThrow(empty), output);
        }
        Workspace.Cylinder cylinder = workspace.printable();
        Bounds box = workspace.bounds();
        report.json()
                .put("volume", workspace.volume())
                .put("size", new double[] {box.sizeX(), box.sizeY(), box.sizeZ()})
                .put(
                        "printableCylinder",
                        new Json()
                                .put("radius", cylinder.radius())
                                .put("diameter", 2 * cylinder.radius())
                                .put("height", cylinder.height())
                                .put("volume", cylinder.volume()));
        report.row("Volume", Numbers.significant(workspace.volume() / CUBIC_MM_PER_LITRE, 4) + " litres");
        report.row(
                "Size",
                Numbers.format(box.sizeX(), 0) + " x " + Numbers.format(box.sizeY(), 0) + " x "
                        + Numbers.format(box.sizeZ(), 0) + " mm");
        report.row(
                "Printable cylinder",
                Numbers.format(2 * cylinder.radius(), 1) + " mm across, " + Numbers.format(cylinder.height(), 1)
                        + " mm high");
        report.row("Wrote", output.toString());
    }
}
