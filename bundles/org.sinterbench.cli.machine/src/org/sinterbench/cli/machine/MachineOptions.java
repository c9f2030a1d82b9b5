package org.sinterbench.cli.machine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.MachineStatus;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.backend.MachineBackend;
import picocli.CommandLine.Option;

/** The options that say which machine is used, and the running of work on it. */
final class MachineOptions {
    private static final long REPORT_MILLIS = 100;
    private static final int BAR_STEPS = 1000;

    /** How long a process that is told to end waits for the stop, and then for its report to be printed. */
    private static final long STOP_SECONDS = 30;

    private static final long PRINT_MILLIS = 500;

    @Option(
            names = "--backend",
            paramLabel = "ID",
            description =
                    "The back end (simulator). `backends` lists them, and `backends ID` the bench's keys for --set.")
    String backend = "simulator";

    @Option(names = "--port", paramLabel = "P", description = "The controller's port; `ports` lists them.")
    String port;

    @Option(names = "--baud", paramLabel = "B", description = "The baud rate (115200).")
    String baud;

    @Option(
            names = "--speed-up",
            paramLabel = "N",
            description = "How many times faster than a real bench the simulator runs (0: it does not wait at all).")
    String speedUp;

    @Option(
            names = "--arm",
            description = "Let a real machine move and fire. Without it a terminal asks, and a script is refused.")
    boolean arm;

    private List<Parameter<?>> backendParameters() {
        return MachineBackend.POINT.require(backend).call(MachineBackend::parameters);
    }

    /** What {@code --set} may assign beside the options of a build. */
    List<Parameter<?>> parameters() {
        return Stream.concat(ParameterGroup.flatten(BenchSettings.GROUPS).stream(), backendParameters().stream())
                .toList();
    }

    /** Lays what {@code --set} gave over a profile. */
    Values profile(MachineProfile profile, Values given) {
        Values values = profile.values();
        for (Parameter<?> parameter : parameters()) {
            values = given.isSet(parameter) ? values.withText(parameter, given.text(parameter)) : values;
        }
        return values;
    }

    Bench bench(MachineProfile profile, Values given) {
        Values values = Values.DEFAULTS.with(MachineBackend.SPEED_UP, 0.0).withAll(profile(profile, given));
        values = withFlag(values, MachineBackend.PORT, port);
        values = withFlag(values, MachineBackend.BAUD, baud);
        values = withFlag(values, MachineBackend.SPEED_UP, speedUp);
        if (backendParameters().contains(MachineBackend.PORT)
                && values.get(MachineBackend.PORT).isBlank()) {
            throw new InputException("The back end " + backend + " needs --port. The ports command lists them.");
        }
        Bench bench = Bench.of(backend, values);
        if (!arm && !bench.isSimulated() && !Terminal.isPresent()) {
            throw new InputException(
                    "The back end " + backend + " drives a real machine. Close its guards, then add --arm.");
        }
        return bench;
    }

    private Values withFlag(Values values, Parameter<?> parameter, String text) {
        if (text != null && !backendParameters().contains(parameter)) {
            throw new InputException(
                    "The back end " + backend + " takes no --" + parameter.key() + ". Choose another with --backend.");
        }
        return values.withTyped(parameter, text);
    }

    /** Arms a real machine, before its port is opened. Warnings come now, since the report is hours away. */
    Consent arm(Bench bench, String plan, Report report) {
        if (bench.isSimulated()) {
            return Consent.NONE;
        }
        report.warnings().list().forEach(warning -> report.notice("warning: " + PlainText.oneLine(warning)));
        if (!arm) {
            Terminal.choose(report, plan + " on " + bench.backendId() + ". Are the guards closed?", "arm");
        }
        return Consent.ARMED;
    }

    /** Connects, follows one piece of work to its end and reports that. */
    static void run(
            Bench bench, Report report, Progress progress, Function<Machine, CompletableFuture<RunResult>> work) {
        run(bench, report, machine -> follow(machine, work.apply(machine), progress));
    }

    /** Connects, runs work to its end and reports that. A process that is told to end still gets to report. */
    static void run(Bench bench, Report report, Function<Machine, RunResult> work) {
        CountDownLatch ended = new CountDownLatch(1);
        Thread hook = new Thread(() -> linger(ended), "Run report");
        Runtime.getRuntime().addShutdownHook(hook);
        report.json().put("layersDone", 0).put("state", RunResult.State.FAILED.id());
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            describe(work.apply(machine), report);
        } finally {
            ended.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and leaves time for the report.
            }
        }
    }

    private static void linger(CountDownLatch ended) {
        try {
            if (ended.await(Terminal.isAsking() ? 0 : STOP_SECONDS, TimeUnit.SECONDS)) {
                Thread.sleep(PRINT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for work, and shows its progress. */
    static RunResult follow(Machine machine, CompletableFuture<RunResult> work, Progress progress) {
        while (work.copy()
                        .completeOnTimeout(null, REPORT_MILLIS, TimeUnit.MILLISECONDS)
                        .join()
                == null) {
            MachineStatus status = machine.status();
            String left =
                    Double.isNaN(status.secondsLeft()) ? "" : ", " + Numbers.duration(status.secondsLeft()) + " left";
            progress.report(status.activity() + left, Math.round(status.fraction() * BAR_STEPS), BAR_STEPS);
        }
        return work.join();
    }

    private static void describe(RunResult result, Report report) {
        report.json()
                .put("layersDone", result.layersDone())
                .put("state", result.state().id())
                .put("laserOff", result.laserOff());
        if (result.state() == RunResult.State.REFUSED) {
            throw new InputException(result.message());
        }
        report.row("State", result.state().id());
        if (result.state() != RunResult.State.FINISHED) {
            report.json().put("error", result.message());
            report.notice("error: " + result.message());
            report.markFailed();
        }
    }
}
