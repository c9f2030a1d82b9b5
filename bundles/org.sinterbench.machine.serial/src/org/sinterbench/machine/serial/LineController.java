package org.sinterbench.machine.serial;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.backend.Position;

/**
 * What the serial protocols share: a queue, the lines that await an answer, and switching the laser. The switch is
 * decided as each line leaves, not as it is queued, so that a pause can come between any two lines.
 */
abstract class LineController implements Controller {
    static final int DECIMALS = 3;
    static final double SECONDS_PER_MINUTE = 60;
    static final double MILLIS = 1000;

    private static final int QUEUE_LINES = 64;

    final Wire wire;
    final Deque<Command> unanswered = new ArrayDeque<>();
    final long timeout;

    private final String firmware;
    private final String laserOff;
    private final Deque<Command> queue = new ArrayDeque<>();

    /** The line that last switched the laser on, or "" if it has been switched off since. */
    private String light = "";

    private double beamX;
    private double beamY;

    /** When, by the wire's clock, the moves sent so far should have ended. */
    private double busyUntil;

    private long waitUntil;
    private long lastProgress;
    private boolean paused;

    LineController(String firmware, String laserOff, Wire wire, Values settings) {
        this.firmware = firmware;
        this.laserOff = laserOff;
        this.wire = wire;
        timeout = millis(settings.get(SerialBackend.TIMEOUT));
        waitUntil = wire.millis();
        busyUntil = waitUntil;
    }

    /** Finds the controller, switches its laser off and learns its position, or throws {@link MachineFault}. */
    abstract void handshake(long bootMillis);

    /** Whether the firmware has room for a line beside the {@link #unanswered} ones. */
    abstract boolean fits(Command command);

    abstract void handle(String reply);

    /** Throws {@link MachineFault} if an answer is overdue. */
    abstract void watch();

    /**
     * How far ahead of the beam marks may be sent, in ms. It bounds the wait of a laser-off line that cannot overtake.
     */
    abstract double leadMillis();

    static long millis(double seconds) {
        return Math.round(seconds * MILLIS);
    }

    static String point(String code, double x, double y) {
        return code + " X" + Numbers.format(x, DECIMALS) + " Y" + Numbers.format(y, DECIMALS);
    }

    void transmit(Command command) {
        wire.send(command.text());
    }

    final void enqueue(Command command) {
        queue.add(command);
    }

    final void enqueue(Command.Kind kind, String text) {
        queue.add(Command.of(kind, text));
    }

    final void enqueueJump(Command.Kind kind, String text, double x, double y) {
        enqueue(kind, text);
        beamX = x;
        beamY = y;
    }

    /** Queues a mark, which is dark if {@code on} is "". */
    final void enqueueMark(String text, String on, double x, double y, double speed) {
        double fromX = beamX;
        double fromY = beamY;
        Command move = new Command(text, Command.Kind.MARK, on, Math.hypot(x - fromX, y - fromY) / speed, () -> {
            if (!on.isEmpty()) {
                wire.listener().marked(fromX, fromY, x, y);
            }
        });
        queue.add(move);
        beamX = x;
        beamY = y;
    }

    @Override
    public final boolean hasRoom() {
        return queue.size() < QUEUE_LINES;
    }

    /** Whether every line has been sent and answered. */
    final boolean isDrained() {
        return queue.isEmpty() && unanswered.isEmpty() && wire.millis() >= waitUntil;
    }

    final boolean isLit() {
        return !light.isEmpty();
    }

    final boolean isPaused() {
        return paused;
    }

    @Override
    public final void poll() {
        feed();
        // A stop must not wait behind a controller that never stops talking.
        String reply = wire.receive(POLL_MILLIS);
        for (int count = 0; reply != null; count++) {
            handle(reply);
            reply = count < QUEUE_LINES ? wire.receive(0) : null;
        }
        watch();
    }

    private void feed() {
        while (!paused && !queue.isEmpty() && wire.millis() >= waitUntil) {
            Command next = queue.peek();
            String wanted = next.kind() == Command.Kind.NEUTRAL ? light : next.light();
            if (mustWait(next)) {
                return;
            }
            if (!wanted.equals(light)) {
                if (!switchTo(wanted)) {
                    return;
                }
            } else if (next.kind() == Command.Kind.WAIT) {
                waitUntil = wire.millis() + millis(queue.remove().seconds());
            } else if (fits(next)) {
                dispatch(queue.remove());
            } else {
                return;
            }
        }
        if (paused && isLit()) {
            darkenForPause();
        }
    }

    private boolean mustWait(Command next) {
        if (next.kind() == Command.Kind.MARK && busyUntil - wire.millis() > leadMillis()) {
            return true;
        }
        if (unanswered.isEmpty()) {
            return false;
        }
        boolean alone = next.kind() == Command.Kind.ALONE || next.kind() == Command.Kind.WAIT;
        // While the laser is lit, the line that switches it off goes first, and waits for no answer.
        return unanswered.peekLast().kind() == Command.Kind.ALONE || alone && !isLit();
    }

    void darkenForPause() {
        switchTo("");
    }

    private boolean switchTo(String wanted) {
        Command line = Command.of(Command.Kind.NEUTRAL, wanted.isEmpty() ? laserOff : wanted);
        if (!fits(line)) {
            return false;
        }
        light = wanted;
        dispatch(line);
        return true;
    }

    private void dispatch(Command command) {
        if (unanswered.isEmpty()) {
            noteProgress();
        }
        busyUntil = Math.max(busyUntil, wire.millis()) + command.seconds() * MILLIS;
        unanswered.add(command);
        transmit(command);
    }

    final void acknowledge() {
        if (unanswered.isEmpty()) {
            throw fault("answered a line that was not sent, so its answers can no longer be trusted");
        }
        noteProgress();
        unanswered.remove().onAnswer().run();
    }

    final void noteProgress() {
        lastProgress = wire.millis();
    }

    /** The ms that the moves sent so far should still take. */
    final long backlog() {
        return (long) Math.max(0, busyUntil - wire.millis());
    }

    /** Fails if a line has gone unanswered for some ms longer than the moves before it take. */
    final void requireAnswerWithin(long patience) {
        if (!unanswered.isEmpty() && wire.millis() - Math.max(lastProgress, busyUntil) > patience) {
            throw fault("did not answer " + oldest() + " in time");
        }
    }

    final String oldest() {
        return unanswered.isEmpty()
                ? "a line"
                : PlainText.excerpt(unanswered.peek().text());
    }

    final MachineFault fault(String clause) {
        return new MachineFault(firmware + " " + clause + ".");
    }

    final MachineFault absent() {
        return new MachineFault(
                "No " + firmware + " controller answers on this port. Check the port, the baud rate and the back end.");
    }

    /** Forgets all work, once the laser-off command has gone out. */
    final void forget() {
        queue.clear();
        unanswered.clear();
        light = "";
        paused = false;
        waitUntil = wire.millis();
        busyUntil = waitUntil;
    }

    /** Works the queue off, for a handshake. */
    final void flush() {
        while (!isDrained()) {
            poll();
        }
    }

    @Override
    public void pause() {
        paused = true;
        feed();
    }

    @Override
    public void resume() {
        paused = false;
    }

    /** Refuses a line that is too long or names an axis that the controller does not report. */
    final void checkShape(GcodeLine line, int length, int maxLength, Position known) {
        if (length > maxLength) {
            throw new InputException(firmware + " takes lines of at most " + maxLength + " characters");
        }
        if (!line.axes().equals(Position.AXES)) {
            for (char axis : line.axes().toCharArray()) {
                if (Double.isNaN(known.get(axis))) {
                    throw new InputException("this " + firmware + " has no " + axis + " axis");
                }
            }
        }
    }

    @Override
    public void close() {
        wire.close();
    }
}
