package org.sinterbench.machine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineFault;

/**
 * A connected bench. Any thread may call it; one thread of its own talks to the controller. It does one piece of work
 * at a time, whose future always completes normally, after the laser has been switched off or with a result that says
 * it may be on. A future completes on the machine's thread, so what is chained to it must not wait for the machine. The
 * laser is also switched off when the process is told to end.
 */
public final class Machine implements AutoCloseable {
    private static final long CLOSE_MILLIS = 30_000;
    private static final double SECONDS_PER_MINUTE = 60;

    private final Bench connectedBench;
    private final Monitor monitor;
    private final Requests requests = new Requests();
    private final Session session;

    private final Thread shutdownHook = new Thread(this::disconnect, "Machine shutdown");
    private final List<String> faults;

    Machine(Bench bench, Monitor monitor, Duration patience) {
        this.connectedBench = bench;
        this.monitor = monitor;
        session = new Session(bench, monitor, requests, patience);
        Thread thread = new Thread(session, "Machine " + bench.backendId());
        thread.setDaemon(true);
        thread.setPriority(Thread.MAX_PRIORITY);
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        thread.start();
        try {
            faults = session.connected().join();
        } catch (CompletionException e) {
            removeHook();
            Throwable cause = e.getCause();
            if (cause instanceof InputException unusable) {
                throw unusable;
            }
            throw new MachineFault(
                    cause instanceof JobException
                            ? cause.getMessage()
                            : "The back end " + bench.backendId() + " failed: " + cause + ".",
                    cause);
        }
    }

    /** Connects and waits for the handshake, or throws {@link InputException} or {@link MachineFault}. */
    public static Machine connect(Bench bench, Monitor monitor) {
        return new Machine(bench, monitor, Watchdog.USUAL_PATIENCE);
    }

    public MachineStatus status() {
        return session.status();
    }

    /** Builds a journal's job, from where the journal stands: lower, feed, recoat and mark. It closes the journal. */
    public CompletableFuture<RunResult> build(Journal journal, Consent consent) {
        return submitJob(journal.job(), journal, JobRun.Kind.BUILD, consent);
    }

    /** Makes every move of a build, the pistons' and the recoater's too, and never enables the laser. */
    public CompletableFuture<RunResult> dryRun(CheckedJob job, Consent consent) {
        return submitJob(job, null, JobRun.Kind.DRY_RUN, consent);
    }

    /** Marks a job of one layer on the powder as it lies, or only traces it with the laser off. No sequence runs. */
    public CompletableFuture<RunResult> mark(CheckedJob layer, boolean withLaser, Consent consent) {
        if (layer.layerCount() != 1) {
            throw new IllegalArgumentException("only one layer can be marked without spreading powder");
        }
        return submitJob(layer, null, withLaser ? JobRun.Kind.MARK : JobRun.Kind.TRACE, consent);
    }

    /** Sends a program to its end. It has no journal. */
    public CompletableFuture<RunResult> stream(GcodeProgram program, Consent consent) {
        return submitArmed(program.bench(), consent, "Sending G-code", program::stream);
    }

    /** Moves a motor by a distance in mm, within the bench's limits. */
    public CompletableFuture<RunResult> jog(Bench bench, Motor motor, double distance) {
        return manual(
                bench,
                "Jogging",
                () -> List.of(
                        GcodeLine.of("G91"),
                        GcodeLine.of("G1 " + bench.axis(motor) + Numbers.format(distance, 4) + " F"
                                + Numbers.exact(motor.jogSpeed() * SECONDS_PER_MINUTE))));
    }

    public CompletableFuture<RunResult> home(Bench bench, Motor motor) {
        return manual(
                bench, "Homing", () -> List.of(GcodeLine.of(bench.ask(backend -> backend.homing(bench.axis(motor))))));
    }

    /** Feeds powder for a layer of some thickness in mm, and spreads it. The build piston stays where it is. */
    public CompletableFuture<RunResult> recoat(Bench bench, double thickness) {
        return submit(bench, Step.RECOAT.label(), driver -> {
            List<GcodeLine> recoat = bench.sequences().of(Step.RECOAT, 0, 0, thickness);
            if (recoat.isEmpty()) {
                throw new InputException("The machine profile has no Recoat sequence.");
            }
            List<GcodeLine> lines = new ArrayList<>(bench.sequences().of(Step.FEED, 0, 0, thickness));
            lines.add(GcodeLine.of("G90"));
            lines.addAll(recoat);
            runManual(driver, bench, Step.RECOAT.label(), lines);
        });
    }

    /** Sends a line that the operator typed, in absolute mode, unless it could light the laser. */
    public CompletableFuture<RunResult> send(Bench bench, String typed) {
        return manual(bench, "Sending", () -> {
            try {
                return GcodeLine.parse(typed, bench.settings().get(BenchSettings.ALLOW_FAN)).stream()
                        .toList();
            } catch (InputException e) {
                throw new InputException("Not sent: " + e.getMessage() + ".", e);
            }
        });
    }

    private CompletableFuture<RunResult> manual(Bench bench, String activity, Supplier<List<GcodeLine>> lines) {
        return submit(bench, activity, driver -> runManual(driver, bench, activity, lines.get()));
    }

    private static void runManual(Driver driver, Bench bench, String title, List<GcodeLine> lines) {
        if (lines.stream().noneMatch(GcodeLine::isSystem)) {
            driver.requireUnlocked();
        }
        driver.vet(bench, title, lines, driver.status().position());
        driver.run(lines);
    }

    private CompletableFuture<RunResult> submitJob(CheckedJob job, Journal journal, JobRun.Kind kind, Consent consent) {
        return submitArmed(job.bench(), consent, "Preparing", new JobRun(job, journal, kind, consent, monitor));
    }

    private CompletableFuture<RunResult> submitArmed(Bench bench, Consent consent, String activity, Work work) {
        return consent.armed() || connectedBench.isSimulated()
                ? submit(bench, activity, work)
                : Session.refuse(work, "A real machine runs nothing until it is armed.");
    }

    private CompletableFuture<RunResult> submit(Bench bench, String activity, Work work) {
        return bench.connectsLike(connectedBench)
                ? session.submit(bench, activity, work)
                : Session.refuse(work, "The back end or its settings have changed. Connect again.");
    }

    /** Switches the laser off and holds the work. */
    public void pause() {
        requests.setPause(true);
    }

    /** Goes on after {@link #pause}. */
    public void resume() {
        requests.setPause(false);
    }

    /** Switches the laser off and ends the work. The connection lasts if the controller confirms that. */
    public void abort() {
        requests.raise(Requests.Stop.ABORT);
    }

    /** Halts by the fastest means, and disconnects. */
    public void emergencyStop() {
        requests.raise(Requests.Stop.EMERGENCY);
    }

    /** Names the faults that this machine can be made to suffer. A real one has none. */
    public List<String> faults() {
        return faults;
    }

    /** Brings about one of the {@link #faults}. */
    public void inject(String fault) {
        if (!faults.contains(fault)) {
            throw new IllegalArgumentException(fault);
        }
        requests.faults().add(fault);
    }

    /** Aborts any work, disconnects, and waits for that. */
    @Override
    public void close() {
        disconnect();
        removeHook();
    }

    private void disconnect() {
        requests.raise(Requests.Stop.DISCONNECT);
        try {
            session.awaitEnd(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void removeHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does what close does.
        }
    }
}
