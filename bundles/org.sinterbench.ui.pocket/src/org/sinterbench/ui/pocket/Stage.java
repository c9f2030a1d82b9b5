package org.sinterbench.ui.pocket;

/** A step of the offset that can be shown or hidden. */
enum Stage {
    RAW("Raw"),
    SPLIT("Split"),
    DISCARDED("Discarded"),
    KEPT("Kept");

    final String label;

    Stage(String label) {
        this.label = label;
    }
}
