package org.sinterbench.ui.document;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sinterbench.core.InputException;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;

/**
 * Runs a tool's commands on the active editor. The last word of a command's id names its action.
 *
 * @param <E> the tool's editor
 */
public abstract class DocumentHandler<E extends DocumentEditor<?>> extends AbstractHandler {
    private final Class<E> type;

    protected DocumentHandler(Class<E> type) {
        this.type = type;
    }

    /** Acts on a loaded editor. An {@link InputException} is shown to the user. */
    protected abstract void run(String action, E editor);

    /** Runs an action that needs no editor, such as making a file, and returns whether this is one. */
    protected boolean runAlone(String action) {
        return false;
    }

    @Override
    public final Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        String action = id.substring(id.lastIndexOf('.') + 1);
        try {
            if (!runAlone(action)) {
                Workbenches.activeEditor(type)
                        .filter(DocumentEditor::isLoaded)
                        .ifPresent(editor -> run(action, editor));
            }
        } catch (InputException e) {
            Tasks.showError("Sinterbench", e.getMessage());
        }
        return null;
    }
}
