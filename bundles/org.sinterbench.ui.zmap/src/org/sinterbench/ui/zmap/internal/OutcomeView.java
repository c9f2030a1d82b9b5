package org.sinterbench.ui.zmap.internal;

import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.zmap.SimplifySettings;

/** A view of one method's result. */
abstract class OutcomeView extends DocumentView<ZmapEditor> {
    private Outcome shown;

    OutcomeView(String subject) {
        super(ZmapEditor.class, "Open a height grid to see " + subject + ".");
    }

    /** Shows a result; {@code newGrid} says whether the last one was of another grid. */
    abstract void show(Outcome outcome, boolean newGrid);

    SimplifySettings.Method method(ZmapEditor editor) {
        return editor.method();
    }

    @Override
    protected final void refresh(ZmapEditor editor) {
        Outcome outcome = editor.outcome(method(editor)).orElse(null);
        if (outcome == null) {
            showHint(editor.waitingMessage(method(editor)));
        } else if (outcome != shown) {
            show(outcome, shown == null || shown.grid() != outcome.grid());
            shown = outcome;
        }
    }

    @Override
    protected final void clear() {
        shown = null;
    }
}
