package org.sinterbench.machine.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.Phase;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.Step;
import org.sinterbench.machine.testing.MarlinFirmware;
import org.sinterbench.machine.testing.OpalFirmware;
import org.sinterbench.machine.testing.TestJob;

/** One build that meets a mishap at a seeded moment, and is resumed by an operator who looks at the bench. */
final class FaultRun {
    enum Mishap {
        LOST_REPLY,
        GARBLED_REPLY,
        SILENCE,
        ERROR,
        ALARM,
        RESET,
        DISCONNECT,
        POWER_CUT,
        ABORT,
        EMERGENCY_STOP,
        PAUSE
    }

    private static final int LAYERS = 2;
    private static final int HATCHES = 12;
    private static final int MARKS_IN_A_LAYER = HATCHES + 4;

    /** How long, in the firmware's ms, a pause lasts. The laser must be off well before its end. */
    private static final int PAUSE_MILLIS = 700;

    /** The bench's own ms in which a step is sure to be still under way. */
    private static final int STEP_MILLIS = 25;

    private final TestJob job = TestJob.of(LAYERS, HATCHES, 600);
    private final Cable cable;
    private final Path file;
    private final Mishap mishap;
    private final Phase phase;
    private final Random random;
    private final List<String> story = Collections.synchronizedList(new ArrayList<>());
    private volatile Machine machine;
    private volatile boolean struck;
    private volatile boolean litInPause;
    private int countdown;
    private int sinceStrike;
    private boolean reached;

    FaultRun(Cable cable, Path file, Mishap mishap, Step step, long seed) {
        this.cable = cable;
        this.file = file;
        this.mishap = mishap;
        random = new Random(new SplittableRandom(seed).nextLong());
        phase = new Phase(random.nextInt(LAYERS), step);
        countdown = random.nextInt(step == Step.MARK ? 5 * STEP_MILLIS : STEP_MILLIS);
    }

    void check() {
        try {
            cable.tamper = this::tamper;
            RunResult result = attempt(false);
            assertTrue(struck, "the mishap came too late");
            assertFalse(litInPause, "the laser was on in a pause");
            assertTrue(mishap != Mishap.PAUSE || result.state() == RunResult.State.FINISHED);
            boolean interrupted = result.state() != RunResult.State.FINISHED;
            if (interrupted) {
                assertTrue(cable.isCut() || !cable.isLaserOn(), "the laser was left on though the link was whole");
                assertFalse(result.laserOff() && cable.isLaserOn(), "the laser is on, and was said to be off");
                cable.tamper = UnaryOperator.identity();
                repair();
                assertEquals(new RunResult(RunResult.State.FINISHED, LAYERS, true, ""), attempt(true));
            }
            int repeated = job.assertBuiltOn(cable.firmware);
            // These may be noticed only in a later step, which can be the marking.
            boolean noticedLate = EnumSet.range(Mishap.LOST_REPLY, Mishap.ERROR).contains(mishap);
            int allowed = interrupted && (phase.step() == Step.MARK || noticedLate) ? MARKS_IN_A_LAYER : 0;
            assertTrue(repeated <= allowed, repeated + " marks were repeated");
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(cable.id + ", " + mishap + " at " + phase.id() + ": " + e + " after " + story, e);
        }
    }

    /** The machine works off what it has, and a halted one is switched off and on. */
    private void repair() {
        for (int i = 0; i < 3000; i++) {
            cable.firmware.tick();
        }
        cable.plugIn();
        if (cable.firmware instanceof MarlinFirmware marlin && marlin.isHalted()
                || cable.firmware instanceof OpalFirmware opal && opal.isHalted()) {
            cable.firmware.reboot();
        }
    }

    private RunResult attempt(boolean resumes) {
        Bench bench = cable.bench();
        CheckedJob checked = job.checked(bench);
        try (Machine connected = Machine.connect(bench, new Monitor())) {
            machine = connected;
            if (connected.status().controller().locked()) {
                assertEquals(
                        RunResult.State.FINISHED,
                        connected.send(bench, "$X").join().state());
            }
            Journal journal = resumes ? Journal.resume(file, checked) : Journal.start(file, checked, false);
            Consent consent = Consent.ARMED.with(journal.unconfirmed()
                    .map(step -> TestJob.lookAt(cable.firmware, step))
                    .orElse(Consent.Answer.UNKNOWN));
            RunResult result = connected
                    .build(journal, consent)
                    .orTimeout(1, TimeUnit.MINUTES)
                    .join();
            if (result.state() == RunResult.State.POSITION_IN_DOUBT) {
                story.add(result.message());
                result = connected
                        .build(Journal.resume(file, checked), consent.withPositionChecked())
                        .orTimeout(1, TimeUnit.MINUTES)
                        .join();
            }
            story.add(consent + " " + result);
            // Closing would switch the laser off in any case, and must not be what does it.
            assertTrue(cable.isCut() || !cable.isLaserOn(), "the job ended with the laser on");
            return result;
        }
    }

    private String tamper(String replies) {
        if (struck) {
            return afterStrike(replies);
        }
        reached = reached || machine != null && machine.status().activity().equals(phase.label());
        boolean needsReply = mishap == Mishap.LOST_REPLY || mishap == Mishap.GARBLED_REPLY;
        if (!reached || countdown-- > 0 || needsReply && !replies.contains("ok")) {
            return replies;
        }
        struck = true;
        switch (mishap) {
            case LOST_REPLY -> {
                return replies.replaceFirst("ok\r\n", "");
            }
            case GARBLED_REPLY -> {
                int at = random.nextInt(replies.length());
                return replies.substring(0, at) + (char) (128 + random.nextInt(128)) + replies.substring(at + 1);
            }
            case ERROR -> cable.firmware.spoilNextLine();
            case ALARM -> cable.firmware.alarm();
            case RESET -> cable.firmware.reboot();
            case DISCONNECT -> cable.cutLink();
            case POWER_CUT -> {
                cable.cutLink();
                cable.firmware.reboot();
            }
            case ABORT -> machine.abort();
            case EMERGENCY_STOP -> machine.emergencyStop();
            case PAUSE -> machine.pause();
            default -> {
                return "";
            }
        }
        return replies;
    }

    private String afterStrike(String replies) {
        if (mishap == Mishap.PAUSE && ++sinceStrike <= PAUSE_MILLIS) {
            litInPause |= sinceStrike > PAUSE_MILLIS / 2 && cable.isLaserOn();
            if (sinceStrike == PAUSE_MILLIS) {
                machine.resume();
            }
        }
        return mishap == Mishap.SILENCE ? "" : replies;
    }
}
