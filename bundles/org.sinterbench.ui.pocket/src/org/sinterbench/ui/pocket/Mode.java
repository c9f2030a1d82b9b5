package org.sinterbench.ui.pocket;

/** What the editor shows over the drawing. */
enum Mode {
    OFFSET("Offset"),
    STAGES("Stages"),
    TOOLPATH("Tool path");

    final String label;

    Mode(String label) {
        this.label = label;
    }
}
