package org.sinterbench.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Lays out a column, such as a picture with a bar under it. */
public final class Layouts {
    private Layouts() {}

    /** Makes a column without margins or gaps. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** Makes a row across a column, for this many controls. */
    public static Composite bar(Composite column, int controls) {
        Composite bar = wide(new Composite(column, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(controls).margins(6, 2).applyTo(bar);
        return bar;
    }

    /** Gives a control the width that is left in its grid, whatever it holds. */
    public static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Gives a control all the room that is left in its grid. */
    public static <C extends Control> C filling(C control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(control);
        return control;
    }

    /** Shows a control that has grid data, or hides it and gives its room away at the next layout. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }
}
