package org.sinterbench.ui.machine;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.MachineStatus;

/** What the Machine menu and the views' buttons do, and when. */
enum Operation {
    SHOW(cockpit -> true, cockpit -> MachinePerspective.show()),
    CONNECT(cockpit -> !cockpit.isConnected() && !cockpit.isPreparing(), Cockpit::connect),
    DISCONNECT(Cockpit::isFree, Cockpit::disconnect),
    START(Operation::hasJob, cockpit -> new Jobs(cockpit).start()),
    PAUSE(cockpit -> cockpit.state() == MachineStatus.State.RUNNING, cockpit -> cockpit.machine()
            .ifPresent(Machine::pause)),
    RESUME(cockpit -> cockpit.state() == MachineStatus.State.PAUSED || hasJob(cockpit), cockpit -> new Jobs(cockpit)
            .resume()),
    ABORT(cockpit -> cockpit.isWorking() || cockpit.isConnected() && cockpit.isPreparing(), Cockpit::abort),
    EMERGENCY_STOP(Cockpit::isConnected, Cockpit::emergencyStop),
    DRY_RUN(Operation::hasJob, cockpit -> new Jobs(cockpit).dryRun()),
    MARK_LAYER(Operation::hasJob, cockpit -> new Jobs(cockpit).markLayer()),
    RECOAT(Cockpit::isFree, Chores::recoat),
    SEND_FILE(Cockpit::isFree, Chores::sendFile),
    SEND_PROGRAM(
            cockpit -> cockpit.isFree() && Jobs.postedProgram().isPresent(), cockpit -> new Jobs(cockpit).sendPosted()),
    MARK_PATTERN(Cockpit::isFree, Chores::markPattern),
    MEASURE(cockpit -> !cockpit.isWorking(), Chores::measure),
    IMPORT_MEASUREMENTS(cockpit -> !cockpit.isWorking(), Chores::importMeasurements),
    EXPORT_LOG(cockpit -> true, Chores::exportLog);

    private final Predicate<Cockpit> possible;
    private final Consumer<Cockpit> action;

    Operation(Predicate<Cockpit> possible, Consumer<Cockpit> action) {
        this.possible = possible;
        this.action = action;
    }

    private static boolean hasJob(Cockpit cockpit) {
        return cockpit.isFree() && cockpit.source().isPresent();
    }

    boolean isPossible() {
        return possible.test(Cockpit.get());
    }

    void run() {
        if (isPossible()) {
            Cockpit.get().attempt(() -> action.accept(Cockpit.get()));
        }
    }

    /** Makes a button that is enabled whenever this is possible. The icon may be "". */
    Button button(Composite parent, String label, String icon) {
        Button button = Controls.button(parent, label, icon, this::run);
        Cockpit.get().follow(button, () -> button.setEnabled(isPossible()));
        return button;
    }
}
