package org.sinterbench.ui.build.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The keys that step through layers, the same in every view of them. */
final class LayerKeys {
    static final int PAGE = 10;

    private LayerKeys() {}

    static void bind(Control control, Supplier<Optional<LayerDocument>> document) {
        control.addListener(SWT.KeyDown, event -> document.get().ifPresent(target -> {
            int layer = target.currentLayer();
            int wanted =
                    switch (event.keyCode) {
                        case SWT.ARROW_UP -> layer + 1;
                        case SWT.ARROW_DOWN -> layer - 1;
                        case SWT.PAGE_UP -> layer + PAGE;
                        case SWT.PAGE_DOWN -> layer - PAGE;
                        case SWT.HOME -> 0;
                        case SWT.END -> Integer.MAX_VALUE;
                        default -> layer;
                    };
            if (wanted != layer) {
                event.doit = false;
                target.goTo(wanted);
            }
        }));
    }
}
