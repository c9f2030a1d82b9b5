package org.sinterbench.ui.pocket;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;

/** The areas, lengths and times of what the editor shows. */
public final class PocketFiguresView extends DocumentView<PocketEditor> {
    static final String ID = "org.sinterbench.ui.pocket.figures";

    private FactTable table;

    public PocketFiguresView() {
        super(PocketEditor.class, "Open a DXF drawing to see its areas and cutting time.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent);
    }

    @Override
    protected void refresh(PocketEditor editor) {
        table.setRows(editor.preview().map(Preview::figures).orElse(List.of()));
    }
}
