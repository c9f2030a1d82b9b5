package org.sinterbench.ui.kinematics.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

class PrinterJourneyTest extends WorkbenchCase {
    @TempDir
    Path folder;

    @Test
    void aShorterLinkShrinksTheWorkspaceAndAFileIsPosted() throws IOException {

        PrinterEditor editor = Ui.open(sample("printer.kin"), PrinterEditor.class);
        Canvas2D section = Widgets.find(view(SectionView.Level.ID), Canvas2D.class);
        double volume = editor.workspace().orElseThrow().volume();
        int reachable = Pixels.count(section, Pixels.hueOf(Palette.SKY));
        Widgets.enter(
                view(Workbenches.PARAMETERS_VIEW),
                PrinterSettings.OF_CHAINS.get(0).link(),
                "450");
        assertTrue(editor.workspace().orElseThrow().volume() < 0.85 * volume);
        assertTrue(Pixels.count(section, Pixels.hueOf(Palette.SKY)) < 0.85 * reachable);

        Control pose = view(PoseView.ID);
        Widgets.enter(pose, PoseView.X, "-200");
        assertTrue(Widgets.text(pose).contains("chain 1: link length"));

        Workbenches.open(sample("vase.gcode"));
        Ui.settle();
        Control motion = view(MotionView.ID);
        assertTrue(Pixels.count(Widgets.find(motion, Plot.class), Pixels.hueOf(Palette.series(3))) > 50);
        editor.play(editor.posted().orElseThrow().program().seconds());
        assertEquals(8 * 360, editor.pose().table(), 1e-6);
        export(editor, "Carriage G-code", folder.resolve("out.gcode"));
        assertEquals(
                editor.posted().orElseThrow().program().moves(),
                Files.readAllLines(folder.resolve("out.gcode")).stream()
                        .filter(line -> line.startsWith("G1 "))
                        .count());
    }

    @Test
    void gcodeWithNoPrinterOpenSaysWhatToDo() {
        Ui.inDialog(() -> Workbenches.open(sample("vase.gcode")), dialog -> {
            assertTrue(Widgets.text(dialog).contains("open a five-axis printer first"));
            Widgets.press(dialog, "OK");
        });
    }

    @Test
    void theSlidersKeepTheirPlaceWhenThePoseBecomesUnreachable() {
        Ui.open(sample("printer.kin"), PrinterEditor.class);
        Control pose = view(PoseView.ID);
        Point before = Widgets.find(pose, Scale.class).toDisplay(0, 0);
        Widgets.enter(pose, PoseView.X, "-260");
        assertTrue(Widgets.text(pose).contains("Unreachable: chain 3"));
        assertEquals(before, Widgets.find(pose, Scale.class).toDisplay(0, 0));
    }
}
