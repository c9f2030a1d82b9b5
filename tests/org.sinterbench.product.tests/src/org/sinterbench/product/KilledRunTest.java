package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporters;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Phase;
import org.sinterbench.machine.Step;
import org.sinterbench.machine.testing.Firmware;
import org.sinterbench.machine.testing.PseudoTerminal;
import org.sinterbench.machine.testing.TestJob;

/** Ends the real process in the middle of a build, on a firmware stand-in behind a pseudo-terminal, and resumes it. */
class KilledRunTest {
    private static final Pattern QUESTION = Pattern.compile("--finished ([a-z]+):(\\d+)");

    private final TestJob job = TestJob.of(3, 40, 300);

    @TempDir
    Path folder;

    private Launch run(String backend, PseudoTerminal terminal, String... more) {
        return Product.command(
                folder,
                Stream.concat(
                                Stream.of(
                                        "run",
                                        "job.ovf",
                                        "--machine",
                                        "bench.json",
                                        "--backend",
                                        backend,
                                        "--port",
                                        terminal.port(),
                                        "--arm",
                                        "--json"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private void writeJob(String recoat) {
        new MachineProfile(TestJob.PROFILE.with(BenchSettings.RECOAT, recoat)).write(folder.resolve("bench.json"));
        Exporters.export(
                job, folder.resolve("job.ovf"), Values.DEFAULTS, new Workers(1), new Warnings(), Progress.NONE);
    }

    @Test
    void aKillWhileRecoatingIsAskedAboutAndASecondProcessIsKeptOut() {
        writeJob("G1 A100 F12000\nG1 A0");
        Firmware grbl = Firmware.of("grbl");
        try (PseudoTerminal terminal = new PseudoTerminal(grbl)) {
            try (Launch.Running first = run("grbl", terminal).start()) {
                PseudoTerminal.await("the second recoat", () -> {
                    synchronized (grbl) {
                        return grbl.mechanics().sweeps() == 1
                                && grbl.burns().size() == 44
                                && grbl.mechanics().recoater() > 5;
                    }
                });
                Launch.tool(folder, "sh", "-c", "kill -STOP " + first.process().pid())
                        .run()
                        .succeeded();
                assertTrue(run("grbl", terminal, "--resume").run().err().contains("another run"));
                first.process().destroyForcibly().onExit().join();
            }
            Launch.Outcome asked = run("grbl", terminal, "--resume").run();
            Matcher question = QUESTION.matcher(asked.err());
            assertEquals(2, asked.status());
            assertTrue(question.find(), asked.err());
            assertEquals("recoat:2", question.group(1) + ":" + question.group(2));
            PseudoTerminal.await("the recoater rests", () -> !grbl.isBusy());
            assertEquals(Consent.Answer.FINISHED, TestJob.lookAt(grbl, new Phase(1, Step.RECOAT)));
            assertFinished(
                    run("grbl", terminal, "--resume", "--finished", "recoat:2").run());
            assertEquals(0, job.assertBuiltOn(grbl));
        }
    }

    /** OPAL keeps its laser on when the stream ends, so only the process itself can have switched it off. */
    @Test
    void aProcessThatIsToldToEndSwitchesTheLaserOffFirst() {
        writeJob("G1 A100 F240000\nG1 A0");
        Firmware opal = Firmware.of("opal");
        try (PseudoTerminal terminal = new PseudoTerminal(opal)) {
            try (Launch.Running first = run("opal", terminal).start()) {
                PseudoTerminal.await(
                        "the second layer burns", () -> opal.burns().size() >= 45);
                first.process().toHandle().destroy();
                assertTrue(first.await().out().contains("\"aborted\""));
            }
            assertFalse(opal.isLaserOn());
            assertTrue(run("opal", terminal, "--resume").run().err().contains("--position-checked"));
            assertFinished(
                    run("opal", terminal, "--resume", "--position-checked").run());
            assertTrue(job.assertBuiltOn(opal) < 44);
        }
    }

    private static void assertFinished(Launch.Outcome outcome) {
        assertEquals(0, outcome.status(), outcome.err());
        Json result = Json.parse(Path.of("out"), outcome.out());
        assertEquals("finished", result.text("state"));
        assertEquals(3, result.whole("layersDone"));
    }
}
