package org.sinterbench.ui.machine;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;

/**
 * The emergency stop in the main tool bar, which every perspective shows. A modal dialog blocks that button but not its
 * own windows, so while the machine works under a dialog, a twin in such a window covers the button.
 */
public final class StopButton extends WorkbenchWindowControlContribution {
    static final String LABEL = "STOP (F12)";
    private static final int MODAL = SWT.PRIMARY_MODAL | SWT.APPLICATION_MODAL | SWT.SYSTEM_MODAL;

    private Shell twin;

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        addButton(holder);
        // The cockpit's timer also fires while a dialog is opening, when a new window would shift that dialog's focus.
        Cockpit.get().follow(holder, () -> holder.getDisplay().asyncExec(() -> placeTwin(holder)));
        return holder;
    }

    private static void addButton(Composite holder) {
        holder.setLayout(new FillLayout());
        Operation.EMERGENCY_STOP
                .button(holder, LABEL, "emergency-stop")
                .setToolTipText("Emergency stop: switches the laser off, halts the machine and disconnects");
    }

    private void placeTwin(Control original) {
        if (original.isDisposed()) {
            return;
        }
        Composite owner = twin == null || twin.isDisposed() ? null : twin.getParent();
        Shell dialog = Cockpit.get().isWorking() ? blockingDialog(original.getDisplay(), owner) : null;
        if (dialog == owner) {
            return;
        }
        if (owner != null) {
            twin.dispose();
        }
        if (dialog != null) {
            twin = new Shell(dialog, SWT.NO_TRIM | SWT.TOOL | SWT.NO_FOCUS);
            addButton(twin);
            twin.setBounds(original.getDisplay().map(original.getParent(), null, original.getBounds()));
            twin.setVisible(true);
        }
    }

    /** Of several modal dialogs, the active one blocks the others. Returns null if there is none. */
    private static Shell blockingDialog(Display display, Composite known) {
        return Arrays.stream(display.getShells())
                .filter(shell -> (shell.getStyle() & MODAL) != 0 && shell.isVisible())
                .max(Comparator.comparing((Shell shell) -> shell == display.getActiveShell())
                        .thenComparing(shell -> shell == known))
                .orElse(null);
    }
}
