package org.sinterbench.machine.simulator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.Phase;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.Step;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.testing.TestJob;

class SimulatorTest {
    private static final Values AT_ONCE = Values.DEFAULTS.with(MachineBackend.SPEED_UP, 0.0);

    private static Bench bench(Values settings) {
        return new Bench("simulator", new SimulatorBackend(), settings);
    }

    @Test
    void takesTheTimeThatThePhysicsGives() {
        try (SimulatedBench bench = new SimulatedBench(AT_ONCE, ControllerListener.NONE)) {
            bench.jump(30, 40);
            bench.mark(40, 40, 0.5, 100);
            bench.mark(40, 60, 0.5, 100);
            bench.send(GcodeLine.of("G1 A340 F4080"));
            bench.poll();
            assertEquals(50 / 5000.0 + 250e-6 + 0.1 + 100e-6 + 0.2 + 10e-6 + 5, bench.workedSeconds(), 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource(value = Fault.class, mode = EnumSource.Mode.EXCLUDE, names = "NONE")
    void aPlannedFaultEndsTheJobWhichThenResumes(Fault fault, @TempDir Path folder) {
        TestJob job = TestJob.of(3, 10, 100);
        Path file = folder.resolve("journal");
        Bench faulty = bench(AT_ONCE.with(SimulatorBackend.FAULT, fault).with(SimulatorBackend.FAULT_AFTER, 15.0));
        try (Machine machine = Machine.connect(faulty, new Monitor())) {
            RunResult result = machine.build(Journal.start(file, job.checked(faulty), false), Consent.NONE)
                    .join();
            assertEquals(RunResult.State.FAILED, result.state());
            assertEquals(1, result.layersDone());
            assertTrue(result.message().startsWith(fault.message()));
            assertEquals(fault != Fault.LINK, result.laserOff());
        }
        Monitor monitor = new Monitor();
        try (Machine machine = Machine.connect(bench(AT_ONCE), monitor)) {
            Journal journal = Journal.resume(file, job.checked(bench(AT_ONCE)));
            assertEquals(Optional.of(new Phase(1, Step.RECOAT)), journal.unconfirmed());
            assertEquals(
                    new RunResult(RunResult.State.FINISHED, 3, true, ""),
                    machine.build(journal, Consent.NONE.with(Consent.Answer.REDO))
                            .join());
            assertEquals(-0.15, machine.status().controller().position().get('Z'), 1e-9);
            assertArrayEquals(monitor.picture().planned(), monitor.picture().marked());
            assertEquals(14 * 4, monitor.picture().marked().length);
        }
    }
}
