package org.sinterbench.cli.machine;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.cli.build.BuildInput;
import org.sinterbench.cli.build.BuildOptions;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.GcodeProgram;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.backend.MachineBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code run} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench run bracket.stl --backend simulator",
            "  sinterbench run plate.sinter --backend grbl --port /dev/ttyUSB0 --arm --dry-run",
            "  sinterbench run plate.sinter --backend grbl --port /dev/ttyUSB0 --arm --resume",
            "  sinterbench run moves.gcode --backend marlin --port COM3 --arm"
        })
public final class RunCommand extends CliCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "Meshes, a .sinter project, a CLI or OVF file, or one G-code file of moves.")
    List<Path> inputs;

    @Mixin
    MachineOptions machineOptions;

    @Mixin
    JournalOptions journalOptions;

    @Option(names = "--dry-run", description = "Make every move, and never enable the laser.")
    boolean dryRun;

    @Option(
            names = "--mark-layer",
            paramLabel = "N",
            description = "Mark only this layer, from 1, without lowering or recoating.")
    Integer markLayer;

    @Mixin
    BuildOptions options;

    @Override
    protected void run(Report report, Progress progress) {
        boolean isProgram =
                inputs.stream().anyMatch(input -> GcodeProgram.EXTENSIONS.contains(FileNames.extension(input)));
        journalOptions.check(!isProgram && !dryRun && markLayer == null);
        report.warnings().addAll(MachineBackend.POINT.problems());
        if (isProgram) {
            stream(report, progress);
            return;
        }
        try (BuildInput input = options.open(inputs, machineOptions.parameters(), report.warnings(), progress)) {
            Bench bench = machineOptions.bench(
                    input instanceof BuildInput.Plate plate
                            ? plate.project().machine()
                            : ((BuildInput.Scanned) input).machine(),
                    input.given());
            ScanJob scan = input.job(report.warnings(), progress);
            String name = inputs.get(0).getFileName().toString();
            CheckedJob job = markLayer == null
                    ? CheckedJob.of(name, scan, bench, options.workers(), report.warnings(), progress)
                    : CheckedJob.ofLayer(name, scan, markLayer - 1, bench, report.warnings(), progress);
            report.json().put("layers", job.layerCount());
            if (markLayer != null) {
                Consent consent = machineOptions.arm(bench, "Layer " + markLayer + " of " + name, report);
                MachineOptions.run(bench, report, progress, machine -> machine.mark(job, !dryRun, consent));
            } else if (dryRun) {
                Consent consent = machineOptions.arm(bench, "A dry run of " + name, report);
                MachineOptions.run(bench, report, progress, machine -> machine.dryRun(job, consent));
            } else {
                build(job, report, progress);
            }
            report.row("Layers done", report.json().whole("layersDone") + " of " + job.layerCount());
        }
    }

    private void build(CheckedJob job, Report report, Progress progress) {
        try (Journal journal = journalOptions.open(inputs.get(0), job)) {
            report.json().put("journal", journal.file().toString()).put("seconds", job.seconds());
            Consent.Answer answer = journalOptions.answer(journal, report);
            if (answer == Consent.Answer.UNKNOWN && !journal.situation().isEmpty()) {
                report.warnings().add("Resuming: " + journal.situation());
            }
            Consent armed = machineOptions
                    .arm(
                            job.bench(),
                            job.name() + ", " + Numbers.counted(job.layerCount(), "layer") + " in about "
                                    + Numbers.duration(job.seconds()),
                            report)
                    .with(answer);
            Consent consent = journalOptions.positionChecked ? armed.withPositionChecked() : armed;
            MachineOptions.run(job.bench(), report, machine -> {
                RunResult result = MachineOptions.follow(machine, machine.build(journal, consent), progress);
                if (result.state() != RunResult.State.POSITION_IN_DOUBT) {
                    return result;
                }
                report.json()
                        .put("layersDone", result.layersDone())
                        .put("state", result.state().id());
                try (Journal again = Journal.resume(journal.file(), job)) {
                    journalOptions.confirmPosition(result.message(), report);
                    return MachineOptions.follow(
                            machine, machine.build(again, consent.withPositionChecked()), progress);
                }
            });
            report.row("Bench time", Numbers.duration(job.seconds()) + " for the whole job");
            report.row("Journal", journal.file().toString());
            if (Journal.summary(journal.file())
                    .filter(Journal.Summary::resumable)
                    .isPresent()) {
                report.row("To go on", "run the same command with --resume");
            }
        }
    }

    private void stream(Report report, Progress progress) {
        if (inputs.size() > 1 || markLayer != null || dryRun) {
            throw new InputException(
                    "A G-code file is sent alone and never lights the laser, so it takes no other input, "
                            + "--mark-layer or --dry-run.");
        }
        BuildInput.Plate settings = options.emptyPlate(machineOptions.parameters());
        Bench bench = machineOptions.bench(settings.project().machine(), settings.given());
        GcodeProgram program = GcodeProgram.read(inputs.get(0), bench, progress);
        Consent consent =
                machineOptions.arm(bench, Numbers.counted(program.lineCount(), "line") + " of G-code", report);
        MachineOptions.run(bench, report, machine -> {
            RunResult result = MachineOptions.follow(machine, machine.stream(program, consent), progress);
            report.json()
                    .put("lines", program.lineCount())
                    .put("position", machine.status().controller().position().toString());
            return result;
        });
        report.row("Lines", Numbers.grouped(program.lineCount()));
        report.row("Position", report.json().text("position"));
    }
}
