package org.sinterbench.ui.build.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ScanStrategies;
import org.sinterbench.testing.Shapes;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.canvas.StandardView;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

class BuildEditorTest extends WorkbenchCase {
    private static final String COMMAND = "org.sinterbench.ui.build.command.";

    @TempDir
    Path folder;

    private BuildEditor openBlock() {
        StlFiles.writeBinary(Shapes.box(20, 10, 2), folder.resolve("block.stl"));
        return Ui.open(folder.resolve("block.stl"), BuildEditor.class);
    }

    @Test
    void aSampleIsDrawnInAllThreeViewsAndTheyStayInStep() {
        BuildEditor editor = Ui.open(sample("impeller.stl"), BuildEditor.class);
        Canvas3D part = Widgets.find(Widgets.of(editor), Canvas3D.class);
        Canvas2D scan = Widgets.find(view(ScanView.ID), Canvas2D.class);
        Canvas2D outline = Widgets.find(view(SliceView.ID), Canvas2D.class);
        IntPredicate orange = Pixels.hueOf(Palette.ORANGE);
        IntPredicate midway = Pixels.hueOf(ColorMap.SEQUENTIAL.at(0.5));
        int[] middle = {Pixels.count(part, orange), Pixels.count(scan, midway), Pixels.count(outline, orange)};
        assertTrue(Arrays.stream(middle).allMatch(count -> count > 50), Arrays.toString(middle));

        Scale slider = Widgets.find(view(SliceView.ID), Scale.class);
        slider.setSelection(10);
        slider.notifyListeners(SWT.Selection, new Event());
        Ui.settle();
        assertEquals(10, editor.currentLayer());
        assertTrue(Pixels.count(part, orange) > 3 * middle[0], "the section shows the base's whole face");
        assertTrue(Pixels.count(scan, midway) > 2 * middle[1]);
        assertTrue(Pixels.count(outline, orange) > 2 * middle[2]);
    }

    @Test
    void aParameterChangesTheFiguresAndUndoRestoresThem() {
        BuildEditor editor = openBlock();
        Control form = view(Workbenches.PARAMETERS_VIEW);
        Widgets.enter(form, ScanSettings.BEAM_OFFSET, "0,5");
        assertTrue(Widgets.text(view(StatisticsView.ID)).contains("56 mm"), "the contour of 19 x 9");
        Widgets.enter(form, Project.LAYER_THICKNESS, "0.052");
        assertTrue(Widgets.text(form).contains("Use 0.05 mm or 0.055 mm"));
        editor.undo();
        editor.undo();
        assertTrue(Widgets.text(view(StatisticsView.ID)).contains("59.6 mm"));
        assertFalse(editor.isDirty());
    }

    @Test
    void aPartDraggedOntoAnotherIsFlaggedAndBlocksExport() {
        BuildEditor editor = openBlock();
        Ui.run(COMMAND + "duplicate");
        Canvas3D canvas = Widgets.find(Widgets.of(editor), Canvas3D.class);
        canvas.look(StandardView.TOP);
        Ui.settle();
        Part copy = editor.model().parts().get(1);
        Point from = canvas.toScreen(copy.x(), copy.y(), 2);
        Widgets.drag(canvas, from, canvas.toScreen(172, 171, 2));
        assertTrue(Widgets.text(view(ProblemsView.ID)).contains("block and block (2) overlap"));
        assertThrows(
                InputException.class,
                () -> export(editor, "binary").task().write(folder.resolve("a.cli"), Progress.NONE, new Warnings()));
        Ui.run(COMMAND + "arrange");
        assertEquals(List.of(), editor.obstacles());
    }

    @Test
    void aKeptProfileServesTheNextMeshAndScanFile() throws IOException {
        BuildEditor editor = openBlock();
        editor.setMachine(new MachineProfile(Values.DEFAULTS.with(MachineProfile.MAX_POWER, 180.0)));
        Path scan = export(editor, "OpenVector", folder.resolve("block.ovf"));
        try {
            Ui.run(COMMAND + "keepProfile");
            Ui.closeEditors();
            assertEquals(180, openBlock().machine().values().get(MachineProfile.MAX_POWER));
            assertEquals(
                    180, Ui.open(scan, ScanFileEditor.class).machine().values().get(MachineProfile.MAX_POWER));
        } finally {
            Files.delete(OwnMachine.file());
        }
    }

    @Test
    void aClickedFaceIsLaidFlat() {
        BuildEditor editor = openBlock();
        Canvas3D canvas = Widgets.find(Widgets.of(editor), Canvas3D.class);
        canvas.look(StandardView.FRONT);
        Ui.run(COMMAND + "layFlat");
        Point front = canvas.toScreen(171, 165, 1);
        Widgets.drag(canvas, front, front);
        Ui.settle();
        assertEquals(10, editor.model().bounds().sizeZ(), 1e-9);
    }

    @Test
    void anExportOpensInTheSameViews() {
        BuildEditor editor = openBlock();
        String planned = Widgets.text(view(StatisticsView.ID))
                .lines()
                .filter(line -> line.startsWith("Hatches"))
                .findFirst()
                .orElseThrow();
        export(editor, "OpenVector", folder.resolve("block.ovf"));
        ScanFileEditor file = Ui.open(folder.resolve("block.ovf"), ScanFileEditor.class);
        assertTrue(Widgets.text(view(StatisticsView.ID)).contains(planned));
        assertTrue(Pixels.count(Widgets.find(Widgets.of(file), Canvas3D.class), Pixels.hueOf(Palette.ORANGE)) > 1000);
    }

    @Test
    void aComparedStrategyCanBeChosen() {
        BuildEditor editor = openBlock();
        Ui.run(COMMAND + "compare");
        Table table = Widgets.find(view(CompareView.ID), Table.class);
        assertEquals(
                ScanStrategies.POINT.ids(),
                Arrays.stream(table.getItems()).map(TableItem::getText).toList());
        Event click = new Event();
        click.item = table.getItem(1);
        table.notifyListeners(SWT.Selection, click);
        assertEquals(
                ScanStrategies.POINT.ids().get(1),
                editor.model().parts().get(0).recipe().get(ScanSettings.STRATEGY));
    }

    @Test
    void measurementsAreFittedAndPreviewed() throws IOException {
        BuildEditor editor = openBlock();
        Ui.run(COMMAND + "compensate");
        Canvas3D preview = Widgets.find(view(CompensationView.ID), Canvas3D.class);
        IntPredicate lowered = Pixels.hueOf(ColorMap.DIVERGING.at(0.05));
        int before = Pixels.count(preview, lowered);
        Path file = Files.write(
                folder.resolve("warp.csv"),
                IntStream.rangeClosed(0, 20)
                        .mapToObj(x -> x + ";5;" + 0.003 * (x - 10) * (x - 10))
                        .toList());
        CompensationEdits.fit(editor, file);
        Ui.settle();
        assertEquals(-0.3, editor.model().parts().get(0).compensation().x().sag(), 0.001);
        assertEquals(46, editor.layers().job().orElseThrow().layerCount());
        assertTrue(Pixels.count(preview, lowered) > before + 500);
        assertTrue(
                Pixels.count(Widgets.all(view(ProfileView.ID), Plot.class).get(0), Pixels.hueOf(Palette.ORANGE)) > 100,
                "the measured points");
        Ui.showView(ScanView.ID);
    }
}
