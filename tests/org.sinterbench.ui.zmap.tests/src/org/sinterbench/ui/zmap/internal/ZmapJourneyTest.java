package org.sinterbench.ui.zmap.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.testing.ErrorLog;
import org.sinterbench.ui.testing.Pixels;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.ZmapJob;

class ZmapJourneyTest {
    @TempDir
    Path folder;

    @AfterEach
    void close() {
        Ui.closeEditors();
        ErrorLog.assertEmpty();
    }

    private static int points(ZmapEditor editor) {
        return editor.outcome(editor.method()).orElseThrow().result().surface().pointCount();
    }

    @Test
    void aGridIsOpenedSimplifiedReadAndExported() {
        ZmapEditor editor = Ui.open(Folders.install().orElseThrow().resolve("samples/mould.xyz"), ZmapEditor.class);
        Ui.settle();
        int fine = points(editor);
        Widgets.enter(Widgets.of(Ui.showView(Workbenches.PARAMETERS_VIEW)), SimplifySettings.TOLERANCE, "0,2");
        assertTrue(points(editor) < fine / 2);
        assertTrue(Widgets.text(Widgets.of(Ui.showView(MethodsView.ID))).contains(Numbers.grouped(points(editor))));
        assertTrue(
                Pixels.count(Widgets.all(Widgets.of(editor), Canvas3D.class).get(1), Pixels.hueOf(Palette.SKY)) > 5000);
        Canvas2D map = Widgets.find(Widgets.of(Ui.showView(ErrorMapView.ID)), Canvas2D.class);
        assertTrue(Pixels.count(map, Pixels.hueOf(ColorMap.DIVERGING.at(0.1))) > 500);
        assertTrue(Pixels.count(map, Pixels.hueOf(ColorMap.DIVERGING.at(0.9))) > 500);

        editor.export(editor.exports().get(1), folder.resolve("solid.stl"));
        Ui.settle();
        MeshAssertions.assertClosed(MeshFiles.read(folder.resolve("solid.stl"), new Warnings(), Progress.NONE));

        int coarse = points(editor);
        assertTrue(editor.saveAs(folder.resolve("mould.zmap")));
        Ui.closeEditors();
        ZmapEditor reopened = Ui.open(folder.resolve("mould.zmap"), ZmapEditor.class);
        Ui.settle();
        assertEquals(coarse, points(reopened));
    }

    @Test
    void aSettingCuresAFileThatCouldNotBeRead() throws IOException {
        ZmapEditor editor =
                Ui.open(Files.writeString(folder.resolve("narrow.txt"), "1 2 3 4\n".repeat(20)), ZmapEditor.class);
        Ui.settle();
        assertTrue(editor.waitingMessage(editor.method()).contains("could be a matrix"));
        editor.change(
                "Layout",
                job -> new ZmapJob(
                        job.source(), job.settings().with(SimplifySettings.LAYOUT, SimplifySettings.Layout.MATRIX)));
        Ui.settle();
        assertEquals(4, points(editor));
    }
}
