package org.sinterbench.machine.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.GcodeProgram;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.Motor;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.testing.GrblFirmware;
import org.sinterbench.machine.testing.OpalFirmware;
import org.sinterbench.machine.testing.TestJob;

class ProtocolTest {
    private static final RunResult BUILT = new RunResult(RunResult.State.FINISHED, 2, true, "");

    private final TestJob job = TestJob.of(2, 40, 1500);

    @TempDir
    Path folder;

    private RunResult build(Cable cable, Values more) {
        Bench bench = new Bench(cable.id, cable.backend(), cable.settings().withAll(more));
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            return machine.build(Journal.start(folder.resolve("journal"), job.checked(bench), true), Consent.ARMED)
                    .join();
        }
    }

    private static void assertEnded(RunResult.State state, String words, RunResult result) {
        assertEquals(state, result.state(), result.message());
        assertTrue(result.message().contains(words), result.message());
    }

    @ParameterizedTest
    @ValueSource(strings = {"grbl", "marlin", "opal"})
    void theMarksReceivedOverAPseudoTerminalEqualThePlan(String id) {
        try (SocatCable cable = new SocatCable(id)) {
            assertEquals(BUILT, build(cable, Values.DEFAULTS));
            assertEquals(0, job.assertBuiltOn(cable.firmware));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grbl", "marlin", "opal"})
    void copesWithABoardThatRestartsAndLosesInputWhenOpened(String id) {
        VirtualCable cable = new VirtualCable(id);
        cable.tamper = replies -> {
            if (cable.millis() == 1500) {
                cable.firmware.reboot();
            }
            return cable.millis() <= 1500 ? "" : replies;
        };
        assertEquals(BUILT, build(cable, Values.DEFAULTS.with(SerialBackend.BOOT_TIME, 2.0)));
        assertEquals(0, job.assertBuiltOn(cable.firmware));
    }

    @ParameterizedTest
    @CsvSource({"grbl,marlin", "grbl,opal", "marlin,grbl", "marlin,opal", "opal,grbl", "opal,marlin"})
    void refusesAnotherFirmware(String backend, String firmware) {
        VirtualCable cable = new VirtualCable(firmware);
        MachineBackend wrong = new VirtualCable(backend).backendOver(settings -> cable.link(cable::cutLink));
        assertTrue(assertThrows(MachineFault.class, () -> wrong.connect(TestJob.PROFILE, ControllerListener.NONE))
                .getMessage()
                .contains("controller answers"));
        assertTrue(cable.isCut(), "the port was left open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grbl", "marlin", "opal"})
    void nothingButAnArmedJobEnablesTheLaser(String id) throws IOException {
        VirtualCable cable = new VirtualCable(id);
        Bench bench = cable.bench();
        Path program = Files.writeString(
                folder.resolve("moves.gcode"), "%\nN10 G21 G90 (go!)\ng1 z-1 a5 f6000 ; é?\nG1 A0\nM2\n");
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEnded(
                    RunResult.State.REFUSED,
                    "armed",
                    machine.build(Journal.start(folder.resolve("journal"), job.checked(bench), false), Consent.NONE)
                            .join());
            assertEnded(
                    RunResult.State.REFUSED,
                    "armed",
                    machine.stream(GcodeProgram.read(program, bench, Progress.NONE), Consent.NONE)
                            .join());
            assertEnded(
                    RunResult.State.REFUSED,
                    "M3",
                    machine.send(bench, "m03 s255").join());
            assertEnded(
                    RunResult.State.REFUSED,
                    "z-min",
                    machine.jog(bench, Motor.Z, -401).join());
            assertEquals(
                    BUILT, machine.dryRun(job.checked(bench), Consent.ARMED).join());
            assertEquals(2, cable.firmware.mechanics().sweeps());
            for (Motor motor : Motor.values()) {
                assertEnded(
                        RunResult.State.FINISHED,
                        "",
                        machine.jog(bench, motor, 1).join());
            }
            assertEquals(0.9, cable.firmware.mechanics().z(), 1e-9);
            assertEnded(
                    RunResult.State.FINISHED, "", machine.recoat(bench, 0.05).join());
            assertEnded(
                    RunResult.State.FINISHED,
                    "",
                    machine.stream(GcodeProgram.read(program, bench, Progress.NONE), Consent.ARMED)
                            .join());
            assertEquals(-1, cable.firmware.mechanics().z(), 1e-9);
        }
        assertEquals(
                List.of(),
                cable.firmware.lines().stream()
                        .filter(line -> line.matches(".*(M[34]|M80|S[1-9]\\d*)\\b.*"))
                        .toList());
        assertEquals(List.of(), cable.burns());
        assertFalse(Files.exists(folder.resolve("journal")));
    }

    @Test
    void grblIsRefusedOutsideLaserModeAndScalesToItsOwnFullPower() {
        VirtualCable cable = new VirtualCable("grbl");
        GrblFirmware grbl = (GrblFirmware) cable.firmware;
        grbl.set("$32", "0");
        assertEnded(RunResult.State.FAILED, "$32=1", build(cable, Values.DEFAULTS));
        grbl.set("$32", "1");
        grbl.set("$30", "255");
        assertEnded(
                RunResult.State.FAILED, "$30=255", build(cable, Values.DEFAULTS.with(GrblBackend.FULL_POWER, 1000.0)));
        assertEquals(0, grbl.mechanics().z());
        assertEquals(BUILT, build(cable, Values.DEFAULTS));
        job.assertBuiltOn(grbl);
    }

    @Test
    void aSequenceThatTheFirmwareCannotRunIsRefusedBeforeAnythingMoves() {
        VirtualCable cable = new VirtualCable("grbl");
        assertEnded(
                RunResult.State.REFUSED, "no C axis", build(cable, Values.DEFAULTS.with(BenchSettings.END, "G0 C5")));
        assertEnded(RunResult.State.REFUSED, "no M400", build(cable, Values.DEFAULTS.with(BenchSettings.END, "M400")));
        assertEnded(
                RunResult.State.REFUSED,
                "79",
                build(cable, Values.DEFAULTS.with(BenchSettings.END, "G0 X1." + "0".repeat(80))));
        assertEnded(
                RunResult.State.REFUSED, "Feeding layer 2", build(cable, Values.DEFAULTS.with(Motor.FEED.max(), 0.15)));
        cable.firmware.alarm();
        assertEnded(RunResult.State.REFUSED, "$X", build(cable, Values.DEFAULTS));
        assertEquals(0, cable.firmware.mechanics().z());
        assertEquals(BUILT, build(cable, Values.DEFAULTS.with(BenchSettings.START, "$X")));
    }

    @Test
    void marlinFramesLinesResendsThemAndWaitsWhileBusy() {
        assertEquals("N0 M110 N0*125", MarlinController.frame(0, "M110 N0"));
        assertEquals("N2 G1 X10 Y10 S128*99", MarlinController.frame(2, "G1 X10 Y10 S128"));
        VirtualCable cable = new VirtualCable("marlin");
        cable.tamper = replies -> {
            if (cable.millis() % 17 == 0) {
                cable.firmware.spoilNextLine();
            }
            return replies;
        };
        assertEquals(BUILT, build(cable, Values.DEFAULTS.with(BenchSettings.RECOAT, "G90 G1 A100 F600\nG1 A0")));
        assertEquals(0, job.assertBuiltOn(cable.firmware));
        assertTrue(cable.firmware.lineCount()
                > cable.firmware.lines().stream().distinct().count() + 10);
    }

    @Test
    void opalNoticesAMotorBoardThatOnlySaysOk() {
        VirtualCable cable = new VirtualCable("opal");
        ((OpalFirmware) cable.firmware).useStockBoard();
        assertEnded(RunResult.State.FAILED, "leading M9", build(cable, Values.DEFAULTS));
        assertEquals(List.of(), cable.burns());
    }

    @Test
    void aControllerThatRestartedIsNotTrustedAndGetsItsHeightBack() {
        VirtualCable cable = new VirtualCable("grbl");
        Bench bench = new Bench("grbl", cable.backend(), cable.settings().with(BenchSettings.LOWER, "G1 Z-{z} F100"));
        Path file = folder.resolve("journal");
        TestJob slow = TestJob.of(2, 40, 10);
        cable.tamper = replies -> {
            if (cable.burns().size() == 35) {
                cable.cutLink();
                cable.firmware.reboot();
            }
            return replies;
        };
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEnded(
                    RunResult.State.FAILED,
                    "switch the laser off at the bench",
                    machine.build(Journal.start(file, slow.checked(bench), false), Consent.ARMED)
                            .join());
        }
        cable.tamper = UnaryOperator.identity();
        cable.plugIn();
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEnded(
                    RunResult.State.POSITION_IN_DOUBT,
                    "should be at Z-0.05 B0.1 A0, and reports Z0",
                    machine.build(Journal.resume(file, slow.checked(bench)), Consent.ARMED)
                            .join());
            assertEquals(
                    BUILT,
                    machine.build(Journal.resume(file, slow.checked(bench)), Consent.ARMED.withPositionChecked())
                            .join());
        }
        // A hatch takes 0.6 s, so only those of the last unconfirmed five seconds are burned again.
        assertTrue(slow.assertBuiltOn(cable.firmware) <= 9);
    }

    @Test
    void warnsWhenTheBaudRateCannotCarryTheMarks() {
        for (int baud : new int[] {115_200, 9600}) {
            Warnings warnings = new Warnings();
            CheckedJob.of(
                    "test",
                    TestJob.of(1, 40, 1000),
                    new Bench("grbl", new GrblBackend(), TestJob.PROFILE.with(MachineBackend.BAUD, baud)),
                    new Workers(1),
                    warnings,
                    Progress.NONE);
            assertEquals(
                    baud == 9600,
                    warnings.list().toString().contains("baud rate cannot carry"),
                    warnings.list().toString());
        }
    }

    @Test
    void aPortIsOpenedByOneAtATimeAndNamedWhenMissing() {
        try (SocatCable cable = new SocatCable("grbl");
                Link first = new SerialLink(cable.settings())) {
            assertEquals(0, first.read(new byte[1], 1));
            assertThrows(InputException.class, () -> new SerialLink(cable.settings()));
        }
        Values missing = Values.DEFAULTS.with(
                MachineBackend.PORT, folder.resolve("nothing").toString());
        assertTrue(assertThrows(InputException.class, () -> new SerialLink(missing))
                .getMessage()
                .contains("nothing"));
    }

    @Test
    void listsOnlyTerminalsWithADevice() throws IOException {
        Files.createDirectories(folder.resolve("tty1"));
        Files.writeString(
                Files.createDirectories(folder.resolve("ttyS3/device")).resolveSibling("type"), "0\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("ttyACM0/device")).resolveSibling("product"), "Uno\n");
        assertEquals(List.of(new MachineBackend.Port("/dev/ttyACM0", "Uno")), Ports.inSysfs(folder));
    }

    @Test
    void aMarlinThatNeitherNamesItselfNorReportsItsPositionBuilds() throws IOException {
        VirtualCable cable = new VirtualCable("marlin");
        cable.tamper = replies -> replies.replaceAll("(FIRMWARE_NAME|X:).*\\R", "");
        assertEquals(BUILT, build(cable, Values.DEFAULTS));
        assertEquals(0, job.assertBuiltOn(cable.firmware));
        assertTrue(
                Files.readString(folder.resolve("journal")).contains("Z-0.1 "), "the height is reckoned, for resuming");
    }

    @Test
    void opalMayLabelItsTemperatureButNeedsItsMotorBoard() {
        VirtualCable cable = new VirtualCable("opal");
        cable.tamper =
                replies -> replies.replaceAll("(?m)^[\\d.]+$", "Temp: $0 C").replaceAll("ECHO.*\\R", "");
        assertEnded(RunResult.State.FAILED, "no motor board", build(cable, Values.DEFAULTS));
        assertEquals(List.of(), cable.burns());
    }

    @ParameterizedTest
    @ValueSource(strings = {"grbl", "marlin", "opal"})
    void aModeInFrontOfAMoveDoesNotHideIt(String id) {
        VirtualCable cable = new VirtualCable(id);
        assertEquals(BUILT, build(cable, Values.DEFAULTS.with(BenchSettings.LOWER, "G21 G91 G1 Z-{thickness} F100")));
        assertEquals(0, job.assertBuiltOn(cable.firmware));
    }

    @ParameterizedTest
    @ValueSource(strings = {"marlin", "opal"})
    void aLineThatMarlinWouldReadOnlyInPartIsRefused(String id) {
        for (String line : List.of("G1 Z1 M8", "Z1", "G1 G91 Z1")) {
            assertEnded(
                    RunResult.State.REFUSED,
                    "one G or M command",
                    build(new VirtualCable(id), Values.DEFAULTS.with(BenchSettings.END, line)));
        }
    }

    @Test
    void grblThatMovesOnDuringAPauseIsStopped() {
        VirtualCable cable = new VirtualCable("grbl");
        Bench bench = cable.bench();
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            cable.tamper = replies -> {
                if (cable.isLaserOn()) {
                    machine.pause();
                }
                if (replies.contains("<Hold:0") && cable.burns().isEmpty()) {
                    // Someone presses the board's own cycle-start button.
                    cable.firmware.receive(new byte[] {'~'}, 1);
                }
                return replies;
            };
            RunResult result = machine.mark(TestJob.of(1, 40, 1).checked(bench), true, Consent.ARMED)
                    .orTimeout(10, TimeUnit.SECONDS)
                    .join();
            assertEnded(RunResult.State.FAILED, "moves during a pause", result);
            assertTrue(result.laserOff() && !cable.isLaserOn());
            assertEquals(List.of(), cable.burns(), "the first mark takes 4 s, and must not have been completed");
        }
    }

    @Test
    void marlinJumpsAtTheSpeedOfTheJobsProfileAndNotOfTheOneItWasConnectedWith() {
        VirtualCable cable = new VirtualCable("marlin");
        Bench slower = new Bench("marlin", cable.backend(), cable.settings().with(MachineProfile.JUMP_SPEED, 500.0));
        try (Machine machine = Machine.connect(cable.bench(), new Monitor())) {
            assertEquals(
                    BUILT, machine.dryRun(job.checked(slower), Consent.ARMED).join());
        }
        assertEquals(
                Set.of("F30000"),
                cable.firmware.lines().stream()
                        .filter(line -> line.contains(" G0 "))
                        .map(line -> line.substring(line.indexOf('F'), line.indexOf('*')))
                        .collect(Collectors.toSet()));
    }

    @Test
    void grblsPositionIsReadInInchesOnceTheConsoleHasAskedForThem() {
        VirtualCable cable = new VirtualCable("grbl");
        Bench bench = cable.bench();
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            machine.send(bench, "$13=1").join();
            machine.jog(bench, Motor.Z, -25.4).join();
            assertEquals(-25.4, machine.status().controller().position().get('Z'), 1e-9);
        }
    }

    @Test
    void marlinMarksAtThePlannedSpeedThoughAnEarlierLineHasScaledAllFeeds() {
        VirtualCable cable = new VirtualCable("marlin");
        Bench bench = cable.bench();
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEnded(
                    RunResult.State.FINISHED,
                    "",
                    machine.send(bench, "M220 S50").join());
        }
        assertEquals(BUILT, build(cable, Values.DEFAULTS));
        assertEquals(0, job.assertBuiltOn(cable.firmware));
    }
}
