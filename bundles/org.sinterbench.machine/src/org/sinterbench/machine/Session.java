package org.sinterbench.machine;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerStatus;

/** The thread that owns a controller: it connects, runs one piece of work at a time, and ends every mishap alike. */
final class Session implements Runnable {
    private static final String UNCONFIRMED =
            " The laser-off command was not confirmed: switch the laser off at the bench.";

    private record Task(Bench bench, Work work, Gauge gauge, CompletableFuture<RunResult> result) {}

    private final Bench bench;
    private final Monitor monitor;
    private final Requests requests;
    private final Duration patience;
    private final CountDownLatch over = new CountDownLatch(1);
    private final CompletableFuture<List<String>> connected = new CompletableFuture<>();
    private Controller controller;
    private Driver driver;
    private Watchdog watchdog;
    private Task task;
    private Gauge lastJob = new Gauge("");
    private String message = "";
    private boolean open = true;
    private volatile ControllerStatus controllerStatus;

    Session(Bench bench, Monitor monitor, Requests requests, Duration patience) {
        this.patience = patience;
        this.bench = bench;
        this.monitor = monitor;
        this.requests = requests;
    }

    /** Completes with the faults that can be injected. */
    CompletableFuture<List<String>> connected() {
        return connected;
    }

    synchronized CompletableFuture<RunResult> submit(Bench given, String activity, Work work) {
        if (!open || task != null) {
            return refuse(work, open ? "The machine is busy." : "The machine is not connected.");
        }
        requests.setPause(false);
        message = "";
        task = new Task(given, work, new Gauge(activity), new CompletableFuture<>());
        return task.result();
    }

    static CompletableFuture<RunResult> refuse(Work work, String reason) {
        RunResult result = new RunResult(RunResult.State.REFUSED, 0, true, reason);
        work.ended(result);
        return CompletableFuture.completedFuture(result);
    }

    synchronized MachineStatus status() {
        if (task == null) {
            return lastJob.status(
                    open ? MachineStatus.State.IDLE : MachineStatus.State.DISCONNECTED, controllerStatus, message);
        }
        return task.gauge()
                .status(
                        task.gauge().isPaused() ? MachineStatus.State.PAUSED : MachineStatus.State.RUNNING,
                        controllerStatus,
                        message);
    }

    private synchronized Task task() {
        return task;
    }

    @Override
    public void run() {
        try {
            controller = bench.ask(backend -> backend.connect(bench.settings(), monitor.listener()));
            driver = new Driver(controller, requests, status -> controllerStatus = status);
            controllerStatus = controller.status();
            connected.complete(List.copyOf(controller.faults()));
        } catch (RuntimeException | Error e) {
            if (controller != null) {
                closeController();
            }
            over.countDown();
            connected.completeExceptionally(e);
            return;
        }
        watchdog = new Watchdog(Thread.currentThread(), requests, patience, this::abandon);
        watchdog.start();
        boolean goesOn = true;
        while (goesOn) {
            goesOn = turn();
        }
        over.countDown();
    }

    /** Waits until the connection has ended, or has been given up. */
    void awaitEnd(long millis) throws InterruptedException {
        over.await(millis, TimeUnit.MILLISECONDS);
    }

    /** Ends the work of a thread that is blocked. Should it ever return, the request that is raised here stops it. */
    private void abandon() {
        requests.raise(Requests.Stop.EMERGENCY);
        finish(
                RunResult.State.FAILED,
                false,
                "The back end " + bench.backendId() + " does not respond." + UNCONFIRMED,
                false);
        over.countDown();
    }

    /** Runs the next work, or polls once. Returns whether the connection lasts. */
    private boolean turn() {
        Task current = task();
        try {
            if (current == null) {
                driver.idle();
                return true;
            }
            driver.beginWork(current.bench(), current.gauge());
            current.work().run(driver);
            finish(RunResult.State.FINISHED, true, "", true);
            return true;
        } catch (RuntimeException | Error e) {
            if (e instanceof InputException && current != null && !driver.hasTouched()) {
                RunResult.State state =
                        e instanceof Recovery.Doubt ? RunResult.State.POSITION_IN_DOUBT : RunResult.State.REFUSED;
                finish(state, true, e.getMessage(), true);
                return true;
            }
            return halt(e);
        }
    }

    /** The one way out of every stop, fault and exception. The laser-off command precedes all else. */
    private boolean halt(Throwable cause) {
        watchdog.setStopping(true);
        boolean rested = !isEmergency() && attempt(() -> controller.stop(this::isEmergency));
        boolean emergency = isEmergency();
        boolean halted = (!rested || emergency) && attempt(controller::emergencyStop);
        boolean laserOff = rested || halted;
        boolean asked = cause instanceof Driver.Stopped;
        // A controller that has thrown something by accident is not used again.
        boolean lasts =
                rested && !requests.endsConnection() && (asked || isForOperator(cause)) && attempt(this::refreshStatus);
        if (!lasts) {
            closeController();
        }
        requests.clearAbort();
        watchdog.setStopping(false);
        String warning = laserOff ? "" : UNCONFIRMED;
        if (!asked) {
            finish(RunResult.State.FAILED, laserOff, explain(cause) + warning, lasts);
        } else if (emergency) {
            finish(RunResult.State.STOPPED, laserOff, "Emergency stop." + warning, lasts);
        } else {
            finish(RunResult.State.ABORTED, laserOff, ((task() == null ? "" : "Aborted.") + warning).strip(), lasts);
        }
        return lasts;
    }

    private boolean isEmergency() {
        return requests.stop() == Requests.Stop.EMERGENCY;
    }

    private boolean refreshStatus() {
        controllerStatus = controller.status();
        return true;
    }

    private static boolean isForOperator(Throwable cause) {
        return cause instanceof JobException || cause instanceof InputException;
    }

    private String explain(Throwable cause) {
        return isForOperator(cause)
                ? cause.getMessage()
                : "The back end " + bench.backendId() + " or the job failed: " + cause + ".";
    }

    private void closeController() {
        attempt(() -> {
            controller.close();
            return true;
        });
    }

    /** Runs a part of stopping, whose failure must not keep the next part from running. */
    private boolean attempt(BooleanSupplier part) {
        try {
            return part.getAsBoolean();
        } catch (RuntimeException | Error e) {
            monitor.print("! " + explain(e));
            return false;
        }
    }

    /** Ends the present work, also one that was handed in during a stop and has not begun. */
    private void finish(RunResult.State state, boolean laserOff, String text, boolean lasts) {
        Task ended;
        synchronized (this) {
            ended = task;
            open &= lasts;
            // A question is no message, and a stop with no work to end leaves the last one standing.
            if (state != RunResult.State.POSITION_IN_DOUBT && (ended != null || !text.isEmpty())) {
                message = text;
            }
        }
        if (!text.isEmpty()) {
            monitor.print("! " + text);
        }
        if (ended != null) {
            RunResult result = new RunResult(state, ended.gauge().layersDone(), laserOff, text);
            attempt(() -> {
                ended.work().ended(result);
                return true;
            });
            synchronized (this) {
                lastJob = ended.gauge().isPlanned() ? ended.gauge() : lastJob;
                task = null;
            }
            ended.result().complete(result);
        }
    }
}
