package org.sinterbench.ui.pocket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.form.PlaybackBar;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

class PocketEditorTest extends WorkbenchCase {
    private static final String COMMAND = "org.sinterbench.ui.pocket.command.";

    @TempDir
    Path folder;

    private PocketEditor editor;
    private Canvas2D canvas;

    @BeforeEach
    void open() throws IOException {
        Path drawing = Files.copy(sample("gearbox-cover.dxf"), folder.resolve("cover.dxf"));
        editor = Ui.open(drawing, PocketEditor.class);
        canvas = Widgets.find(Widgets.of(editor), Canvas2D.class);
    }

    private static void assertShows(String viewId, String words) {
        assertTrue(Widgets.text(view(viewId)).contains(words), Widgets.text(view(viewId)));
    }

    private int pixels(int color) {
        return Pixels.count(canvas, Pixels.hueOf(color));
    }

    private void press(String label) {
        Widgets.press(Widgets.of(editor), label);
        Ui.settle();
    }

    private void run(String command) {
        Ui.page().activate(editor);
        Ui.run(COMMAND + command);
    }

    @Test
    void aNewcomerClosesAGapOffsetsPocketsAndExportsGcode() throws IOException {
        assertShows(GapsView.ID, "0.3 mm");
        assertShows(PocketFiguresView.ID, "4 loops");
        int openChain = pixels(Palette.ORANGE);
        press("Close Gap");
        assertTrue(openChain > 500 && pixels(Palette.ORANGE) == 0);
        assertShows(GapsView.ID, "No gaps");
        assertShows(PocketFiguresView.ID, "5 loops");

        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), PocketProject.DISTANCE, "-30");
        assertShows(PocketFiguresView.ID, "0 lines, 0 arcs");
        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), PocketProject.DISTANCE, "-2,5");
        assertTrue(pixels(Palette.BLUE) > 1000);

        press("Tool path");
        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), Cutting.TOOL, "10");
        int wideCutterLeaves = pixels(Palette.RED);
        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), Cutting.TOOL, "4");
        assertTrue(wideCutterLeaves > 2 * pixels(Palette.RED), "corners out of reach are in colour");
        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), Cutting.DEPTH, "4");
        assertShows(PocketFiguresView.ID, "2 depths");

        export(editor, "G-code", folder.resolve("cover.nc"));
        String program = Files.readString(folder.resolve("cover.nc"));
        assertTrue(program.contains("Flat end mill 4 mm, depth 4 mm")
                && program.contains("\nG2 ")
                && program.contains("X148 ")
                && program.endsWith("M2\n"));

        assertTrue(editor.saveAs(folder.resolve("cover.pocket")));
        Ui.closeEditors();
        assertEquals(
                4,
                Ui.open(folder.resolve("cover.pocket"), PocketEditor.class)
                        .model()
                        .values()
                        .get(Cutting.TOOL));
        assertShows(PocketFiguresView.ID, "5 loops");
    }

    @Test
    void theIslandsOfAnOpenWallAreNotMilledAway() {
        run("toolpath");
        assertTrue(editor.preview().orElseThrow().message().contains("Close the wall's gap"));
        Path program = folder.resolve("cover.nc");
        InputException refusal = assertThrows(
                InputException.class,
                () -> editor.exports().get(0).task().write(program, Progress.NONE, new Warnings()));
        assertTrue(refusal.getMessage().contains("is open by 0.3 mm"), refusal.getMessage());
        assertFalse(Files.exists(program));
    }

    @Test
    void layersSwitchAndUndoBringsThemBack() {
        Table table = Widgets.find(view(DrawingLayersView.ID), Table.class);
        assertEquals("Bosses (2)", table.getItem(0).getText());
        table.getItem(0).setChecked(false);
        Event event = new Event();
        event.detail = SWT.CHECK;
        table.notifyListeners(SWT.Selection, event);
        assertShows(PocketFiguresView.ID, "2 loops");
        editor.undo();
        assertShows(PocketFiguresView.ID, "4 loops");
        assertTrue(table.getItem(0).getChecked());
    }

    @Test
    void theSliderMovesTheOffsetAndTheStagesShowWhatIsDiscarded() {
        run("closeGap");
        Scale slider = Widgets.find(view(Workbenches.PARAMETERS_VIEW), Scale.class);
        slider.setSelection(slider.getMaximum() * 2 / 5);
        slider.notifyListeners(SWT.Selection, new Event());
        Ui.settle();
        assertEquals(-8, editor.model().values().get(PocketProject.DISTANCE), 0.1);
        assertEquals(0, pixels(Palette.RED));
        run("stages");
        assertTrue(pixels(Palette.RED) > 100 && pixels(Palette.GREEN) > 100);
    }

    @Test
    void playbackSweepsThePocketBitByBit() {
        run("closeGap");
        run("toolpath");
        PlaybackBar bar = Widgets.find(Widgets.of(editor), PlaybackBar.class);
        double end = bar.time();
        bar.seek(0);
        int paths = pixels(Palette.SKY);
        bar.seek(0.1 * end);
        int early = pixels(Palette.SKY) - paths;
        bar.seek(0.9 * end);
        assertTrue(early > 1000 && pixels(Palette.SKY) - paths > 3 * early);
    }

    @Test
    void aDrawingThatChangedOnDiskIsReadAgain() throws IOException {
        Files.writeString(editor.file(), Files.readString(editor.file()).replace("\n30.3\n", "\n30\n"));
        run("reload");
        assertShows(GapsView.ID, "No gaps");
    }
}
