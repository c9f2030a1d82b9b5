package org.sinterbench.ui.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.Motor;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.testing.Firmware;
import org.sinterbench.machine.testing.PseudoTerminal;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Shapes;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

/** Runs a job on the simulator, pauses, pulls the link, resumes and finishes, as a user does. */
class MachineJourneyTest extends WorkbenchCase {
    private static final String COMMAND = "org.sinterbench.ui.machine.command.";

    private final Cockpit cockpit = Cockpit.get();
    private Control controls;
    private Control job;

    @BeforeEach
    void openAPart(@TempDir Path folder) {
        Path part = folder.resolve("tile.stl");
        StlFiles.writeBinary(Shapes.box(25, 25, 0.3), part);
        cockpit.setConnection(Values.DEFAULTS);
        Ui.open(part, DocumentEditor.class);
        Ui.run(COMMAND + "show");
        controls = Widgets.of(Ui.showView(ControlsView.ID));
        job = Widgets.of(Ui.showView(JobView.ID));
    }

    @AfterEach
    void leave() {
        cockpit.disconnect();
        cockpit.setConnection(Values.DEFAULTS);
    }

    private void connect() {
        Widgets.press(controls, "Connect");
        Ui.until("it is connected", () -> Ui.isEnabled(COMMAND + "start"));
    }

    private static void awaitText(Control root, String words) {
        Ui.until("it says " + words, () -> Widgets.text(root).contains(words));
    }

    private void pauseAndPullTheLinkIn(String activity) {
        Ui.until(activity, () -> cockpit.status().orElseThrow().activity().equals(activity));
        Widgets.press(job, "Pause");
        awaitText(job, "Paused: " + activity + " of 6");
        Widgets.press(controls, "Inject Fault");
        Menu faults = Widgets.all(controls, Button.class).stream()
                .map(Control::getMenu)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        faults.setVisible(false);
        assertEquals("Pull the link", faults.getItem(0).getText());
        faults.getItem(0).notifyListeners(SWT.Selection, new Event());
        awaitText(job, "link to the simulator was lost");
        awaitText(controls, "Not connected");
    }

    @Test
    void aJobSurvivesAPulledLinkInMarkingAndInRecoating() throws IOException {
        Widgets.enter(controls, MachineBackend.SPEED_UP, "8");
        connect();
        Widgets.press(job, "Start");
        pauseAndPullTheLinkIn("Marking layer 1");
        awaitText(job, "0 of 6 layers done");
        Widgets.enter(controls, Setup.BACKEND, "grbl");
        Ui.until("the simulator's build is not offered to another back end", () -> !Widgets.text(job)
                .contains("unfinished"));
        Widgets.enter(controls, Setup.BACKEND, "simulator");
        connect();
        Widgets.press(job, "Resume");
        pauseAndPullTheLinkIn("Recoating layer 2");
        Widgets.enter(controls, MachineBackend.SPEED_UP, "0");
        connect();
        Ui.inDialog(() -> Widgets.press(job, "Resume"), dialog -> {
            assertTrue(Widgets.text(dialog).contains("Recoating layer 2 was sent but never confirmed"));
            Widgets.press(dialog, "Do It Again");
        });
        awaitText(job, "Finished 6 layers");
        assertTrue(Widgets.text(controls).contains("-0.300 mm"), Widgets.text(controls));
        Ui.until(
                "the layer shows",
                () -> Pixels.count(Widgets.find(job, Canvas2D.class), Pixels.hueOf(Palette.ORANGE)) > 2000);
        assertEquals(
                6,
                Files.readAllLines(Jobs.journals(cockpit).get(0)).stream()
                        .filter(line -> line.contains("\"done\"") && line.contains("\"lower\""))
                        .count());
    }

    @Test
    void theStopButtonWorksInEveryPerspectiveAndTheKeyInADialog() {
        for (IPerspectiveDescriptor perspective :
                PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives()) {
            Operation.CONNECT.run();
            Ui.page().setPerspective(perspective);
            Button stop = Widgets.all(Workbenches.shell(), Button.class).stream()
                    .filter(button -> button.getText().equals(StopButton.LABEL))
                    .findFirst()
                    .orElseThrow();
            Ui.until("it can stop", () -> stop.isVisible() && stop.isEnabled());
            stop.notifyListeners(SWT.Selection, new Event());
            Ui.until(
                    "it has stopped",
                    () -> cockpit.notice().equals("Emergency stop.")
                            && cockpit.machine().isEmpty());
        }
        Ui.run(COMMAND + "show");
        connect();
        Ui.inDialog(Operation.RECOAT::run, dialog -> {
            Event key = new Event();
            key.keyCode = SWT.F12;
            dialog.notifyListeners(SWT.KeyDown, key);
            Ui.until("it has stopped", () -> !cockpit.isConnected());
            dialog.close();
        });
    }

    private void type(Text entry, String line) {
        Ui.until("it is idle", cockpit::isFree);
        entry.setText(line);
        entry.notifyListeners(SWT.DefaultSelection, new Event());
    }

    @Test
    void jogsAndSendsLinesButNeverLightsTheLaser() {
        connect();
        Widgets.all(controls, Button.class).stream()
                .filter(button -> "Build piston: minus one step".equals(button.getToolTipText()))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        awaitText(controls, "-1.000 mm");
        Text entry = Widgets.find(Widgets.of(Ui.showView(ConsoleView.ID)), Text.class);
        type(entry, "g0 a12.5");
        awaitText(controls, "12.500 mm");
        type(entry, "M3 S100");
        awaitText(job, "Not sent");
        assertFalse(cockpit.monitor().console().contains("> M3 S100"));
    }

    @Test
    void aRealBackEndFiresOnlyAfterTheOperatorHasArmedIt() {
        Firmware grbl = Firmware.of("grbl");
        try (PseudoTerminal terminal = new PseudoTerminal(grbl)) {
            Widgets.enter(controls, Setup.BACKEND, "grbl");
            Widgets.enter(controls, MachineBackend.PORT, terminal.port());
            connect();
            Ui.inDialog(() -> Widgets.press(job, "Start"), dialog -> {
                assertEquals("Cancel", dialog.getDefaultButton().getText());
                assertTrue(Widgets.text(dialog).contains("profile is the default one"), Widgets.text(dialog));
                Widgets.press(dialog, "Cancel");
            });
            Ui.settle();
            assertEquals(0, grbl.mechanics().z());
            Ui.inDialog(() -> Widgets.press(job, "Start"), dialog -> Widgets.press(dialog, "Arm and Start"));
            Ui.until("it burns", () -> grbl.burns().size() > 5);
            Widgets.press(job, "Abort");
            awaitText(job, "Aborted.");
            assertFalse(grbl.isLaserOn());
            cockpit.disconnect();
        }
    }

    @Test
    void marksTheCalibrationPatternAndTakesItsMeasurements() {
        Widgets.enter(controls, MachineBackend.SPEED_UP, "0");
        connect();
        Ui.inDialog(Operation.MARK_PATTERN::run, dialog -> Widgets.press(dialog, "OK"));
        Ui.until(
                "25 crosses and the L are marked",
                () -> cockpit.isFree() && cockpit.monitor().picture().marked().length == 4 * 52);
        Ui.inDialog(Operation.MEASURE::run, dialog -> {
            Text sheet = Widgets.find(dialog, Text.class);
            String blank = sheet.getText();
            sheet.setText(blank.replace("230\t230\t230\t230", "230\t230\t2305\t230"));
            Widgets.press(dialog, "OK");
            assertTrue(Widgets.text(dialog).contains("cross (230, 230)"));
            sheet.setText(blank.replace("230\t230\t230\t230", "230\t230\t230,5\t230"));
            Widgets.press(dialog, "OK");
        });
        assertTrue(cockpit.source()
                .orElseThrow()
                .machine()
                .values()
                .get(BenchSettings.GRID)
                .contains("230,5"));
    }

    @Test
    void aPostedProgramIsSentInOneStep() {
        Widgets.enter(controls, MachineBackend.SPEED_UP, "0");
        connect();
        assertFalse(Operation.SEND_PROGRAM.isPossible());
        Workbenches.open(sample("printer.kin"));
        Workbenches.open(sample("vase.gcode"));
        Ui.until("it is posted", () -> Ui.isEnabled(COMMAND + "send-program"));
        Ui.run(COMMAND + "send-program");
        assertEquals(MachinePerspective.ID, Ui.page().getPerspective().getId());
        awaitText(job, "Finished");
    }

    /** Starts a job that stays in its first steps for as long as a test lasts. */
    private void startSlowJob() {
        Widgets.enter(controls, MachineBackend.SPEED_UP, "0.001");
        connect();
        Widgets.press(job, "Start");
        awaitText(job, "Lowering layer 1 of 6");
    }

    @Test
    void stopCanBeClickedOverAModalDialog() {
        startSlowJob();
        Shell dialog = new Shell(Workbenches.shell(), SWT.DIALOG_TRIM | SWT.APPLICATION_MODAL);
        try {
            dialog.open();
            Ui.until("the dialog has a window of its own", () -> dialog.getShells().length == 1);
            Widgets.press(dialog.getShells()[0], StopButton.LABEL);
            awaitText(job, "Emergency stop.");
            Ui.until("that has gone", () -> dialog.getShells().length == 0);
        } finally {
            dialog.dispose();
        }
    }

    @Test
    void aRefusalIsNotHiddenByTheEndOfTheWorkBeforeIt() {
        startSlowJob();
        Widgets.press(job, "Abort");
        awaitText(job, "Aborted.");
        Ui.until("it is idle", cockpit::isFree);
        cockpit.setProfile(new MachineProfile(Values.DEFAULTS.with(Motor.X.max(), 1.0)));
        Widgets.press(job, "Start");
        awaitText(job, "fails the pre-flight check");
    }

    @Test
    void abortEndsAPreflightCheck() {
        connect();
        cockpit.prepare(
                "Endless check",
                progress -> {
                    PseudoTerminal.await("it is cancelled", progress::isCancelled);
                    return "checked";
                },
                result -> fail("the job went on"));
        Operation.ABORT.run();
        Ui.until("it is free", cockpit::isFree);
        assertEquals("", cockpit.notice());
    }

    @Test
    void aLaserThatMayBeOnIsShownWhateverThePerspective() {
        startSlowJob();
        Ui.page()
                .setPerspective(Arrays.stream(PlatformUI.getWorkbench()
                                .getPerspectiveRegistry()
                                .getPerspectives())
                        .filter(other -> !other.getId().equals(MachinePerspective.ID))
                        .findFirst()
                        .orElseThrow());
        cockpit.machine().orElseThrow().inject("Pull the link");
        Ui.until("it shows", () -> job.isVisible() && Widgets.text(job).contains("switch the laser off at the bench"));
    }

    @Test
    void theWorkbenchStaysOpenIfClosingCannotConfirmThatTheLaserIsOff() {
        try (PseudoTerminal terminal = new PseudoTerminal(Firmware.of("grbl"))) {
            Widgets.enter(controls, Setup.BACKEND, "grbl");
            Widgets.enter(controls, MachineBackend.PORT, terminal.port());
            connect();
            cockpit.byHand((machine, bench) -> machine.jog(bench, Motor.Z, -300));
            Ui.inDialog(() -> assertFalse(cockpit.mayClose()), dialog -> {
                terminal.filterReplies(replies -> "");
                Widgets.press(
                        dialog.getParent() == Workbenches.shell() ? dialog : dialog.getParent(), "Abort and Close");
            });
            awaitText(job, "switch the laser off at the bench");
        }
    }

    @Test
    void theTimeOfAFaultIsAskedForOnlyOnceOneIsPlanned() {
        assertFalse(Widgets.text(controls).contains("Fault after"));
        cockpit.setConnection(Values.ofTexts(Map.of("fault", "alarm")));
        awaitText(controls, "Fault after");
    }
}
