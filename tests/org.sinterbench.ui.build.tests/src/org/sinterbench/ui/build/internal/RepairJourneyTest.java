package org.sinterbench.ui.build.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.mesh.repair.Defect;
import org.sinterbench.mesh.repair.Repair;
import org.sinterbench.mesh.warp.BendSettings;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Shapes;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

class RepairJourneyTest extends WorkbenchCase {
    private static final String COMMAND = "org.sinterbench.ui.build.command.";

    @TempDir
    Path folder;

    private static BuildEditor open(Path file) {
        return Ui.open(file, BuildEditor.class);
    }

    private static BuildEditor openKnob() {
        return open(sample("broken-knob.stl"));
    }

    private static void click(String viewId, int row) {
        Table table = Widgets.find(view(viewId), Table.class);
        Event click = new Event();
        click.item = table.getItem(row);
        table.select(row);
        table.notifyListeners(SWT.Selection, click);
        Ui.settle();
    }

    @Test
    void aBrokenFileBecomesAJobThatIsFoundAgainAsItWas() throws IOException {
        BuildEditor editor = openKnob();
        Canvas3D canvas = Widgets.find(Widgets.of(editor), Canvas3D.class);
        IntPredicate hole = Pixels.hueOf(DefectMarks.color(Defect.Kind.HOLE));
        int damaged = Pixels.count(canvas, hole);
        assertTrue(Widgets.text(editor.banner()).contains("4 holes, 54 reversed facets"));
        assertTrue(Widgets.text(view(ProblemsView.ID)).contains("a hole of 28 edges"));
        Point before = canvas.toScreen(170, 170, 0);
        click(ProblemsView.ID, 3);
        Ui.until("the camera has closed in", () -> canvas.toScreen(170, 170, 0).y > before.y + 100);
        canvas.fit();

        Widgets.press(editor.banner(), "Repair");
        Ui.settle();
        assertTrue(Widgets.text(editor.banner()).contains("patched 3 holes"));
        assertTrue(Widgets.text(view(ProblemsView.ID)).contains("No problems."));
        assertTrue(Pixels.count(canvas, hole) < damaged - 500, "the holes' outlines are gone");

        Control form = view(Workbenches.PARAMETERS_VIEW);
        Widgets.enter(form, Project.LAYER_THICKNESS, "1");
        Ui.run(COMMAND + "compensate");
        Widgets.enter(form, BendSettings.X.sag(), "0,4");
        Ui.showView(ScanView.ID);
        Ui.run(COMMAND + "duplicate");
        Ui.run(COMMAND + "compare");
        click(CompareView.ID, 1);
        Path job = export(editor, "OpenVector", folder.resolve("job.ovf"));
        Mesh selected =
                MeshFiles.read(export(editor, "STL, ASCII", folder.resolve("knob.stl")), new Warnings(), Progress.NONE);
        MeshAssertions.assertClosed(selected);
        assertEquals(editor.model().parts().get(1).x(), selected.bounds().centerX(), 1e-3);
        assertTrue(
                selected.triangleCount()
                        > editor.model().parts().get(1).model().mesh().triangleCount(),
                "refined to bend");

        Project saved = editor.model();
        assertTrue(editor.saveAs(folder.resolve("job.sinter")));
        Ui.closeEditors();
        BuildEditor reopened = open(folder.resolve("job.sinter"));
        assertEquals(
                saved.parts().stream().map(Part::recipe).toList(),
                reopened.model().parts().stream().map(Part::recipe).toList());
        assertEquals(0.4, reopened.model().parts().get(0).compensation().x().sag());
        assertEquals("", Widgets.text(reopened.banner()).strip());
        assertEquals(-1, Files.mismatch(job, export(reopened, "OpenVector", folder.resolve("again.ovf"))));
    }

    @Test
    void repairTakesItsLimitsAndCanBeUndone() {
        BuildEditor editor = openKnob();
        Project original = editor.model();
        Ui.inDialog(() -> Ui.run(COMMAND + "repair"), dialog -> {
            Widgets.enter(dialog, Repair.MAX_ANGLE, "120");
            Widgets.press(dialog, "OK");
        });
        Ui.settle();
        MeshAssertions.assertClosed(editor.model().parts().get(0).model().mesh());
        editor.undo();
        Ui.settle();
        assertEquals(original, editor.model());
        assertEquals(
                "broken-knob has 4 holes, 54 reversed facets.",
                Widgets.text(editor.banner()).strip());

        MeshAssertions.assertClosed(MeshFiles.read(
                export(editor, "STL, binary", folder.resolve("knob.stl")), new Warnings(), Progress.NONE));
        assertTrue(Widgets.text(editor.banner()).contains("was repaired before slicing"));
    }

    @Test
    void aPartInInchesIsConvertedAndBack() throws IOException {
        BuildEditor editor = open(Files.writeString(
                folder.resolve("tip.obj"),
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 0.2\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n"));
        assertTrue(Widgets.text(editor.banner()).contains("inches"));
        Widgets.press(editor.banner(), "Convert");
        Ui.settle();
        assertEquals(25.4, editor.model().bounds().sizeX(), 1e-5);
        assertFalse(Widgets.text(editor.banner()).contains("inches"));
        editor.undo();
        assertEquals(1, editor.model().bounds().sizeX(), 1e-9);
        assertTrue(Widgets.text(editor.banner()).contains("inches"));
    }

    @Test
    void thousandsOfDefectsMakeAShortList() {
        Mesh sphere = Shapes.sphere(5, 80);
        int[] corners = sphere.corners().clone();
        for (int side = 0; side < corners.length; side += 21) {
            corners[side] = sphere.corners()[side + 1];
            corners[side + 1] = sphere.corners()[side];
        }
        StlFiles.writeBinary(new Mesh(sphere.coordinates(), corners), folder.resolve("ball.stl"));
        open(folder.resolve("ball.stl"));
        Control problems = view(ProblemsView.ID);
        assertEquals(
                21,
                Widgets.text(problems)
                        .lines()
                        .filter(line -> line.startsWith("Reversed"))
                        .count());
        assertTrue(Widgets.text(problems).contains("3,612 reversed facets in all"), Widgets.text(problems));
    }
}
