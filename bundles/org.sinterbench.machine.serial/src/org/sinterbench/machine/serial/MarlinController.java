package org.sinterbench.machine.serial;

import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;

/** Marlin 2: one numbered line with a checksum at a time, and inline laser power. */
final class MarlinController extends LineController {
    /** Marlin cuts a line at 95 characters, of which the number and the checksum may take 16. */
    private static final int MAX_LINE = 79;

    private static final int LEAD_MILLIS = 250;
    private static final int MAX_RESENDS = 5;
    private static final int TRIES = 3;
    private static final int STOP_MILLIS = 2000;
    private static final int QUIET_MILLIS = 300;
    private static final String OFF = "M5 I";
    private static final String UNKNOWN = "Unknown command";
    private static final Pattern RESEND = Pattern.compile("(?:Resend:|rs) ?N?(\\d{1,15})");
    private static final Pattern LAST_LINE = Pattern.compile("Error:.*Last Line: ?(\\d{1,15})");

    /** A build that lacks these moves just the same. */
    private static final Pattern OPTIONAL = Pattern.compile("M(73|82|83|107|114|205|220|900)\\b.*");

    private final double fullPower;
    private String jumpFeed;
    /** The last report, or null. A build that gives none has its position reckoned from 0 at connection. */
    private Position reported;

    private Travel reckoned = new Travel(Position.ORIGIN);
    private long lineNumber;
    private int resends;
    private boolean mustResend;
    private boolean modesSet;
    private boolean motorsBusy;
    private boolean positionReported;
    private boolean positionKept = true;
    private boolean hasLaser = true;

    /** Whether Marlin has complained during the present try to stop. */
    private boolean disturbed;

    /** Whether M115 has ever drawn more than an ok. */
    private boolean namesItself;

    /** Those that have come during the present try to stop. */
    private int okays;

    MarlinController(Wire wire, Values settings) {
        super("Marlin", OFF, wire, settings);
        fullPower = settings.get(MarlinBackend.FULL_POWER);
        useProfile(settings);
    }

    @Override
    public void useProfile(Values settings) {
        jumpFeed = feed(settings.get(MachineProfile.JUMP_SPEED));
    }

    static String frame(long number, String command) {
        String line = "N" + number + " " + command;
        return line + "*" + line.chars().reduce(0, (sum, next) -> sum ^ next);
    }

    private static String feed(double speed) {
        return " F" + Numbers.format(speed * SECONDS_PER_MINUTE, 1);
    }

    @Override
    void handshake(long bootMillis) {
        if (wire.await(MarlinController::isBoot, bootMillis)) {
            positionKept = false;
            wire.drain();
        }
        // OPAL says ok to everything too, and would stay lit through every jump.
        if (!stop(() -> false) || !namesItself && OpalController.answersOn(wire, QUIET_MILLIS)) {
            throw absent();
        }
    }

    private static boolean isOk(String line) {
        return line.equals("ok") || line.startsWith("ok ");
    }

    private static boolean isBoot(String line) {
        return line.matches("\\W*start");
    }

    @Override
    public void prepare(boolean withLaser) {
        if (withLaser && !hasLaser) {
            throw fault("was built without a laser: it does not know M5");
        }
        if (withLaser) {
            // A program or the console may have left a factor on all feeds, which would change the exposure.
            enqueue(Command.Kind.DARK, "M220 S100");
        }
    }

    private void setModes() {
        if (!modesSet) {
            enqueue(Command.Kind.DARK, "G90");
            modesSet = true;
        }
    }

    @Override
    public void jump(double x, double y) {
        setModes();
        enqueueJump(Command.Kind.NEUTRAL, point("G0", x, y) + jumpFeed, x, y);
    }

    @Override
    public void mark(double x, double y, double power, double speed) {
        setModes();
        enqueueMark(
                point("G1", x, y) + " S" + Numbers.format(power * fullPower, 0) + feed(speed),
                power > 0 ? "M3 I S0" : "",
                x,
                y,
                speed);
    }

    @Override
    public void check(GcodeLine line) {
        checkShape(line, line.text().length(), MAX_LINE, reported == null ? Position.ORIGIN : reported);
        MarlinLines.check("Marlin", line);
    }

    @Override
    public void send(GcodeLine line) {
        modesSet = false;
        motorsBusy = true;
        reckoned.follow(line);
        MarlinLines.split(line).forEach(part -> enqueue(Command.Kind.DARK, part.text()));
    }

    @Override
    public void settle() {
        enqueue(Command.of(Command.Kind.DARK, "M400").then(() -> positionReported = false));
        enqueue(Command.of(Command.Kind.DARK, "M114").then(() -> {
            if (!positionReported && reported != null) {
                throw fault("did not report its position");
            }
            motorsBusy = false;
        }));
    }

    @Override
    public boolean isSettled() {
        return isDrained();
    }

    @Override
    boolean fits(Command command) {
        return unanswered.isEmpty();
    }

    @Override
    double leadMillis() {
        return LEAD_MILLIS;
    }

    @Override
    void transmit(Command command) {
        wire.send(frame(++lineNumber, command.text()));
    }

    @Override
    void handle(String reply) {
        Matcher resend = RESEND.matcher(reply);
        Matcher lastLine = LAST_LINE.matcher(reply);
        if (isOk(reply)) {
            answer();
        } else if (resend.matches()) {
            requestResend(Long.parseLong(resend.group(1)));
        } else if (lastLine.matches()) {
            requestResend(Long.parseLong(lastLine.group(1)) + 1);
        } else if (reply.startsWith("Error:") || reply.startsWith("!!")) {
            positionKept = false;
            throw fault("reported " + PlainText.oneLine(reply));
        } else if (isBoot(reply)) {
            positionKept = false;
            throw fault("was reset");
        } else if (reply.contains(UNKNOWN)) {
            if (unanswered.isEmpty()
                    || !OPTIONAL.matcher(unanswered.peek().text()).matches()) {
                throw fault("does not know " + oldest());
            }
        } else if (reply.contains("busy:") || reply.contains(" W:")) {
            noteProgress();
        } else if (reply.startsWith("X:")) {
            reported = Position.parse(reply.split(" Count")[0]);
            positionReported = true;
        }
    }

    private void requestResend(long wanted) {
        // Until line 0 has been read, Marlin counts as it did before.
        if (unanswered.isEmpty() || wanted != lineNumber && lineNumber > 0) {
            throw fault("asked for line " + wanted + " after line " + lineNumber
                    + ", so its answers can no longer be trusted");
        }
        mustResend = true;
    }

    /** The {@code ok} after a request to resend acknowledges nothing. */
    private void answer() {
        if (!mustResend) {
            resends = 0;
            acknowledge();
        } else if (++resends > MAX_RESENDS) {
            throw fault("could not read " + oldest() + " in " + resends + " tries");
        } else {
            mustResend = false;
            noteProgress();
            wire.send(frame(lineNumber, unanswered.peek().text()));
        }
    }

    @Override
    void watch() {
        requireAnswerWithin(timeout);
    }

    /** Lines with no number are taken whatever the count. Motors are stopped with M410, which loses the position. */
    @Override
    public boolean stop(BooleanSupplier giveUp) {
        boolean confirmed = false;
        for (int attempt = 0; attempt < TRIES && !confirmed && !giveUp.getAsBoolean(); attempt++) {
            wire.send("\n" + OFF + (motorsBusy ? "\nM410" : "") + "\nM115");
            positionKept &= !motorsBusy;
            disturbed = false;
            okays = 0;
            int due = motorsBusy ? 3 : 2;
            boolean answered = wire.await(
                    line -> isMarker(line) || !namesItself && okays >= due,
                    STOP_MILLIS + Math.min(backlog(), STOP_MILLIS),
                    giveUp);
            if (answered && !namesItself) {
                // A bare ok may be a late one for an earlier line, so those count only in a second round with no more.
                answered = wire.await(this::isMarker, QUIET_MILLIS, giveUp) || attempt > 0 && okays == due;
            }
            confirmed = answered && !disturbed;
            wire.drain();
        }
        reckoned = motorsBusy ? new Travel(Position.UNKNOWN) : reckoned;
        forget();
        modesSet = false;
        mustResend = false;
        resends = 0;
        if (confirmed) {
            lineNumber = -1;
            enqueue(Command.Kind.DARK, "M110 N0");
            settle();
            flush();
        }
        return confirmed;
    }

    /** Looks for the answer to M115, which follows that to M5. After any complaint, M5 may have been dropped. */
    private boolean isMarker(String line) {
        if (line.contains("FIRMWARE_NAME") || line.contains(UNKNOWN) && line.contains("\"M115\"")) {
            namesItself = true;
            return true;
        }
        okays += isOk(line) ? 1 : 0;
        if (line.contains(UNKNOWN) && line.contains("\"" + OFF + "\"")) {
            hasLaser = false;
        } else {
            disturbed |= line.contains(UNKNOWN)
                    || line.matches("[Ee]rror:.*")
                    || RESEND.matcher(line).matches();
        }
        positionKept &= !isBoot(line);
        return false;
    }

    @Override
    public boolean emergencyStop() {
        wire.send("\n" + OFF + "\nM112");
        forget();
        positionKept = false;
        return wire.await(line -> line.contains("halted") || line.contains("M112 Shutdown"), STOP_MILLIS);
    }

    @Override
    public ControllerStatus status() {
        return new ControllerStatus(
                isPaused() ? "Hold" : isDrained() ? "Idle" : "Run",
                reported == null ? reckoned.position() : reported,
                false,
                positionKept && reported != null);
    }
}
