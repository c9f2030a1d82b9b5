package org.sinterbench.ui.internal;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.sinterbench.ui.Workbenches;

/**
 * Keeps the keys alive, the emergency stop's among them. GTK drops the focus when its control is disabled or moves to
 * another parent, SWT tells no one, and a window without a focus control gets no key events.
 */
final class FocusKeeper {
    private static final int CHECK_MS = 100;

    private FocusKeeper() {}

    /** Watches a window until it closes. */
    static void watch(Shell window) {
        if (window.isDisposed()) {
            return;
        }
        Display display = window.getDisplay();
        display.timerExec(CHECK_MS, () -> watch(window));
        if (display.getActiveShell() == window && display.getFocusControl() == null) {
            window.forceFocus();
            Workbenches.page().map(IWorkbenchPage::getActivePart).ifPresent(IWorkbenchPart::setFocus);
        }
    }
}
