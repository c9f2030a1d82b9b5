package org.sinterbench.ui.build.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.sinterbench.job.Part;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.document.DocumentView;

/** Lists the plate's parts, and shares their selection with the 3D editor. */
public final class PartsView extends DocumentView<BuildEditor> {
    static final String ID = "org.sinterbench.ui.build.parts";

    private Table table;
    private List<Row> shown = List.of();

    private record Row(String name, String icon) {}

    public PartsView() {
        super(BuildEditor.class, "Open a mesh or a project to see its parts.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION);
        table.setScrollbarsMode(SWT.NONE);
        table.addListener(SWT.Selection, event -> editor().ifPresent(editor ->
                editor.select(Arrays.stream(table.getSelectionIndices()).boxed().toList())));
        table.addListener(SWT.DefaultSelection, event -> editor().ifPresent(editor ->
                editor.flyTo(editor.model().withParts(editor.targetParts()).bounds())));
        table.addListener(SWT.KeyDown, event -> editor().ifPresent(editor -> {
            if (event.keyCode == SWT.DEL) {
                PlateEdits.delete(editor);
            } else if (event.keyCode == SWT.ESC) {
                editor.select(List.of());
            }
        }));
        MenuManager menu = new MenuManager();
        menu.add(Icons.action(
                "Duplicate", "duplicate", () -> editor().ifPresent(editor -> PlateEdits.duplicate(editor, 1))));
        menu.add(Icons.action("Make Copies...", "duplicate", () -> editor().ifPresent(PlateEdits::askAndDuplicate)));
        menu.add(Icons.action("Apply Preset...", "parameters", () -> editor().ifPresent(PlateFiles::applyPreset)));
        menu.add(Icons.action("Delete", "delete", () -> editor().ifPresent(PlateEdits::delete)));
        table.setMenu(menu.createContextMenu(table));
    }

    @Override
    protected void refresh(BuildEditor editor) {
        List<Part> parts = editor.model().parts();
        Set<Integer> flagged = editor.blockedParts();
        List<Row> rows = IntStream.range(0, parts.size())
                .mapToObj(i -> new Row(parts.get(i).name(), flagged.contains(i) ? "error" : "part"))
                .toList();
        table.setItemCount(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            if (i >= shown.size() || !shown.get(i).equals(rows.get(i))) {
                table.getItem(i).setText(rows.get(i).name());
                table.getItem(i).setImage(Icons.image(rows.get(i).icon()));
            }
        }
        shown = rows;
        int[] selected = editor.selection().stream().mapToInt(Integer::intValue).toArray();
        if (!Arrays.equals(selected, table.getSelectionIndices())) {
            table.setSelection(selected);
        }
        if (parts.isEmpty()) {
            showHint("Plate > Add Part puts a mesh on the plate.");
        }
    }
}
