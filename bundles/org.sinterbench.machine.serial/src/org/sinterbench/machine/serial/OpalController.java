package org.sinterbench.machine.serial;

import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;

/**
 * OPAL: speeds in mm/s, M5 around every jump, and motors on a second board that M9 forwards to. The firmware has no
 * command that waits for motion to end. It does stop reading while its queue is full, so once a queue's worth of M5
 * lines has been acknowledged, all that came before them has been carried out.
 */
final class OpalController extends LineController {
    /** The firmware's 50 queued commands, the one under way, and the first M5 itself. */
    private static final int PADDING = 52;

    private static final int WINDOW_LINES = 8;
    private static final int MAX_LINE = 90;
    private static final int LEAD_MILLIS = 100;

    /** A lit laser burns on the spot while the stream stalls, so an answer is not waited for as long. */
    private static final int LIT_MILLIS = 500;

    private static final int STOP_MILLIS = 2000;
    private static final int PROBE_MILLIS = 300;
    private static final double FULL_POWER = 255;
    private static final double FIELD_TOLERANCE = 2e-3;
    private static final String OFF = "M5";
    private static final String FORWARD = "M9 ";
    private static final String ECHO = "ECHO Serial5:";
    private static final Set<String> SCANNER_COMMANDS = Set.of("G0", "G1", "G28", "G90", "G91");

    /** One number, perhaps with a label and a unit. */
    private static final Pattern TEMPERATURE = Pattern.compile("(?i)(.*temp\\D*)?-?\\d+(\\.\\d*)?\\W*C?");

    private final double field;
    private final double warmUp;
    private Travel travel = new Travel(Position.ORIGIN);

    /** G90 or G91, or "" if the motor board has to be told again. */
    private String boardMode = "";

    private boolean scannerReady;
    private boolean laserSupplied;

    /** Whether moves have been queued since the last padding. */
    private boolean scannerBusy;

    /** Whether lines for the motor board have been queued since the last M400. */
    private boolean boardUnsynced;

    /** Whether the motors may be moving: it lasts until that M400 is answered. */
    private boolean boardBusy;

    private boolean boardProbed;

    /** Whether the board has answered the probe, so that what it says now is no leftover. */
    private boolean boardInStep;

    private long forwardedAt;

    OpalController(Wire wire, Values settings) {
        super("OPAL", OFF, wire, settings);
        field = settings.get(OpalBackend.FIELD);
        warmUp = settings.get(OpalBackend.WARM_UP);
    }

    /** USB serial does not restart the board, so one that a dead program left lit is switched off before any wait. */
    @Override
    void handshake(long bootMillis) {
        wire.send("\n" + OFF);
        wire.await(line -> line.contains("OpenGalvo") || line.endsWith("ok"), bootMillis);
        wire.drain();
        if (!stop(() -> false)) {
            throw absent();
        }
        // Other firmware says ok too, and would read speeds as 60 times slower.
        if (!answersOn(wire, STOP_MILLIS)) {
            throw absent();
        }
    }

    /** Tells OPAL from other firmware by the line with its temperature, which follows each G line. */
    static boolean answersOn(Wire wire, long millis) {
        wire.send("G90");
        boolean found = wire.await(TEMPERATURE.asMatchPredicate(), millis);
        wire.drain();
        return found;
    }

    @Override
    public void prepare(boolean withLaser) {
        if (withLaser && !laserSupplied) {
            enqueue(Command.Kind.DARK, "M80");
            enqueue(Command.of(Command.Kind.WAIT, "").taking(warmUp));
            laserSupplied = true;
        }
    }

    private void aim(double x, double y) {
        if (!(Math.min(x, y) >= -FIELD_TOLERANCE && Math.max(x, y) <= field + FIELD_TOLERANCE)) {
            throw fault("cannot reach (" + Numbers.format(x, DECIMALS) + ", " + Numbers.format(y, DECIMALS)
                    + ") in its field of " + Numbers.exact(field) + " mm");
        }
        syncBoard();
        if (!scannerReady) {
            enqueue(Command.Kind.DARK, "M17");
            enqueue(Command.Kind.DARK, "G90");
            scannerReady = true;
        }
        scannerBusy = true;
        travel.place('X', x);
        travel.place('Y', y);
    }

    /** A coordinate just beyond the field would wrap round to its other side. */
    private String inField(String code, double x, double y) {
        return point(code, Math.max(0, Math.min(field, x)), Math.max(0, Math.min(field, y)));
    }

    @Override
    public void jump(double x, double y) {
        aim(x, y);
        enqueueJump(Command.Kind.DARK, inField("G0", x, y), x, y);
    }

    @Override
    public void mark(double x, double y, double power, double speed) {
        aim(x, y);
        enqueueMark(
                inField("G1", x, y) + " F" + Numbers.format(speed, DECIMALS),
                power > 0 ? "M3 S" + Numbers.format(power * FULL_POWER, 0) : "",
                x,
                y,
                speed);
    }

    private static boolean isForScanner(GcodeLine line) {
        return line.axes().matches("X|Y|XY");
    }

    @Override
    public void check(GcodeLine line) {
        checkShape(line, line.text().length(), MAX_LINE, Position.ORIGIN);
        if (line.isSystem()) {
            throw new InputException("OPAL has no $ commands");
        }
        boolean mixesBoards = line.axes().matches("[XY].*")
                && !isForScanner(line)
                && !line.axes().equals(Position.AXES);
        if (mixesBoards || isForScanner(line) && !SCANNER_COMMANDS.containsAll(line.commands())) {
            throw new InputException("on OPAL, X and Y take only G0, G1 and G28, in a line with no other axis");
        }
        if (!isForScanner(line)) {
            MarlinLines.check("OPAL's motor board", line);
        }
    }

    @Override
    public void send(GcodeLine line) {
        MarlinLines.split(line).forEach(this::route);
    }

    /** Hands one command to the scanner, to the motor board or, for homing all axes, to both. */
    private void route(GcodeLine line) {
        travel.follow(line);
        if (isForScanner(line) || line.axes().equals(Position.AXES)) {
            jump(travel.position().get('X'), travel.position().get('Y'));
        }
        if (isForScanner(line) || line.text().matches("G9[01]|G21|M5")) {
            return;
        }
        syncScanner();
        probeBoard();
        String mode = travel.isRelative() ? "G91" : "G90";
        if (!mode.equals(boardMode)) {
            boardMode = mode;
            enqueue(Command.Kind.ALONE, FORWARD + mode);
        }
        enqueue(Command.Kind.ALONE, FORWARD + line.text());
        boardUnsynced = true;
        boardBusy = true;
    }

    /** A board that took the leading M9 for a command of its own would say ok to everything and spread no powder. */
    private void probeBoard() {
        if (!boardProbed) {
            enqueue(Command.of(Command.Kind.ALONE, FORWARD + "G4 P" + PROBE_MILLIS)
                    .then(() -> {
                        if (wire.millis() - forwardedAt < PROBE_MILLIS / 2) {
                            throw fault("has a motor board that does not carry out forwarded lines. It must "
                                    + "pass over the leading M9");
                        }
                        boardInStep = true;
                    }));
            enqueue(Command.of(Command.Kind.WAIT, "").taking(PROBE_MILLIS / MILLIS));
            boardProbed = true;
        }
    }

    private void syncScanner() {
        for (int i = 0; scannerBusy && i < PADDING; i++) {
            enqueue(Command.Kind.DARK, OFF);
        }
        scannerBusy = false;
    }

    private void syncBoard() {
        if (boardUnsynced) {
            enqueue(Command.of(Command.Kind.ALONE, FORWARD + "M400").then(() -> boardBusy = boardUnsynced));
            boardUnsynced = false;
        }
    }

    @Override
    public void settle() {
        syncScanner();
        syncBoard();
        // The board gets its mode again with each sequence, so that none rests on a mode set hours ago.
        boardMode = "";
    }

    @Override
    public boolean isSettled() {
        return isDrained();
    }

    /** M5 never waits, and M3 goes only when its mark can follow at once. */
    @Override
    boolean fits(Command command) {
        return command.kind() == Command.Kind.NEUTRAL && command.text().equals(OFF)
                || unanswered.size() < WINDOW_LINES - (command.kind() == Command.Kind.NEUTRAL ? 1 : 0);
    }

    @Override
    double leadMillis() {
        return LEAD_MILLIS;
    }

    @Override
    void transmit(Command command) {
        forwardedAt = wire.millis();
        super.transmit(command);
    }

    @Override
    void handle(String reply) {
        boolean forwarded = !unanswered.isEmpty() && unanswered.peek().text().startsWith(FORWARD);
        if (reply.contains(ECHO)) {
            handleBoard(reply.substring(reply.indexOf(ECHO) + ECHO.length()).strip(), forwarded);
        } else if (reply.contains("OpenGalvo") || reply.contains("BUFFER OVERRUN")) {
            laserSupplied = false;
            throw fault(
                    reply.contains("OpenGalvo")
                            ? "was reset, which also homes its motor board"
                            : "lost part of a line");
        } else if (reply.endsWith("ok")) {
            if (forwarded) {
                throw fault("answered a line that was not sent, so its answers can no longer be trusted");
            }
            acknowledge();
        }
    }

    private void handleBoard(String reply, boolean forwarded) {
        if (reply.startsWith("ok") && forwarded) {
            acknowledge();
        } else if (reply.contains("busy:")) {
            noteProgress();
        } else if (boardInStep && (reply.startsWith("ok") || reply.equals("start"))
                || reply.startsWith("Error")
                || reply.contains("Unknown command")) {
            throw fault("has a motor board that unexpectedly said " + PlainText.excerpt(reply));
        }
    }

    @Override
    void watch() {
        if (boardProbed
                && !boardInStep
                && !unanswered.isEmpty()
                && unanswered.peek().text().startsWith(FORWARD)
                && wire.millis() - forwardedAt > timeout) {
            throw fault("has no motor board that answers. For a bench without one, empty the Lower Z, Feed "
                    + "and Recoat sequences");
        }
        requireAnswerWithin(isLit() ? Math.min(timeout, LIT_MILLIS) : timeout);
    }

    @Override
    public boolean stop(BooleanSupplier giveUp) {
        return switchOff(boardBusy ? FORWARD + "M410\n" : "", giveUp);
    }

    @Override
    public boolean emergencyStop() {
        return switchOff("M81\n" + FORWARD + "M112\n", () -> false);
    }

    private boolean switchOff(String more, BooleanSupplier giveUp) {
        // Spare lines make up for answers that were lost.
        int needed = PADDING + unanswered.size() + 1;
        wire.send(OFF + "\n" + more + (OFF + "\n").repeat(needed + WINDOW_LINES) + OFF);
        AtomicInteger answers = new AtomicInteger();
        boolean confirmed = wire.await(
                line -> line.endsWith("ok") && !line.contains(ECHO) && answers.incrementAndGet() >= needed,
                STOP_MILLIS + Math.min(backlog(), STOP_MILLIS),
                giveUp);
        if (confirmed) {
            wire.drain();
        }
        forget();
        // The position was reckoned from lines that may not have run.
        travel = new Travel(boardBusy ? Position.UNKNOWN.with('X', 0).with('Y', 0) : travel.position());
        boardMode = "";
        scannerReady = false;
        laserSupplied = false;
        scannerBusy = false;
        boardUnsynced = false;
        boardBusy = false;
        boardProbed = false;
        boardInStep = false;
        return confirmed;
    }

    @Override
    public ControllerStatus status() {
        return new ControllerStatus(
                isPaused() ? "Hold" : isDrained() ? "Idle" : "Run", travel.position(), false, false);
    }

    @Override
    public void close() {
        try (wire) {
            wire.send("M81");
            wire.drain();
        } catch (MachineFault linkIsGone) {
            // The stop before this has already said that the laser may be on.
        }
    }
}
