package org.sinterbench.machine.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineFault;

/** What every back end must do. Extend it in a JUnit 5 test class, and give it a {@link Rig}. */
public abstract class BackendContract {
    private static final long PATIENCE_SECONDS = 30;
    private static final double PLACE_TOLERANCE = 1e-3;
    private static final double POWER_TOLERANCE = 0.005;
    private static final double SPEED = 400;

    /** So slow that the hatches take about a second in all. */
    private static final double SLOW = 100;

    private static final int HATCHES = 20;

    private final List<Rig.Burn> plan = new ArrayList<>();
    private Rig rig;
    private Controller controller;

    /** Makes a new rig whose machine is at rest. Its moves must take time, real or simulated. */
    protected abstract Rig newRig();

    @BeforeEach
    final void connect() {
        rig = newRig();
        controller = rig.backend().connect(Bench.withDefaults(rig.backend(), rig.settings()), ControllerListener.NONE);
    }

    @AfterEach
    final void disconnect() {
        if (controller != null) {
            controller.close();
        }
        rig.close();
    }

    @Test
    final void connectsDarkAndAtRestWithSettingsThatABenchAccepts() {
        assertFalse(rig.isLaserOn());
        assertFalse(rig.isBusy());
        assertTrue(rig.backend().parameters().containsAll(rig.backend().exposureParameters()));
        assertDoesNotThrow(() -> new Bench("tested", rig.backend(), rig.settings()));
        assertNotNull(controller.status().position());
    }

    @Test
    final void burnsExactlyTheMarksAndNoJump() {
        prepare(true);
        queueHatches(0.5, SPEED);
        pollUntil(controller::hasRoom);
        controller.jump(30, 30);
        controller.mark(35, 30, 1, SPEED);
        controller.mark(35, 34.125, 0.2, 2 * SPEED);
        plan.add(new Rig.Burn(30, 30, 35, 30, 1, SPEED));
        plan.add(new Rig.Burn(35, 30, 35, 34.125, 0.2, 2 * SPEED));
        settle();
        assertBurnedThePlan();
    }

    @Test
    final void isSettledOnlyOnceMotionHasEnded() {
        prepare(true);
        queueHatches(0.5, SLOW);
        settle();
        assertFalse(rig.isBusy(), "marks were acknowledged but not executed");
        assertFalse(rig.isLaserOn());
        send("G91", "G1 Z-1 F200");
        settle();
        assertFalse(rig.isBusy(), "a motor move was acknowledged but not executed");
        assertEquals(-1, controller.status().position().get('Z'), PLACE_TOLERANCE);
    }

    @Test
    final void neverBurnsAtZeroPower() {
        prepare(false);
        queueHatches(0, SPEED);
        settle();
        assertEquals(List.of(), rig.burns());
    }

    @Test
    final void linesAfterAMarkAreDarkAndLeaveLaterMarksInPlace() {
        prepare(true);
        queueHatches(0.5, SPEED);
        send("G91", "G1 X5 F6000");
        queueHatches(0.5, SPEED);
        settle();
        assertBurnedThePlan();
    }

    @Test
    final void pauseGoesDarkAheadOfTheQueueAndResumeLosesNothing() {
        beginSlowMarks();
        controller.pause();
        // A beam that is dark only between two marks would light again within these polls.
        int darkPolls = 0;
        for (int poll = 0; darkPolls < HATCHES * 2; poll++) {
            assertTrue(poll < 10_000, "the laser stayed on");
            controller.poll();
            darkPolls = rig.isLaserOn() ? 0 : darkPolls + 1;
        }
        assertTrue(rig.burns().size() < HATCHES, "the pause waited for the whole queue");
        controller.resume();
        settle();
        assertBurnedThePlan();
    }

    @Test
    final void stopGoesDarkAheadOfTheQueueAndLeavesAUsableMachine() {
        beginSlowMarks();
        assertTrue(controller.stop(() -> false), "the stop was not confirmed");
        assertFalse(rig.isLaserOn());
        int burned = rig.burns().size();
        assertTrue(burned < HATCHES, "the stop waited for the whole queue");
        send("G91", "G1 Z-0.1 F600");
        settle();
        assertEquals(burned, rig.burns().size(), "dropped marks ran after all");
    }

    @Test
    final void emergencyStopGoesDark() {
        beginSlowMarks();
        assertTrue(controller.emergencyStop(), "the stop was not confirmed");
        assertFalse(rig.isLaserOn());
        assertTrue(rig.burns().size() < HATCHES, "the stop waited for the whole queue");
    }

    @Test
    final void aLostLinkIsAFaultAndNoStopIsClaimed() {
        beginSlowMarks();
        rig.cutLink();
        assertThrows(MachineFault.class, this::settle);
        try {
            assertFalse(controller.stop(() -> false), "nothing can have confirmed the stop");
        } catch (MachineFault equallyHonest) {
            assertFalse(equallyHonest.getMessage().isBlank());
        }
    }

    private void beginSlowMarks() {
        prepare(true);
        queueHatches(0.5, SLOW);
        pollUntil(rig::isLaserOn);
    }

    private void prepare(boolean withLaser) {
        controller.prepare(withLaser);
        settle();
    }

    /** It queues past {@link Controller#hasRoom}, which is only advice, so that all of them wait when a stop comes. */
    private void queueHatches(double power, double speed) {
        for (int i = 0; i < HATCHES; i++) {
            double y = 10 + 0.125 * i;
            controller.jump(10, y);
            controller.mark(15, y, power, speed);
            plan.add(new Rig.Burn(10, y, 15, y, power, speed));
        }
    }

    private void send(String... lines) {
        for (String text : lines) {
            controller.check(GcodeLine.of(text));
            controller.send(GcodeLine.of(text));
        }
    }

    private void settle() {
        controller.settle();
        pollUntil(controller::isSettled);
    }

    private void pollUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(
                    System.nanoTime() - start < TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS),
                    "the back end made no progress");
            controller.poll();
        }
    }

    private void assertBurnedThePlan() {
        List<Rig.Burn> burns = rig.burns();
        assertEquals(plan.size(), burns.size(), burns::toString);
        for (int i = 0; i < plan.size(); i++) {
            Rig.Burn wanted = plan.get(i);
            Rig.Burn burn = burns.get(i);
            assertArrayEquals(
                    new double[] {wanted.fromX(), wanted.fromY(), wanted.toX(), wanted.toY()},
                    new double[] {burn.fromX(), burn.fromY(), burn.toX(), burn.toY()},
                    PLACE_TOLERANCE,
                    "mark " + i);
            assertEquals(wanted.power(), burn.power(), POWER_TOLERANCE, "power of mark " + i);
            assertEquals(wanted.speed(), burn.speed(), 0.01, "speed of mark " + i);
        }
    }
}
