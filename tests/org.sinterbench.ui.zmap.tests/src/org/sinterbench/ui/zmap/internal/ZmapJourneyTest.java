package org.sinterbench.ui.zmap.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.ZmapJob;

class ZmapJourneyTest extends WorkbenchCase {
    @TempDir
    Path folder;

    private static int points(ZmapEditor editor) {
        return editor.outcome(editor.method()).orElseThrow().result().surface().pointCount();
    }

    @Test
    void aGridIsOpenedSimplifiedReadAndExported() {
        ZmapEditor editor = Ui.open(sample("mould.xyz"), ZmapEditor.class);
        int fine = points(editor);
        Widgets.enter(view(Workbenches.PARAMETERS_VIEW), SimplifySettings.TOLERANCE, "0,2");
        assertTrue(points(editor) < fine / 2);
        assertTrue(Widgets.text(view(MethodsView.ID)).contains(Numbers.grouped(points(editor))));
        assertTrue(
                Pixels.count(Widgets.all(Widgets.of(editor), Canvas3D.class).get(1), Pixels.hueOf(Palette.SKY)) > 5000);
        Canvas2D map = Widgets.find(view(ErrorMapView.ID), Canvas2D.class);
        assertTrue(Pixels.count(map, Pixels.hueOf(ColorMap.DIVERGING.at(0.1))) > 500);
        assertTrue(Pixels.count(map, Pixels.hueOf(ColorMap.DIVERGING.at(0.9))) > 500);

        export(editor, "STL solid", folder.resolve("solid.stl"));
        MeshAssertions.assertClosed(MeshFiles.read(folder.resolve("solid.stl"), new Warnings(), Progress.NONE));

        int coarse = points(editor);
        assertTrue(editor.saveAs(folder.resolve("mould.zmap")));
        Ui.closeEditors();
        ZmapEditor reopened = Ui.open(folder.resolve("mould.zmap"), ZmapEditor.class);
        assertEquals(coarse, points(reopened));
    }

    @Test
    void aSettingCuresAFileThatCouldNotBeRead() throws IOException {
        ZmapEditor editor =
                Ui.open(Files.writeString(folder.resolve("narrow.txt"), "1 2 3 4\n".repeat(20)), ZmapEditor.class);
        assertTrue(Widgets.text(view(Workbenches.PARAMETERS_VIEW)).contains("could be a matrix"));
        editor.change(
                "Layout",
                job -> new ZmapJob(
                        job.source(), job.settings().with(SimplifySettings.LAYOUT, SimplifySettings.Layout.MATRIX)));
        Ui.settle();
        assertEquals(4, points(editor));
    }

    @Test
    void theGridsWarningsShowAlsoWhenASavedJobIsOpened() throws IOException {
        Path grid = Files.writeString(folder.resolve("holed.xyz"), "0 0 1\n1 0 2\n0 1 -9999\n1 1 3\n");
        new ZmapJob(grid, Values.DEFAULTS).write(folder.resolve("holed.zmap"));
        ZmapEditor editor = Ui.open(folder.resolve("holed.zmap"), ZmapEditor.class);
        assertTrue(Widgets.text(editor.banner()).contains("-9999 at (0, 1) is taken as a height"));
    }

    @Test
    void tinyErrorsAreShownInASmallerUnit() throws IOException {
        Ui.open(
                Files.writeString(
                        folder.resolve("scan.xyz"), "0 0 0\n1 0 0\n2 0 0.001\n0 1 0\n1 1 0.000502\n2 1 0.001\n"),
                ZmapEditor.class);
        assertTrue(Widgets.text(view(MethodsView.ID)).contains("2 nm"), Widgets.text(view(MethodsView.ID)));
    }
}
