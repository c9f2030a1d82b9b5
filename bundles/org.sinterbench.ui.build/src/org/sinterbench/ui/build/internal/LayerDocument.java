package org.sinterbench.ui.build.internal;

import org.sinterbench.ui.build.JobSource;

/** An editor whose layers the slice, scan and statistics views show. */
interface LayerDocument extends JobSource {
    LayerState layers();

    /** Shows a layer that the user asked for. */
    default void goTo(int layer) {
        layers().select(layer);
    }

    @Override
    default int currentLayer() {
        return layers().index();
    }
}
