package org.sinterbench.ui.pocket;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.sinterbench.ui.Workbenches;

/** Runs the commands of the Pocket menu. The last word of a command's id names its action. */
public final class PocketHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        Workbenches.activeEditor(PocketEditor.class)
                .filter(PocketEditor::isLoaded)
                .ifPresent(editor -> {
                    switch (id.substring(id.lastIndexOf('.') + 1)) {
                        case "offset" -> editor.setMode(Mode.OFFSET);
                        case "stages" -> editor.setMode(Mode.STAGES);
                        case "toolpath" -> editor.setMode(Mode.TOOLPATH);
                        case "closeGap" -> editor.closeNarrowestGap();
                        case "reload" -> editor.reload();
                        default -> throw new IllegalArgumentException("no action for " + id);
                    }
                });
        return null;
    }
}
