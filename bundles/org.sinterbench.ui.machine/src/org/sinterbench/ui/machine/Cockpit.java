package org.sinterbench.ui.machine;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.MachineStatus;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.RunResult;
import org.sinterbench.ui.Listeners;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.build.JobSource;
import org.sinterbench.ui.document.DocumentEditor;

/** The workbench's one connection, which all views and commands share. Use it on the UI thread. */
final class Cockpit {
    private static final int REFRESH_MILLIS = 100;
    private static Cockpit instance;

    private final Display display = Display.getCurrent();
    private final Listeners listeners = new Listeners();
    private final Monitor monitor = new Monitor();
    private final Runnable ticker = this::tick;
    private Setup setup = Setup.FIRST;
    private Machine machine;
    private JobSource source;
    private List<Object> seen = List.of();
    private boolean preparing;
    private Job preparation;
    private int stops;
    private CompletableFuture<RunResult> lastWork = new CompletableFuture<>();

    /** The machine's message as last seen. It lasts until the next work, and must not hide a later notice. */
    private String heard = "";

    private String notice = "";
    private String remark = "";

    private Cockpit() {
        try {
            setup = Setup.load();
        } catch (InputException e) {
            notice = e.getMessage() + " The default machine settings are in use.";
        }
        // A filter hears the key in every window of the workbench, also where key bindings are off.
        display.addFilter(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F12) {
                emergencyStop();
            }
        });
        Workbenches.guardClose(this::mayClose);
        display.timerExec(REFRESH_MILLIS, ticker);
    }

    static Cockpit get() {
        if (instance == null) {
            instance = new Cockpit();
        }
        return instance;
    }

    /** Runs the listener ten times a second while there is a connection, and after any change. */
    void addListener(Runnable listener) {
        listeners.add(listener);
    }

    void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Runs the listener now, and as {@link #addListener} does until its owner is disposed. */
    void follow(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
        listener.run();
    }

    private void tick() {
        display.timerExec(REFRESH_MILLIS, ticker);
        if (machine != null || !Objects.equals(seen, document())) {
            changed();
        }
    }

    void changed() {
        source = activeSource();
        seen = document();
        status().ifPresent(this::hear);
        listeners.fire();
    }

    private void hear(MachineStatus status) {
        if (!status.message().equals(heard)) {
            heard = status.message();
            notice = heard.isEmpty() ? notice : heard;
        }
        if (status.state() == MachineStatus.State.DISCONNECTED && !preparing) {
            machine.close();
            machine = null;
            heard = "";
        }
    }

    /** What the views show of the active document. Editors tell no one outside of a change to it. */
    private static List<Object> document() {
        JobSource active = activeSource();
        return active == null ? List.of() : List.of(active, active.file(), active.machine());
    }

    private static JobSource activeSource() {
        return Workbenches.activeEditor(JobSource.class)
                .filter(editor -> !(editor instanceof DocumentEditor<?> document) || document.isLoaded())
                .orElse(null);
    }

    Monitor monitor() {
        return monitor;
    }

    Optional<JobSource> source() {
        return Optional.ofNullable(source);
    }

    Optional<Machine> machine() {
        return Optional.ofNullable(machine);
    }

    Optional<MachineStatus> status() {
        return machine().map(Machine::status);
    }

    MachineStatus.State state() {
        return status().map(MachineStatus::state).orElse(MachineStatus.State.DISCONNECTED);
    }

    boolean isConnected() {
        return state() != MachineStatus.State.DISCONNECTED;
    }

    boolean isWorking() {
        return state() == MachineStatus.State.RUNNING || state() == MachineStatus.State.PAUSED;
    }

    /** Whether the machine can take new work. */
    boolean isFree() {
        return state() == MachineStatus.State.IDLE && !preparing;
    }

    boolean isPreparing() {
        return preparing;
    }

    /** What is worth knowing about the present work, such as its warnings, or "". */
    String remark() {
        return remark;
    }

    void setRemark(String text) {
        remark = text;
    }

    /** The last fault or refusal, or "". */
    String notice() {
        return notice;
    }

    void setNotice(String text) {
        notice = text;
        changed();
    }

    Setup setup() {
        return setup;
    }

    MachineProfile profile() {
        return source().map(JobSource::machine).orElse(setup.profile());
    }

    /** Throws {@link InputException} if the profile cannot be used. */
    Bench bench() {
        return setup.bench(profile());
    }

    void setProfile(MachineProfile profile) {
        source().ifPresent(editor -> editor.setMachine(profile));
        remember(new Setup(setup.connection(), profile, setup.journal()));
    }

    void setConnection(Values connection) {
        remember(new Setup(connection, setup.profile(), setup.journal()));
    }

    void setJournal(Path journal) {
        remember(new Setup(
                setup.connection(), profile(), journal.toAbsolutePath().toString()));
    }

    private void remember(Setup next) {
        setup = next;
        try {
            next.save();
        } catch (InputException e) {
            notice = e.getMessage();
        }
        changed();
    }

    void connect() {
        MachinePerspective.show();
        Bench bench = bench();
        preparing = true;
        notice = "";
        remember(new Setup(setup.connection(), profile(), setup.journal()));
        // A handshake cannot be cancelled, and its connection must not be lost, so this is no job of the workbench's.
        CompletableFuture.supplyAsync(
                        () -> Machine.connect(bench, monitor), task -> new Thread(task, "Connecting").start())
                .whenCompleteAsync(
                        (connected, failure) -> {
                            machine = connected;
                            preparing = false;
                            setNotice(failure == null ? "" : Tasks.explain(failure.getCause()));
                        },
                        this::onUiThread);
    }

    void disconnect() {
        machine().ifPresent(connected -> BusyIndicator.showWhile(display, connected::close));
        changed();
    }

    void abort() {
        stop(Machine::abort);
    }

    void emergencyStop() {
        stop(Machine::emergencyStop);
    }

    private void stop(Consumer<Machine> how) {
        machine().ifPresent(how);
        stops++;
        if (preparation != null) {
            preparation.cancel();
        }
    }

    /**
     * Does slow work, such as a pre-flight check, and then goes on, unless the operator has pressed a stop meanwhile.
     */
    <T> void prepare(String title, Function<Progress, T> work, Consumer<T> then) {
        MachinePerspective.show();
        int stopsBefore = stops;
        preparing = true;
        remark = "";
        setNotice("");
        preparation = Tasks.run(
                title,
                work,
                result -> endPreparation(() -> {
                    if (stops == stopsBefore && isFree()) {
                        then.accept(result);
                    }
                }),
                refusal -> endPreparation(() -> notice = refusal),
                () -> endPreparation(() -> {}));
    }

    private void endPreparation(Runnable outcome) {
        preparing = false;
        preparation = null;
        attempt(outcome);
    }

    /** Hands work to the machine, and its result to {@code then}. */
    void submit(Function<Machine, CompletableFuture<RunResult>> work, Consumer<RunResult> then) {
        if (machine != null) {
            lastWork = work.apply(machine);
            lastWork.thenAcceptAsync(
                    result -> attempt(() -> {
                        report(result);
                        then.accept(result);
                    }),
                    this::onUiThread);
        }
        changed();
    }

    /** The operator may be in any perspective when work ends early. */
    private void report(RunResult result) {
        if (!result.message().isEmpty() && result.state() != RunResult.State.POSITION_IN_DOUBT) {
            notice = result.message();
            Workbenches.status(notice);
        }
        if (!result.laserOff()) {
            MachinePerspective.show();
            Workbenches.showView(JobView.ID);
        }
    }

    /** Runs a move that the operator makes by hand, with the present profile. */
    void byHand(BiFunction<Machine, Bench, CompletableFuture<RunResult>> move) {
        notice = "";
        remark = "";
        attempt(() -> submit(connected -> move.apply(connected, bench()), result -> {}));
    }

    /** Shows a refusal where the operator looks, and in no dialog, which would block the stop button. */
    void attempt(Runnable action) {
        try {
            action.run();
        } catch (InputException | JobException e) {
            notice = e.getMessage();
            Workbenches.status(notice);
        }
        changed();
    }

    private void onUiThread(Runnable task) {
        if (!display.isDisposed()) {
            display.asyncExec(task);
        }
    }

    /** The workbench stays open if it has to say that the laser may still be on. */
    boolean mayClose() {
        if (!isWorking()) {
            disconnect();
            return true;
        }
        if (!Questions.confirm(
                "Machine at Work",
                "Closing the workbench switches the laser off and aborts the job. A build can be resumed later.",
                "Abort and Close")) {
            return false;
        }
        disconnect();
        return lastWork.isDone() && lastWork.join().laserOff();
    }
}
