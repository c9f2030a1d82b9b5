package org.sinterbench.machine;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.testing.PseudoTerminal;
import org.sinterbench.machine.testing.TestJob;

class MachineTest {
    private final List<String> calls = Collections.synchronizedList(new ArrayList<>());

    @TempDir
    Path folder;

    private RunResult build(Bench bench, TestJob job, Runnable afterCheck) {
        CheckedJob checked = job.checked(bench);
        afterCheck.run();
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            return machine.build(Journal.start(folder.resolve("journal"), checked, true), Consent.ARMED)
                    .join();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"prepare", "jump", "mark", "send", "settle", "isSettled", "hasRoom", "check"})
    void theNextCallAfterABackEndsExceptionIsTheStop(String method) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Bench bench = Benches.watched(name -> {
            threads.add(Thread.currentThread());
            calls.add(name);
            if (name.equals(method)) {
                throw new NoClassDefFoundError("broken");
            }
        });
        RunResult result = build(bench, TestJob.of(2, 3, 100), () -> {});
        assertEquals(List.of(method, "stop"), calls.subList(calls.indexOf(method), calls.indexOf(method) + 2));
        assertEquals(RunResult.State.FAILED, result.state());
        assertTrue(
                result.laserOff()
                        && result.message().contains("watched")
                        && result.message().contains("broken"),
                result.message());
        assertEquals(1, threads.size());
    }

    @Test
    void aStopThatFailsIsFollowedByTheEmergencyStopAndIsOwnedUpTo() {
        RunResult result = build(
                Benches.watched(name -> {
                    calls.add(name);
                    if (name.matches("mark|stop|emergencyStop")) {
                        throw new IllegalStateException(name);
                    }
                }),
                TestJob.of(1, 3, 100),
                () -> {});
        assertEquals(
                List.of("mark", "stop", "emergencyStop", "close"), calls.subList(calls.indexOf("mark"), calls.size()));
        assertFalse(result.laserOff());
        assertTrue(result.message().endsWith("switch the laser off at the bench."));
    }

    @Test
    void aLayerThatDiffersFromTheCheckedOneIsNeitherSpreadNorMarked() {
        TestJob job = TestJob.of(3, 3, 100);
        RunResult result = build(Benches.of(Values.DEFAULTS), job, () -> job.layers()
                .set(1, TestJob.layer(1, 0.1, TestJob.hatch(1, 10, 1, 1, 2, 2))));
        assertEquals(RunResult.State.FAILED, result.state());
        assertEquals(1, result.layersDone());
        assertEquals(
                new Phase(1, Step.LOWER),
                JournalState.read(folder.resolve("journal")).phase());
        assertFalse(JournalState.read(folder.resolve("journal")).isOpen());
    }

    @Test
    void laterLayersArePlannedWhileTheMachineIsStillOnTheFirst() {
        TestJob job = TestJob.of(4, 3, 100);
        AtomicInteger furthest = new AtomicInteger();
        Bench bench = Benches.watched(name -> {
            if (name.equals("mark")) {
                PseudoTerminal.await("the third layer is planned", () -> furthest.get() >= 2);
            }
        });
        CheckedJob checked = new Preflight(
                        bench,
                        (index, progress) -> {
                            furthest.set(index);
                            return job.layer(index, progress);
                        },
                        new double[] {0.05, 0.1, 0.15, 0.2},
                        new Workers(1))
                .check("ahead", 0, new Warnings(), Progress.NONE);
        furthest.set(0);
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEquals(
                    RunResult.State.FINISHED,
                    machine.dryRun(checked, Consent.ARMED).join().state());
        }
    }

    @Test
    void aDryRunSaysThatItIsOne() {
        Bench bench = Benches.of(Values.DEFAULTS.with(MachineBackend.SPEED_UP, 0.01));
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            machine.dryRun(TestJob.of(1, 3, 100).checked(bench), Consent.ARMED);
            PseudoTerminal.await(
                    "it is named", () -> machine.status().activity().startsWith("Dry run: "));
        }
    }

    @Test
    void takesOneWorkAtATimeAndAnEmergencyStopEndsTheConnection() {
        Bench bench = Benches.of(Values.DEFAULTS.with(MachineBackend.SPEED_UP, 0.01));
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            CompletableFuture<RunResult> first = machine.jog(bench, Motor.Z, -100);
            assertEquals(
                    "The machine is busy.",
                    machine.jog(bench, Motor.X, 1).join().message());
            machine.abort();
            assertEquals(RunResult.State.ABORTED, first.join().state());
            assertEquals(
                    RunResult.State.REFUSED,
                    machine.home(Benches.of(Values.DEFAULTS), Motor.X).join().state());
            CompletableFuture<RunResult> second = machine.jog(bench, Motor.Z, -100);
            machine.pause();
            PseudoTerminal.await("it pauses", () -> machine.status().state() == MachineStatus.State.PAUSED);
            machine.emergencyStop();
            assertEquals(RunResult.State.STOPPED, second.join().state());
            assertEquals(MachineStatus.State.DISCONNECTED, machine.status().state());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBackEndThatBlocksIsInterruptedOrElseOwnedUpTo(boolean heedsInterrupt) {
        Semaphore never = new Semaphore(0);
        Bench bench = Benches.watched(name -> {
            calls.add(name);
            if (name.equals("mark") && heedsInterrupt) {
                assertDoesNotThrow(() -> never.acquire());
            } else if (name.equals("mark")) {
                never.acquireUninterruptibly();
            }
        });
        try (Machine machine = new Machine(bench, new Monitor(), Duration.ofMillis(400))) {
            CompletableFuture<RunResult> work =
                    machine.dryRun(TestJob.of(1, 3, 100).checked(bench), Consent.ARMED);
            PseudoTerminal.await("it blocks", never::hasQueuedThreads);
            machine.emergencyStop();
            assertEquals(heedsInterrupt, work.join().laserOff());
            assertEquals(!heedsInterrupt, work.join().message().endsWith("switch the laser off at the bench."));
            assertEquals(MachineStatus.State.DISCONNECTED, machine.status().state());
            never.release();
            PseudoTerminal.await("the stop goes out", () -> calls.contains("emergencyStop"));
            assertEquals(1, Collections.frequency(List.copyOf(calls), "mark"));
        }
    }

    @Test
    void aConnectionThatFailedKeepsNoOneWaitingForItsEnd() {
        Bench broken = Benches.watched(name -> {
            throw new MachineFault("Nothing answers.");
        });
        Session session = new Session(broken, new Monitor(), new Requests(), Watchdog.USUAL_PATIENCE);
        session.run();
        assertTrue(session.connected().isCompletedExceptionally());
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> session.awaitEnd(Long.MAX_VALUE));
    }
}
