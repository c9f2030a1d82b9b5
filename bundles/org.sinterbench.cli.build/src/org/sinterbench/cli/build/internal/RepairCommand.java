package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.repair.MeshCheck;
import org.sinterbench.mesh.repair.Repair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code repair} command. */
@Command(
        description = "Sound regions do not move, and no shell is dropped. Exits with 1 if damage remains.",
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

    @Option(names = "--ascii", description = "Write ASCII STL.")
    boolean ascii;

    @Mixin
    UnitOption units = new UnitOption();

    @Override
    protected void run(Report report, Progress progress) {
        StlOutput.check(input, output);
        Values settings = minAngle == null ? Values.DEFAULTS : Values.DEFAULTS.withText(Repair.MIN_ANGLE, minAngle);
        settings = maxAngle == null ? settings : settings.withText(Repair.MAX_ANGLE, maxAngle);
        Repair.validate(settings);
        Mesh mesh = units.read(input, report.warnings(), progress);
        MeshCheck[] checks = new MeshCheck[2];
        Repair[] repairs = new Repair[1];
        Values limits = settings;
        together(() -> repairs[0] = repair(mesh, limits, progress), () -> checks[0] = MeshCheck.of(mesh, progress));
        Repair repair = repairs[0];
        together(
                () -> StlOutput.write(repair.mesh(), output, ascii),
                () -> checks[1] = MeshCheck.of(repair.mesh(), progress));
        report.json()
                .put("before", CheckCommand.json(checks[0]))
                .put("after", CheckCommand.json(checks[1]))
                .putTexts("changes", repair.changes());
        report.row("", "Before", "After");
        CheckCommand.rows(report, checks);
        report.row("Found " + checks[0].describe() + ".");
        repair.changes().forEach(change -> report.row("  " + change));
        report.row("Wrote " + output + ", with " + checks[1].describe() + ".");
        if (!checks[1].isSound()) {
            report.markFailed();
        }
    }

    private Repair repair(Mesh mesh, Values settings, Progress progress) {
        try {
            return Repair.of(mesh, settings, progress);
        } catch (InputException e) {
            throw InputException.in(input, e.getMessage());
        }
    }

    private static void together(Runnable... tasks) {
        Workers.allCores().forEach(tasks.length, index -> tasks[index].run(), Progress.NONE);
    }
}
