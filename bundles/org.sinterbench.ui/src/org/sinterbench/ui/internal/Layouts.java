package org.sinterbench.ui.internal;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Helps with grid layouts. */
public final class Layouts {
    private Layouts() {}

    /** Shows a control that has grid data, or hides it and gives its room away. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }
}
