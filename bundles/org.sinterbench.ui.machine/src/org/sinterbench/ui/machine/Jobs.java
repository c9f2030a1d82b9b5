package org.sinterbench.ui.machine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Calibration;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.GcodeProgram;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.MachineStatus;
import org.sinterbench.machine.RunResult;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.build.JobSource;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.ParameterDialog;

/** Starts the kinds of work that need a pre-flight check and arming. */
final class Jobs {
    private static final Parameter.Flag WITH_LASER =
            new Parameter.Flag("with-laser", "Laser on", true, "Without it, the beam's path is only traced.");

    /** A job that has passed its check, with its journal's place and whether that holds an unfinished build. */
    private record Ready(CheckedJob job, List<String> warnings, Path journal, Optional<Journal.Summary> unfinished) {}

    private final Cockpit cockpit;
    private final MachineProfile profile;
    private final Warnings warnings = new Warnings();

    Jobs(Cockpit cockpit) {
        this.cockpit = cockpit;
        profile = cockpit.profile();
    }

    /**
     * The active document's own journal, and then the last one if it is this back end's, since saving under a new name
     * moves the former.
     */
    static List<Path> journals(Cockpit cockpit) {
        String backend = cockpit.setup().connection().get(Setup.BACKEND);
        List<Path> journals = new ArrayList<>();
        cockpit.source().ifPresent(source -> journals.add(Journal.defaultFile(source.file(), backend)));
        Path last = Path.of(cockpit.setup().journal());
        if (Journal.isDefaultFile(last, backend)) {
            journals.add(last);
        }
        return journals;
    }

    static Optional<Journal.Summary> unfinished(Path journal) {
        return Journal.summary(journal).filter(Journal.Summary::resumable);
    }

    private void check(Function<Progress, Ready> work, Consumer<Ready> then) {
        cockpit.prepare("Pre-flight check", work, ready -> {
            cockpit.setRemark(String.join(" ", ready.warnings()));
            then.accept(ready);
        });
    }

    /** Captures the active document, to be checked in the background. */
    private Function<Progress, CheckedJob> wholeJob() {
        JobSource source = cockpit.source().orElseThrow();
        JobSource.Snapshot snapshot = source.snapshot();
        String name = source.file().getFileName().toString();
        Bench bench = cockpit.bench();
        return progress ->
                CheckedJob.of(name, snapshot.job(warnings, progress), bench, Workers.allCores(), warnings, progress);
    }

    private Ready withoutJournal(CheckedJob job) {
        return new Ready(job, warnings.list(), null, Optional.empty());
    }

    private static String describe(CheckedJob job) {
        return job.name() + " has " + Numbers.counted(job.layerCount(), "layer") + " and takes about "
                + Numbers.duration(job.seconds()) + ".";
    }

    void start() {
        Function<Progress, CheckedJob> job = wholeJob();
        Path file = journals(cockpit).get(0);
        check(progress -> new Ready(job.apply(progress), warnings.list(), file, readable(file)), ready -> {
            int choice = ready.unfinished()
                    .map(earlier -> Questions.ask(
                            "Unfinished Build",
                            "An earlier build of " + earlier.name() + " stopped with " + earlier.layersDone() + " of "
                                    + earlier.layerCount() + " layers done. Starting afresh gives it up.",
                            "Start Afresh",
                            "Resume"))
                    .orElse(0);
            if (choice == 1) {
                goOn(ready);
            } else if (choice == 0) {
                Questions.arm(ready.job().bench(), profile, describe(ready.job()), ready.warnings())
                        .ifPresent(consent -> build(Journal.start(file, ready.job(), true), ready, consent));
            }
        });
    }

    /** A damaged journal cannot be resumed, and must not keep a new build from starting. It is kept in any case. */
    private Optional<Journal.Summary> readable(Path journal) {
        try {
            return unfinished(journal);
        } catch (InputException e) {
            warnings.add(e.getMessage());
            return Optional.empty();
        }
    }

    void resume() {
        if (cockpit.state() == MachineStatus.State.PAUSED) {
            cockpit.machine().ifPresent(Machine::resume);
            return;
        }
        Function<Progress, CheckedJob> job = wholeJob();
        List<Path> candidates = journals(cockpit);
        check(
                progress -> {
                    Path file = candidates.stream()
                            .filter(journal -> unfinished(journal).isPresent())
                            .findFirst()
                            .orElseThrow(() -> new InputException("There is no unfinished build to resume."));
                    return new Ready(job.apply(progress), warnings.list(), file, Optional.empty());
                },
                this::goOn);
    }

    private void goOn(Ready ready) {
        Journal journal = Journal.resume(ready.journal(), ready.job());
        Consent.Answer answer = Consent.Answer.UNKNOWN;
        if (journal.unconfirmed().isPresent()) {
            int choice = Questions.ask(
                    "What Became of the Last Step?",
                    journal.situation() + "\n\nLook at the bench. If the step ran only partly, cancel, and complete or "
                            + "undo it with the jog buttons first.",
                    "It Finished",
                    "Do It Again");
            if (choice < 0) {
                journal.close();
                return;
            }
            answer = choice == 0 ? Consent.Answer.FINISHED : Consent.Answer.REDO;
        } else {
            cockpit.setRemark("When it was resumed: " + journal.situation());
        }
        Optional<Consent> consent = Questions.arm(
                ready.job().bench(),
                profile,
                "Resuming " + ready.job().name() + ": " + journal.situation(),
                ready.warnings());
        if (consent.isPresent()) {
            build(journal, ready, consent.get().with(answer));
        } else {
            journal.close();
        }
    }

    private void build(Journal journal, Ready ready, Consent consent) {
        cockpit.setJournal(journal.file());
        if (cockpit.machine().isEmpty()) {
            journal.close();
        }
        cockpit.submit(machine -> machine.build(journal, consent), result -> {
            if (result.state() == RunResult.State.POSITION_IN_DOUBT
                    && Questions.confirm("Check the Position", result.message(), "The Position Is Right")) {
                build(Journal.resume(ready.journal(), ready.job()), ready, consent.withPositionChecked());
            }
        });
    }

    private void armed(Bench bench, String plan, BiFunction<Machine, Consent, CompletableFuture<RunResult>> work) {
        Questions.arm(bench, profile, plan, warnings.list())
                .ifPresent(consent -> cockpit.submit(machine -> work.apply(machine, consent), result -> {}));
    }

    void dryRun() {
        check(
                wholeJob().andThen(this::withoutJournal),
                ready -> armed(
                        ready.job().bench(),
                        describe(ready.job())
                                + " A dry run moves the pistons and the recoater as a build does, with the laser off.",
                        (machine, consent) -> machine.dryRun(ready.job(), consent)));
    }

    void markLayer() {
        JobSource source = cockpit.source().orElseThrow();
        JobSource.Snapshot snapshot = source.snapshot();
        String name = source.file().getFileName().toString();
        Bench bench = cockpit.bench();
        Parameter.Whole layer = new Parameter.Whole(
                "mark-layer",
                "Layer",
                Unit.NONE,
                1,
                1_000_000,
                source.currentLayer() + 1,
                "Counted from 1 at the plate.");
        ParameterDialog.ask(
                        "Mark One Layer",
                        "Marks the powder as it lies. Nothing is lowered or spread.",
                        List.of(ParameterGroup.of("", layer, WITH_LASER)),
                        Values.DEFAULTS,
                        values -> {})
                .ifPresent(values -> check(
                        progress -> withoutJournal(CheckedJob.ofLayer(
                                name,
                                snapshot.job(warnings, progress),
                                values.get(layer) - 1,
                                bench,
                                warnings,
                                progress)),
                        ready -> armed(
                                bench,
                                "Layer " + values.get(layer) + " of " + name + " will be "
                                        + (values.get(WITH_LASER) ? "marked." : "traced."),
                                (machine, consent) -> machine.mark(ready.job(), values.get(WITH_LASER), consent))));
    }

    void markPattern(Values pattern) {
        Bench bench = cockpit.bench();
        check(
                progress -> withoutJournal(Calibration.pattern(bench, pattern, warnings)),
                ready -> armed(
                        bench,
                        "The calibration pattern will be marked.",
                        (machine, consent) -> machine.mark(ready.job(), true, consent)));
    }

    static Optional<Export> postedProgram() {
        return Workbenches.activeEditor(DocumentEditor.class).flatMap(editor -> ((DocumentEditor<?>) editor).program());
    }

    /** A program is read as it is sent, so it needs a file that outlasts the job. */
    void sendPosted() {
        Export posted = postedProgram().orElseThrow();
        Path file = Folders.user().resolve("posted.gcode");
        send(file, progress -> posted.task().write(file, progress, warnings));
    }

    void send(Path file) {
        send(file, progress -> {});
    }

    private void send(Path file, Consumer<Progress> write) {
        Bench bench = cockpit.bench();
        cockpit.prepare(
                "Checking G-code",
                progress -> {
                    write.accept(progress);
                    return GcodeProgram.read(file, bench, progress);
                },
                program -> armed(
                        bench,
                        file.getFileName() + " has " + Numbers.counted(program.lineCount(), "line") + " of G-code.",
                        (machine, consent) -> machine.stream(program, consent)));
    }
}
