package org.sinterbench.ui.machine;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;

/** The emergency stop in the main tool bar, which every perspective shows. */
public final class StopButton extends WorkbenchWindowControlContribution {
    static final String LABEL = "STOP (F12)";

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        Operation.EMERGENCY_STOP
                .button(holder, LABEL, "emergency-stop")
                .setToolTipText("Emergency stop: switches the laser off, halts the machine and disconnects");
        return holder;
    }
}
