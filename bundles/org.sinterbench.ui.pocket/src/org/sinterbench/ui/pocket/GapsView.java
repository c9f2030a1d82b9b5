package org.sinterbench.ui.pocket;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.drawing.Gap;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;

/** Lists the gaps that keep chains open, each with the tolerance that closes it. A click goes to the place. */
public final class GapsView extends DocumentView<PocketEditor> {
    static final String ID = "org.sinterbench.ui.pocket.gaps";

    private static final int MOST_ROWS = 500;

    private FactTable table;
    private List<Gap> gaps = List.of();

    public GapsView() {
        super(PocketEditor.class, "Open a DXF drawing to find its gaps.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "Closes at", "Place");
        table.onSelect(row -> editor().ifPresent(editor -> editor.zoomTo(gaps.get(row))));
    }

    @Override
    protected void refresh(PocketEditor editor) {
        gaps = editor.preview()
                .map(preview -> preview.sketch().outline().gaps())
                .orElse(List.of());
        table.setRows(gaps.stream()
                .limit(MOST_ROWS)
                .map(gap -> List.of(
                        Numbers.exact(gap.closingTolerance()) + " mm",
                        gap.from().toString()))
                .toList());
        setPartName(gaps.isEmpty() ? "Gaps" : "Gaps (" + gaps.size() + ")");
        if (gaps.isEmpty()) {
            showHint(editor.preview().isPresent() ? "No gaps." : "The drawing is not chained yet.");
        }
    }

    @Override
    protected void clear() {
        gaps = List.of();
        setPartName("Gaps");
    }
}
