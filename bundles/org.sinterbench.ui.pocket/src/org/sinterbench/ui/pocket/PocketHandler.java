package org.sinterbench.ui.pocket;

import org.sinterbench.ui.document.DocumentHandler;

/** Runs the commands of the Pocket menu. */
public final class PocketHandler extends DocumentHandler<PocketEditor> {
    public PocketHandler() {
        super(PocketEditor.class);
    }

    @Override
    protected void run(String action, PocketEditor editor) {
        switch (action) {
            case "offset" -> editor.setMode(Mode.OFFSET);
            case "stages" -> editor.setMode(Mode.STAGES);
            case "toolpath" -> editor.setMode(Mode.TOOLPATH);
            case "closeGap" -> editor.closeNarrowestGap();
            case "reload" -> editor.reload();
            default -> throw new IllegalArgumentException("no action " + action);
        }
    }
}
