package org.sinterbench.ui.build.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plate.Arranger;
import org.sinterbench.job.plate.ParameterStudy;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.testing.Shapes;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;

/**
 * Times the workbench with a part of a million triangles. It is no test: {@code releng/benchmark workbench} runs it.
 */
class WorkbenchBenchmark {
    private static final int CHANGES = 20;

    private long longestEvent;

    @Test
    void measure(@TempDir Path folder) {
        StlFiles.writeBinary(Shapes.bumpyTorus(1_000_000), folder.resolve("torus.stl"));
        BuildEditor editor = Ui.open(folder.resolve("torus.stl"), BuildEditor.class);
        Canvas2D scan = Widgets.find(Widgets.of(Ui.showView(ScanView.ID)), Canvas2D.class);
        Ui.settle();
        time(
                "hatch spacing",
                editor,
                scan,
                i -> project -> project.changingAll(
                        part -> part.withRecipe(part.recipe().with(ScanSettings.HATCH, 0.08 + 0.001 * i))));
        time(
                "strategy",
                editor,
                scan,
                i -> project -> project.changingAll(part ->
                        part.withRecipe(part.recipe().with(ScanSettings.STRATEGY, i % 2 == 0 ? "island" : "stripes"))));
        time(
                "layer thickness",
                editor,
                scan,
                i -> project -> project.withSettings(
                        project.settings().with(Project.LAYER_THICKNESS, i % 2 == 0 ? 0.04 : 0.05)));
        scrub(editor);
        System.out.printf(
                Locale.ROOT, "  workbench: the longest event on the UI thread took %.0f ms%n", longestEvent / 1e6);
        Part coupon = ParameterStudy.coupons(Values.DEFAULTS, Values.DEFAULTS, MachineProfile.DEFAULT)
                .get(0);
        drag("100 copies", editor, Arranger.add(Project.EMPTY, Collections.nCopies(100, coupon)));
        drag(
                "75 coupons",
                editor,
                Project.EMPTY.adding(ParameterStudy.coupons(Values.DEFAULTS, Values.DEFAULTS, MachineProfile.DEFAULT)));
        Ui.closeEditors();
    }

    /** How long the UI thread is busy with each step of dragging one part, at 30 steps a second. */
    private void drag(String what, BuildEditor editor, Project plate) {
        editor.change(what, before -> plate);
        Ui.settle();
        editor.select(List.of(0));
        Ui.settle();
        double[] millis = new double[3 * CHANGES];
        longestEvent = 0;
        for (int i = 0; i < millis.length; i++) {
            long start = System.nanoTime();
            editor.adjust("Move", project -> project.changing(List.of(0), part -> part.at(part.x() - 0.5, part.y())));
            millis[i] = (System.nanoTime() - start) / 1e6;
            spinFor(33);
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "  workbench: a step of a drag among %s takes %.0f ms (median), the longest event %.0f ms%n",
                what,
                millis[millis.length / 2],
                Math.max(longestEvent / 1e6, millis[millis.length - 1]));
    }

    /** From the edit until the scan path of the new layer has been drawn, while all layers are being measured again. */
    private void time(String what, BuildEditor editor, Canvas2D scan, IntFunction<UnaryOperator<Project>> edit) {
        double[] millis = new double[CHANGES];
        for (int i = 0; i < CHANGES; i++) {
            ShownLayer before = editor.layers().shown().orElseThrow();
            long start = System.nanoTime();
            editor.change(what, edit.apply(i));
            longestEvent = Math.max(longestEvent, System.nanoTime() - start);
            spinUntil(() -> editor.layers().shown().orElseThrow() != before);
            scan.picture();
            millis[i] = (System.nanoTime() - start) / 1e6;
            spinFor(300);
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "  workbench: a changed %s is drawn in %.0f ms (median), at most %.0f ms%n",
                what,
                millis[CHANGES / 2],
                millis[CHANGES - 1]);
    }

    private void scrub(BuildEditor editor) {
        for (int layer = 200; layer <= 800; layer += 3) {
            editor.goTo(layer);
            spinFor(5);
        }
        long start = System.nanoTime();
        spinUntil(() -> editor.layers().shown().orElseThrow().scan().index() == 800);
        assertEquals(800, editor.currentLayer());
        System.out.printf(
                Locale.ROOT,
                "  workbench: after 200 slider steps the last layer is ready %.0f ms later%n",
                (System.nanoTime() - start) / 1e6 + 5);
    }

    private void spinFor(long millis) {
        long end = System.nanoTime() + millis * 1_000_000;
        spinUntil(() -> System.nanoTime() > end);
    }

    private void spinUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            long eventStart = System.nanoTime();
            if (Display.getCurrent().readAndDispatch()) {
                longestEvent = Math.max(longestEvent, System.nanoTime() - eventStart);
            } else {
                LockSupport.parkNanos(500_000);
            }
        }
    }
}
