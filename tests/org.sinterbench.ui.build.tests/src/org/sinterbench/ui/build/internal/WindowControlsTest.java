package org.sinterbench.ui.build.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.sinterbench.mesh.warp.BendSettings;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.form.FactTable;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;
import org.sinterbench.ui.testing.WorkbenchCase;

/** The window's own controls, as they act on a plate. */
class WindowControlsTest extends WorkbenchCase {
    private static ToolItem tool(String tip) {
        return Widgets.all(Workbenches.shell(), ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tip))
                .findFirst()
                .orElseThrow();
    }

    private static Button switcher(String label) {
        return Widgets.all(Workbenches.shell(), Button.class).stream()
                .filter(button -> button.getText().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theSearchRunsAToolsCommandAndButtonsShowTheActiveEditorsState() {
        BuildEditor editor = Ui.open(sample("broken-knob.stl"), BuildEditor.class);
        Ui.inDialog(() -> Ui.run("org.sinterbench.ui.search"), dialog -> {
            Widgets.find(dialog, Text.class).setText("section");
            Widgets.press(dialog, "OK");
        });
        Ui.settle();
        assertTrue(editor.isSectioned());
        Widgets.find(Widgets.of(editor), Canvas3D.class).setWireframe(true);
        Ui.settle();
        assertTrue(tool("Section").getSelection() && tool("Wireframe").getSelection());
        Ui.open(sample("bracket.stl"), BuildEditor.class);
        assertFalse(tool("Section").getSelection() || tool("Wireframe").getSelection());
    }

    @Test
    void theSwitcherStaysInPlaceAndTheWelcomePageHasTheWindow() {
        Ui.run("org.sinterbench.ui.welcome");
        assertFalse(switcher("Build").getSelection());
        int before = switcher("Build").toDisplay(0, 0).x;
        Ui.open(sample("broken-knob.stl"), BuildEditor.class);
        assertTrue(switcher("Build").getSelection());
        assertEquals(before, switcher("Build").toDisplay(0, 0).x);
    }

    @Test
    void problemsDifferAndAnExponentShowsOnlyWhereItApplies() {
        Ui.open(sample("broken-knob.stl"), BuildEditor.class);
        List<String> rows = Widgets.find(view(ProblemsView.ID), FactTable.class)
                .text()
                .lines()
                .toList();
        assertEquals(List.copyOf(new LinkedHashSet<>(rows)), rows);
        assertTrue(rows.size() > 4);
        Ui.showView(CompensationView.ID);
        Control form = view(Workbenches.PARAMETERS_VIEW);
        assertFalse(Widgets.text(form).contains("Exponent"));
        Widgets.enter(form, BendSettings.Y.shape(), "exponential");
        assertTrue(Widgets.text(form).contains("Exponent in Y")
                && !Widgets.text(form).contains("Exponent in X"));
        Ui.showView(ScanView.ID);
    }
}
