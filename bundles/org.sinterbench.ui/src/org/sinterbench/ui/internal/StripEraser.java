package org.sinterbench.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;

/** At 200% scale, GTK leaves strips of a closed dialog or tooltip on the window, over the stop button too. */
final class StripEraser {
    /** Long enough for a tooltip to go. */
    private static final int DELAY_MS = 300;

    private StripEraser() {}

    static void watch(Shell window) {
        Runnable redraw = () -> {
            if (!window.isDisposed()) {
                Point size = window.getSize();
                window.redraw(0, 0, size.x, size.y, true);
            }
        };
        window.addListener(SWT.Activate, event -> redraw.run());
        window.getDisplay().addFilter(SWT.MouseExit, event -> {
            if (!window.isDisposed()
                    && SWT.getPlatform().equals("gtk")
                    && window.getMonitor().getZoom() > 100) {
                event.display.timerExec(DELAY_MS, redraw);
            }
        });
    }
}
