package org.sinterbench.cli.machine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.Calibration;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code calibrate} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench calibrate --machine bench.json --backend opal --port COM3 --arm --set "
                    + "pattern-power=8 -o crosses.csv",
            "  sinterbench calibrate --machine bench.json --measured crosses.csv -o bench.json"
        })
public final class CalibrateCommand extends CliCommand {
    @Option(
            names = "--measured",
            paramLabel = "TABLE",
            description = "The filled-in table. Without it, the pattern is marked.")
    Path measured;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The .csv table to fill in or, with --measured, the corrected .json profile.")
    Path output;

    @Option(names = "--machine", paramLabel = "PROFILE", description = "Machine profile (a 340 x 340 mm plate, 200 W).")
    Path profileFile;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "pattern-crosses, pattern-size, pattern-power, pattern-speed, or a setting of the "
                    + "bench. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    MachineOptions machineOptions;

    @Override
    protected void run(Report report, Progress progress) {
        String extension = measured == null ? "csv" : "json";
        if (!FileNames.extension(output).equals(extension)) {
            throw InputException.in(output, "the name must end in ." + extension);
        }
        List<Parameter<?>> declared = Stream.concat(
                        Calibration.GROUP.parameters().stream(), machineOptions.parameters().stream())
                .toList();
        Values given = Values.DEFAULTS;
        for (String assignment : assignments) {
            given = given.assign(assignment, declared);
        }
        MachineProfile profile = profileFile == null ? MachineProfile.DEFAULT : MachineProfile.read(profileFile);
        if (measured != null) {
            String grid = Calibration.readMeasurements(measured);
            new MachineProfile(machineOptions.profile(profile, given).with(BenchSettings.GRID, grid)).write(output);
            report.json().put("crosses", grid.lines().count()).put("grid", grid);
        } else {
            Bench bench = machineOptions.bench(profile, given);
            CheckedJob pattern = Calibration.pattern(bench, given, report.warnings());
            Consent consent = machineOptions.arm(bench, "The calibration pattern", report);
            String table = Calibration.blankTable(bench.settings(), given);
            AtomicFile.writeText(output, out -> out.write(table));
            MachineOptions.run(bench, report, progress, machine -> machine.mark(pattern, true, consent));
        }
        report.row("Wrote", output.toString());
    }
}
