package org.sinterbench.ui.build.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Shapes;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.testing.ErrorLog;
import org.sinterbench.ui.testing.Ui;

class LeakTest {
    private static final int EDITORS = 50;

    @TempDir
    Path folder;

    private static int widgets(Control control) {
        return 1
                + (control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren())
                                .mapToInt(LeakTest::widgets)
                                .sum()
                        : 0);
    }

    private static WeakReference<Mesh> openAndClose(Path file) {
        BuildEditor editor = Ui.open(file, BuildEditor.class);
        Ui.settle();
        WeakReference<Mesh> mesh =
                new WeakReference<>(editor.model().parts().get(0).model().mesh());
        Ui.page().closeEditor(editor, false);
        Ui.settle();
        return mesh;
    }

    @Test
    void fiftyEditorsLeaveNoMeshWidgetHandleOrBufferBehind() {
        Path file = folder.resolve("block.stl");
        StlFiles.writeBinary(Shapes.box(10, 10, 0.2), file);
        Display display = Display.getCurrent();
        // One editor stays open, or each round would go by way of the welcome page.
        Path other = folder.resolve("other.stl");
        StlFiles.writeBinary(Shapes.box(10, 10, 0.2), other);
        Ui.open(other, BuildEditor.class);
        openAndClose(file);
        Ui.closeEditors();
        int widgets = widgets(Workbenches.shell());
        display.setTracking(true);
        try {
            Ui.open(other, BuildEditor.class);
            List<WeakReference<Mesh>> meshes =
                    Stream.generate(() -> openAndClose(file)).limit(EDITORS).toList();
            Ui.closeEditors();
            DeviceData resources = display.getDeviceData();
            // Colours need no disposing. What the views still show, such as their last pictures, is a handful.
            assertTrue(
                    Arrays.stream(resources.objects)
                                    .filter(resource -> !(resource instanceof Color))
                                    .count()
                            < EDITORS / 2,
                    () -> Arrays.toString(resources.objects));
            assertEquals(widgets, widgets(Workbenches.shell()));
            assertEquals(0, Canvas3D.bufferCount());
            // The platform remembers the last editor or two.
            Ui.until("closed meshes to be collected", () -> {
                System.gc();
                return meshes.stream().filter(mesh -> mesh.get() != null).count() <= 2;
            });
        } finally {
            display.setTracking(false);
        }
        ErrorLog.assertEmpty();
    }
}
