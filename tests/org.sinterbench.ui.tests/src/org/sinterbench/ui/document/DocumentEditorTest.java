package org.sinterbench.ui.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinterbench.ui.document.RingEditor.STEPS;
import static org.sinterbench.ui.document.RingEditor.TUBE;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.internal.Recovery;
import org.sinterbench.ui.testing.ErrorLog;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;

class DocumentEditorTest {
    private static final String EDITOR = "org.sinterbench.ui.tests.ring";

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        Ui.closeEditors();
        ErrorLog.assertEmpty();
    }

    private RingEditor open(String name, String content) throws IOException {
        return Ui.open(Files.writeString(folder.resolve(name), content), RingEditor.class);
    }

    private static Control parameters() {
        return Widgets.of(Ui.showView(Workbenches.PARAMETERS_VIEW));
    }

    @Test
    void aFormEditIsDrawnUndoneRedoneAndSaved() throws IOException {
        RingEditor editor = open("a.ring", "tube=6");
        Canvas3D canvas = Widgets.find(Widgets.of(editor), Canvas3D.class);
        int thick = Pixels.count(canvas, Pixels.hueOf(Palette.SKY));
        assertFalse(Ui.isEnabled("org.sinterbench.ui.undo"));
        Widgets.enter(parameters(), TUBE, "3");
        Widgets.enter(parameters(), TUBE, "1,5");
        assertTrue(Pixels.count(canvas, Pixels.hueOf(Palette.SKY)) < thick / 2);
        assertTrue(editor.isDirty());
        assertEquals(Optional.of("Tube radius"), editor.undoLabel());
        Ui.run("org.sinterbench.ui.undo");
        assertFalse(editor.isDirty(), "both edits were one step");
        assertEquals("6", ((Text) Widgets.field(parameters(), TUBE)).getText());
        Ui.run("org.sinterbench.ui.redo");
        Ui.run("org.sinterbench.ui.save");
        assertEquals("tube=1.5\n", Files.readString(editor.file()));
        assertFalse(editor.isDirty());
    }

    @Test
    void aClickStartsANewUndoStep() throws IOException {
        RingEditor editor = open("a.ring", "tube=6");
        editor.adjust("Move", values -> values.with(TUBE, 5.0));
        Widgets.mouse(Widgets.of(editor), SWT.MouseDown, new Point(1, 1), 1);
        editor.adjust("Move", values -> values.with(TUBE, 4.0));
        editor.undo();
        assertEquals(5, editor.model().get(TUBE));
    }

    @Test
    void slowChangesKeepTheirOrderAndEditsMadeMeanwhile() throws IOException {
        RingEditor editor = open("a.ring", "steps=10");
        editor.changeInBackground("Double", (values, progress) -> values.with(STEPS, 2 * values.get(STEPS)));
        editor.changeInBackground("Add", (values, progress) -> values.with(STEPS, 1 + values.get(STEPS)));
        editor.change("Thin", values -> values.with(TUBE, 2.0));
        Ui.settle();
        assertEquals(Values.DEFAULTS.with(STEPS, 21).with(TUBE, 2.0), editor.model());
    }

    @Test
    void viewsFollowTheActiveEditor() throws IOException {
        RingEditor first = open("a.ring", "tube=6");
        RingEditor second = open("b.HOOP", "steps=9");
        assertTrue(Widgets.text(Widgets.of(second)).contains("The file gives no tube radius."));
        assertTrue(Widgets.text(parameters()).startsWith("b.HOOP"));
        assertSame(first, Workbenches.open(first.file()).orElseThrow());
        Ui.settle();
        assertTrue(Widgets.text(parameters()).startsWith("a.ring"));
        Ui.closeEditors();
        assertTrue(Widgets.text(parameters()).startsWith("Open a file"));
    }

    @Test
    void savingAsAndExportingLeaveTheSourceAlone() throws IOException {
        RingEditor editor = open("a.hoop", "tube=6");
        editor.change("Thin", values -> values.with(TUBE, 2.0));
        editor.export(editor.exports().get(0), folder.resolve("out.hoop"));
        Ui.inDialog(() -> assertFalse(editor.saveAs(folder.resolve("missing/a.ring"))), dialog -> {
            assertTrue(Widgets.text(dialog).contains("no such folder"));
            Widgets.press(dialog, "OK");
        });
        assertTrue(editor.isDirty());
        assertTrue(editor.saveAs(folder.resolve("b.ring")));
        Ui.settle();
        assertEquals("b.ring", editor.getPartName());
        assertSame(editor, Workbenches.open(folder.resolve("b.ring")).orElseThrow());
        assertEquals("tube=2\n", Files.readString(folder.resolve("out.hoop")));
        assertEquals("tube=6", Files.readString(folder.resolve("a.hoop")));
    }

    @Test
    void closingUnsavedWorkAsks() throws IOException {
        RingEditor editor = open("a.ring", "tube=6");
        editor.change("Thin", values -> values.with(TUBE, 2.0));
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.close"), dialog -> Widgets.press(dialog, "Save"));
        assertEquals("tube=2\n", Files.readString(folder.resolve("a.ring")));
        assertEquals("Welcome", Ui.page().getActiveEditor().getTitle());
    }

    @Test
    void anImportedFileIsNotThreatenedOnClosing() throws IOException {
        RingEditor editor = open("a.hoop", "tube=6");
        editor.change("Thin", values -> values.with(TUBE, 2.0));
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.close"), dialog -> {
            assertEquals("Save the changes to a.hoop in a new .ring file?", Widgets.text(dialog));
            Widgets.press(dialog, "Cancel");
        });
        assertTrue(editor.isDirty() && !editor.isClosed());
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.close"), dialog -> Widgets.press(dialog, "Don't Save"));
        assertTrue(editor.isClosed());
        assertEquals("tube=6", Files.readString(folder.resolve("a.hoop")));
    }

    @Test
    void savingOverAnotherProgramsChangesAsks() throws IOException {
        RingEditor editor = open("a.ring", "tube=6");
        editor.change("Thin", values -> values.with(TUBE, 2.0));
        Files.writeString(editor.file(), "tube=7.5");
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.save"), dialog -> Widgets.press(dialog, "Cancel"));
        assertEquals("tube=7.5", Files.readString(editor.file()));
        assertTrue(editor.isDirty());
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.save"), dialog -> Widgets.press(dialog, "Replace"));
        assertEquals("tube=2\n", Files.readString(editor.file()));
        editor.undo();
        Ui.run("org.sinterbench.ui.save");
        assertEquals("tube=6\n", Files.readString(editor.file()), "its own save is no reason to ask");
    }

    @Test
    void aLoadErrorShowsInPlaceAndCanBeRetried() throws IOException {
        Path file = Files.writeString(folder.resolve("a.ring"), "tube=big");
        RingEditor editor = (RingEditor) Workbenches.open(file).orElseThrow();
        Ui.settle();
        assertTrue(Widgets.text(Widgets.of(editor)).contains("Tube radius must be"));
        assertFalse(Ui.isEnabled("org.sinterbench.ui.save"));
        Files.writeString(file, "tube=3");
        Widgets.press(Widgets.of(editor), "Try Again");
        Ui.settle();
        assertEquals(3, editor.model().get(TUBE));
    }

    @Test
    void aRecoveryCopyOpensAsUnsavedWork() throws IOException {
        Recovery left = leaveCopy("tube=2");
        RingEditor editor = open("a.ring", "tube=6");
        assertEquals(2, editor.model().get(TUBE));
        assertTrue(editor.isDirty());
        Widgets.press(Widgets.of(editor), "Revert to File");
        Ui.settle();
        assertEquals(6, editor.model().get(TUBE));
        assertFalse(editor.isDirty());
        assertEquals(Optional.empty(), left.find());
    }

    @Test
    void aDamagedRecoveryCopyDoesNotKeepTheFileFromOpening() throws IOException {
        leaveCopy("tu");
        RingEditor editor = open("a.ring", "tube=6");
        assertEquals(6, editor.model().get(TUBE));
        assertTrue(Widgets.text(Widgets.of(editor)).contains("could not be recovered"));
    }

    private Recovery leaveCopy(String content) {
        Recovery recovery = new Recovery(folder.resolve("a.ring"), EDITOR, "ring");
        recovery.write((copy, progress) -> AtomicFile.writeText(copy, out -> out.write(content)));
        Ui.until("the copy is written", () -> recovery.find().isPresent());
        return recovery;
    }

    @Test
    void closedEditorsLeaveNoHandlesBuffersOrModels() throws IOException {
        open("warm.ring", "tube=6");
        Ui.closeEditors();
        int before = 0;
        Display display = Display.getCurrent();
        display.setTracking(true);
        int controls = Widgets.all(Workbenches.shell(), Control.class).size();
        List<WeakReference<Values>> models = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            models.add(new WeakReference<>(open(i + ".ring", "tube=6").model()));
            Widgets.find(Widgets.of(Ui.page().getActiveEditor()), Canvas3D.class)
                    .picture();
            assertTrue(Canvas3D.bufferCount() > 0);
            Ui.closeEditors();
            if (i == 0) {
                before = handles(display).size();
            }
        }
        List<Resource> after = handles(display);
        display.setTracking(false);
        assertTrue(after.size() <= before, after.toString());
        assertEquals(controls, Widgets.all(Workbenches.shell(), Control.class).size());
        assertEquals(0, Canvas3D.bufferCount());
        System.gc();
        assertTrue(
                models.stream().filter(model -> model.get() != null).count() <= 1,
                "the workbench may remember one part");
    }

    private static List<Resource> handles(Display display) {
        return Arrays.stream(display.getDeviceData().objects)
                .filter(object -> object instanceof Resource && !(object instanceof Color))
                .map(Resource.class::cast)
                .toList();
    }
}
