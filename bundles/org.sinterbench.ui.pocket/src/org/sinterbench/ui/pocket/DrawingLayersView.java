package org.sinterbench.ui.pocket;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.ui.document.DocumentView;

/** Switches the layers of a drawing on and off. */
public final class DrawingLayersView extends DocumentView<PocketEditor> {
    static final String ID = "org.sinterbench.ui.pocket.layers";

    private Table table;
    private List<Drawing.Layer> layers = List.of();

    public DrawingLayersView() {
        super(PocketEditor.class, "Open a DXF drawing to choose its layers.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new Table(parent, SWT.CHECK | SWT.FULL_SELECTION);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                Set<String> hidden = IntStream.range(0, layers.size())
                        .filter(row -> !table.getItem(row).getChecked())
                        .mapToObj(row -> layers.get(row).name())
                        .collect(Collectors.toSet());
                editor().ifPresent(editor -> editor.change("Switch Layer", project -> project.hiding(hidden)));
            }
        });
    }

    @Override
    protected void refresh(PocketEditor editor) {
        PocketProject project = editor.model();
        if (!layers.equals(project.drawing().layers())) {
            layers = project.drawing().layers();
            table.removeAll();
            layers.forEach(layer -> new TableItem(table, SWT.NONE)
                    .setText(layer.name() + " (" + Numbers.grouped(layer.shapes()) + ")"));
        }
        for (int row = 0; row < layers.size(); row++) {
            table.getItem(row)
                    .setChecked(!project.hiddenLayers().contains(layers.get(row).name()));
        }
        if (layers.isEmpty()) {
            showHint("The drawing has no lines, arcs or curves.");
        }
    }
}
