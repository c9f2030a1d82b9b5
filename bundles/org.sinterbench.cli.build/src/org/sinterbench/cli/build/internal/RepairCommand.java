package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.repair.CheckedRepair;
import org.sinterbench.mesh.repair.Repair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code repair} command. */
@Command(
        description = "Sound regions do not move, and no shell is dropped. Facets that cut through each other "
                + "stay as they are. " + "Exits with 1 if other damage remains.",
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench repair damaged.stl -o sound.stl",
            "  sinterbench repair scan.obj -o scan.stl --units m --ascii"
        })
public final class RepairCommand extends CliCommand {
    @Parameters(paramLabel = "MESH", description = "An STL, 3MF or OBJ file.")
    Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.stl",
            description = "The repaired mesh.")
    Path output;

    @Option(
            names = "--min-angle",
            paramLabel = "A",
            description = "Sharper corners of a hole are closed last (5 degrees).")
    String minAngle;

    @Option(
            names = "--max-angle",
            paramLabel = "A",
            description = "Blunter corners of a hole are closed last (150 degrees).")
    String maxAngle;

    @Mixin
    StlOutput stl = new StlOutput();

    @Mixin
    UnitOption units = new UnitOption();

    @Override
    protected void run(Report report, Progress progress) {
        StlOutput.check(input, output);
        Values settings = Values.DEFAULTS.withTyped(Repair.MIN_ANGLE, minAngle).withTyped(Repair.MAX_ANGLE, maxAngle);
        Repair.validate(settings);
        Mesh mesh = units.read(input, report.warnings(), progress);
        CheckedRepair result = repair(mesh, settings, progress);
        Repair repair = result.repair();
        stl.write(repair.mesh(), output);
        report.json()
                .put("before", CheckCommand.json(result.before()))
                .put("after", CheckCommand.json(result.after()))
                .putTexts("changes", repair.changes());
        report.row("", "Before", "After");
        CheckCommand.rows(report, result.before(), result.after());
        report.row("Found " + result.before().describe() + ".");
        repair.changes().forEach(change -> report.row("  " + change));
        report.row("Wrote " + output + ", with " + result.after().describe() + ".");
        if (!result.after().isSound()) {
            report.markFailed();
        }
    }

    private CheckedRepair repair(Mesh mesh, Values settings, Progress progress) {
        try {
            return CheckedRepair.of(mesh, settings, progress);
        } catch (InputException e) {
            throw InputException.in(input, e.getMessage());
        }
    }
}
