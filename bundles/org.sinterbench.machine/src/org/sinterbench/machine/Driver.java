package org.sinterbench.machine;

import java.util.List;
import java.util.function.Consumer;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;

/** Feeds a controller and waits for it, obeying pause and stop between any two moves. Only its thread calls it. */
final class Driver {
    /** Unwinds the work when a stop has been asked for. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    /** A pause is written down only once the laser-off command has had time to get out, since a disk can be slow. */
    private static final int POLLS_BEFORE_NOTE = 25;

    private static final GcodeLine ABSOLUTE = GcodeLine.of("G90");

    private final Controller controller;
    private final Requests requests;
    private final Consumer<ControllerStatus> statusSink;
    private Gauge gauge = new Gauge("");
    private Consumer<String> events = event -> {};
    private boolean touched;

    Driver(Controller controller, Requests requests, Consumer<ControllerStatus> statusSink) {
        this.controller = controller;
        this.requests = requests;
        this.statusSink = statusSink;
    }

    void beginWork(Bench bench, Gauge next) {
        gauge = next;
        events = event -> {};
        touched = false;
        controller.useProfile(bench.settings());
    }

    /** Tells of pausing and going on, each while the laser is held off. */
    void onEvent(Consumer<String> listener) {
        events = listener;
    }

    Gauge gauge() {
        return gauge;
    }

    /** Whether the present work has queued anything. */
    boolean hasTouched() {
        return touched;
    }

    ControllerStatus status() {
        return controller.status();
    }

    /** Looks at the requests, and stays here for as long as a pause lasts. */
    void obey() {
        checkStop();
        if (requests.wantsPause()) {
            controller.pause();
            exchange();
            gauge.setPaused(true);
            boolean noted = false;
            for (int polls = 0; requests.wantsPause(); polls++) {
                checkStop();
                exchange();
                if (polls == POLLS_BEFORE_NOTE) {
                    events.accept("paused");
                    noted = true;
                }
            }
            checkStop();
            if (noted) {
                events.accept("continued");
            }
            gauge.setPaused(false);
            controller.resume();
        }
    }

    private void checkStop() {
        if (requests.stop() != Requests.Stop.NONE) {
            throw new Stopped();
        }
    }

    private void exchange() {
        for (String fault = requests.faults().poll();
                fault != null;
                fault = requests.faults().poll()) {
            controller.inject(fault);
        }
        controller.poll();
        statusSink.accept(controller.status());
    }

    /** One round with no work, in which there is nothing to pause. */
    void idle() {
        checkStop();
        exchange();
    }

    void pump() {
        obey();
        exchange();
    }

    /** Returns the controller once it has room for more. */
    Controller ready() {
        obey();
        while (!controller.hasRoom()) {
            pump();
        }
        touched = true;
        return controller;
    }

    /** Switches the laser off and waits until the machine says that all motion has ended. */
    void settle() {
        ready().settle();
        while (!controller.isSettled()) {
            pump();
        }
        statusSink.accept(controller.status());
    }

    /** Runs lines to their end, starting in absolute mode. */
    void run(List<GcodeLine> lines) {
        boolean absolute = false;
        for (GcodeLine line : lines) {
            // A locked GRBL takes only $ commands, so G90 waits for the first other line.
            if (!absolute && !line.isSystem()) {
                ready().send(ABSOLUTE);
                absolute = true;
            }
            ready().send(line);
        }
        settle();
    }

    /** Follows a line, or throws {@link InputException} if the controller cannot take it or it breaks a limit. */
    void vet(Bench bench, GcodeLine line, Travel travel, List<Motor> limited) {
        controller.check(line);
        bench.breach(line, travel, limited).ifPresent(clause -> {
            throw new InputException(clause);
        });
    }

    /** Vets a sequence that starts at a position, and returns where it ends. */
    Position vet(Bench bench, String title, List<GcodeLine> lines, Position start) {
        checkStop();
        Travel travel = new Travel(start);
        for (GcodeLine line : lines) {
            try {
                vet(bench, line, travel, List.of(Motor.values()));
            } catch (InputException e) {
                throw new InputException(
                        title + ", at " + PlainText.excerpt(line.text()) + ": " + e.getMessage() + ".", e);
            }
        }
        return travel.position();
    }

    /** Throws {@link InputException} if the controller would not move. */
    void requireUnlocked() {
        if (controller.status().locked()) {
            throw new InputException("The controller is locked by an alarm. Home it ($H) or unlock it ($X), in the "
                    + "console or in the Start or Resume sequence.");
        }
    }
}
