package org.sinterbench.machine.serial;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;

/** GRBL 1.1: character counting, real-time bytes, and M4, under which the laser is dark whenever nothing moves. */
final class GrblController extends LineController {
    private static final int RECEIVE_BUFFER = 127;
    private static final int MAX_LINE = 79;
    private static final int RESET = 0x18;
    private static final int MAX_POWER_SETTING = 30;
    private static final int LASER_MODE_SETTING = 32;
    private static final int REPORT_MILLIS = 200;
    private static final int STOP_MILLIS = 1000;
    private static final int TRIES = 3;

    /** The work offset comes at least once in so many reports. */
    private static final int OFFSET_REPORTS = 31;

    /** GRBL sends no reports while it homes. */
    private static final int HOMING_MILLIS = 180_000;

    /** So many reports after a hold may have been made before it took effect. */
    private static final int STALE_REPORTS = 2;

    private static final String SYNC = "G4 P0.01";
    private static final Pattern BANNER = Pattern.compile(".*Grbl(HAL)? \\d.*");

    private final GrblReports reports = new GrblReports();
    private final double requiredFullPower;
    private double fullPower = Double.NaN;
    private double modalPower = Double.NaN;
    private double modalSpeed = Double.NaN;
    private boolean modesSet;
    private boolean moving;
    private boolean inverseTime;
    private boolean reportedSinceAnswer;
    private boolean holding;
    private int reportsSinceHold;
    private int unsafeInHold;
    private boolean positionKept = true;
    private long lastAsked;
    private long lastReport;

    GrblController(Wire wire, Values settings) {
        super("GRBL", "M5", wire, settings);
        requiredFullPower = settings.get(GrblBackend.FULL_POWER);
    }

    @Override
    void handshake(long bootMillis) {
        boolean restarted = wire.await(BANNER.asMatchPredicate(), bootMillis);
        positionKept = !restarted;
        // A board that did not restart may still hold a dead program's marks, or half a line.
        if (!(restarted && readPosition() || stop(() -> false))) {
            throw absent();
        }
        lastReport = wire.millis();
        enqueue(Command.Kind.ALONE, "$$");
        flush();
    }

    /** Queues reading the settings twice, since replies carry no checksum and a wrong $30 is a wrong power. */
    @Override
    public void prepare(boolean withLaser) {
        if (withLaser) {
            reports.forgetSetting(LASER_MODE_SETTING);
            enqueue(Command.of(Command.Kind.ALONE, "$$").then(() -> {
                fullPower = reports.setting(MAX_POWER_SETTING);
                reports.forgetSetting(MAX_POWER_SETTING);
            }));
            enqueue(Command.of(Command.Kind.ALONE, "$$").then(this::checkLaserSettings));
        }
    }

    private void checkLaserSettings() {
        double first = fullPower;
        fullPower = Double.NaN;
        if (reports.setting(LASER_MODE_SETTING) != 1) {
            throw fault("is not in laser mode, so the laser would burn through jumps and pauses. Send $32=1 "
                    + "in the console");
        }
        if (!(first > 0) || first != reports.setting(MAX_POWER_SETTING)) {
            throw fault("did not report a usable $30, the S value of full power");
        }
        if (requiredFullPower > 0 && first != requiredFullPower) {
            throw fault("has $30=" + Numbers.exact(first) + ", and the profile's " + GrblBackend.FULL_POWER.key()
                    + " is " + Numbers.exact(requiredFullPower) + ". Make them agree");
        }
        fullPower = first;
    }

    private void beginMove() {
        if (!modesSet) {
            enqueue(Command.Kind.DARK, "G21 G90 G94");
            modesSet = true;
        }
        moving = true;
    }

    @Override
    public void jump(double x, double y) {
        beginMove();
        enqueueJump(Command.Kind.NEUTRAL, point("G0", x, y), x, y);
    }

    @Override
    public void mark(double x, double y, double power, double speed) {
        if (power > 0 && Double.isNaN(fullPower)) {
            throw new IllegalStateException("the laser settings have not been checked");
        }
        beginMove();
        String line = point("G1", x, y)
                + (power == modalPower ? "" : " S" + Numbers.format(power > 0 ? power * fullPower : 0, 1))
                + (speed == modalSpeed ? "" : " F" + Numbers.format(speed * SECONDS_PER_MINUTE, 1));
        modalPower = power;
        modalSpeed = speed;
        enqueueMark(line, power > 0 ? "M4 S0" : "", x, y, speed);
    }

    private void forgetModes() {
        modesSet = false;
        modalPower = Double.NaN;
        modalSpeed = Double.NaN;
    }

    @Override
    public void check(GcodeLine line) {
        checkShape(line, line.text().replace(" ", "").length(), MAX_LINE, reports.position());
        if (line.text().length() >= RECEIVE_BUFFER) {
            throw new InputException("the line does not fit GRBL's receive buffer");
        }
        for (String command : line.commands()) {
            if (command.startsWith("M") && !List.of("M5", "M7", "M8", "M9").contains(command)) {
                throw new InputException("GRBL has no " + command);
            }
        }
    }

    @Override
    public void send(GcodeLine line) {
        forgetModes();
        if (line.isSystem()) {
            // These are refused while anything moves, and GRBL drops bytes while it writes a setting.
            sync();
            // A setting such as $13 changes how reports are read.
            enqueue(Command.of(Command.Kind.ALONE, line.text()).then(() -> reports.accept(line.text())));
        } else {
            inverseTime |= line.has("G93");
            moving = true;
            enqueue(Command.of(Command.Kind.DARK, line.text())
                    .taking(line.has("G4") && line.value('P') > 0 ? line.value('P') : 0));
        }
    }

    @Override
    public void settle() {
        forgetModes();
        if (inverseTime) {
            // Left in force, it would turn the next jog's feed into a rapid move.
            enqueue(Command.Kind.DARK, "G94");
            inverseTime = false;
        }
        sync();
    }

    private void sync() {
        if (moving) {
            enqueue(Command.Kind.DARK, SYNC);
            moving = false;
        }
    }

    @Override
    public boolean isSettled() {
        return isDrained() && reportedSinceAnswer && (reports.isIdle() || reports.isAlarm());
    }

    @Override
    boolean fits(Command command) {
        int bytes = command.text().length() + 1;
        for (Command sent : unanswered) {
            bytes += sent.text().length() + 1;
        }
        return bytes <= RECEIVE_BUFFER;
    }

    @Override
    double leadMillis() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    void handle(String reply) {
        boolean wasAlarm = reports.isAlarm();
        if (reply.equals("ok")) {
            acknowledge();
            reportedSinceAnswer = false;
            lastReport = Math.max(lastReport, wire.millis() - REPORT_MILLIS);
            if (isDrained()) {
                ask();
            }
        } else if (reply.startsWith("error:")) {
            throw fault("refused " + oldest() + " with " + GrblReports.explain(reply));
        } else if (reply.startsWith("ALARM:")) {
            positionKept = false;
            throw fault("raised " + GrblReports.explain(reply));
        } else if (BANNER.matcher(reply).matches()) {
            positionKept = false;
            throw fault("was reset");
        } else if (reports.accept(reply)) {
            handleReport(wasAlarm);
        }
    }

    private void handleReport(boolean wasAlarm) {
        lastReport = wire.millis();
        reportedSinceAnswer = true;
        if (reports.isAlarm() && !wasAlarm) {
            positionKept = false;
            throw fault("is in alarm");
        }
        if (!reports.isIdle() && !reports.isAlarm()) {
            noteProgress();
        }
        if (holding && ++reportsSinceHold > STALE_REPORTS) {
            checkHold();
            // GRBL ignores a resume until it has come to rest.
            if (!isPaused() && reports.isHeld()) {
                wire.signal('~', "~ (resume)");
            }
            holding = isPaused() || reports.state().startsWith("Hold");
        }
    }

    /** The hold may have been lost on the line or ended by the board's own button, or a build may stay lit in it. */
    private void checkHold() {
        boolean runs = isPaused() && reports.isRunning();
        unsafeInHold = runs || reports.isHeld() && reports.isFiring() ? unsafeInHold + 1 : 0;
        if (unsafeInHold > 1) {
            throw fault(runs ? "moves during a pause" : "keeps the laser on during a hold, so it cannot pause");
        }
    }

    @Override
    void watch() {
        boolean homing = !unanswered.isEmpty() && unanswered.peek().text().startsWith("$H");
        if (wire.millis() - lastAsked >= REPORT_MILLIS) {
            ask();
        }
        if (wire.millis() - lastReport > (homing ? HOMING_MILLIS : timeout + REPORT_MILLIS)) {
            throw fault("has stopped reporting its status");
        }
        requireAnswerWithin(homing ? HOMING_MILLIS : timeout + REPORT_MILLIS);
    }

    private void ask() {
        wire.signal('?', "");
        lastAsked = wire.millis();
    }

    @Override
    public void pause() {
        wire.signal('!', "! (hold)");
        holding = true;
        reportsSinceHold = 0;
        unsafeInHold = 0;
        super.pause();
    }

    @Override
    void darkenForPause() {
        // The hold has done that, and a line would only wait behind the held moves.
    }

    /** Holds first, since a reset in motion loses the position. */
    @Override
    public boolean stop(BooleanSupplier giveUp) {
        wire.signal('!', "! (hold)");
        long deadline = wire.millis() + STOP_MILLIS;
        int atRest = 0;
        while (atRest < STALE_REPORTS && wire.millis() < deadline && !giveUp.getAsBoolean()) {
            ask();
            boolean reported = wire.await(this::acceptWhileStopping, REPORT_MILLIS, giveUp);
            atRest = reported && (reports.isHeld() || reports.isIdle() || reports.isAlarm()) ? atRest + 1 : 0;
        }
        // A beam that stands lit must not wait for the offset.
        boolean placeKnown = atRest > 0 && (reports.isFiring() ? reports.knowsOffset() : readPosition());
        Position before = reports.position();
        if (!reset() || !readPosition()) {
            return false;
        }
        boolean restorable = placeKnown && !reports.isAlarm();
        positionKept &= restorable;
        lastReport = wire.millis();
        if (restorable && !before.toString().equals(reports.position().toString())) {
            // A reset clears G92.
            enqueue(Command.Kind.ALONE, "G92 " + before);
            flush();
            return readPosition();
        }
        return true;
    }

    private boolean acceptWhileStopping(String line) {
        positionKept &= !BANNER.matcher(line).matches();
        return reports.accept(line);
    }

    private boolean reset() {
        boolean confirmed = false;
        for (int attempt = 0; attempt < TRIES && !confirmed; attempt++) {
            wire.signal(RESET, "Ctrl-X (reset)");
            confirmed = wire.await(BANNER.asMatchPredicate(), STOP_MILLIS);
        }
        forget();
        forgetModes();
        reports.forgetOffset();
        moving = false;
        holding = false;
        wire.drain();
        return confirmed;
    }

    private boolean readPosition() {
        int missed = 0;
        for (int count = 0; missed < TRIES; count++) {
            ask();
            if (!wire.await(reports::accept, REPORT_MILLIS)) {
                missed++;
            } else if (reports.knowsOffset() || count >= OFFSET_REPORTS) {
                reportedSinceAnswer = true;
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean emergencyStop() {
        positionKept = false;
        return reset();
    }

    @Override
    public ControllerStatus status() {
        return new ControllerStatus(reports.state(), reports.position(), reports.isAlarm(), positionKept);
    }
}
