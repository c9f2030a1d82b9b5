package org.sinterbench.ui;

import java.util.Locale;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The looks that the light and dark themes give to a control. Colours set directly would be overridden by them. */
public enum TextStyle {
    PLAIN,
    MUTED,
    HEADING,
    TITLE,
    ERROR,
    BANNER;

    /** Styles a control and returns it. */
    public <C extends Control> C on(C control) {
        control.setData("org.eclipse.e4.ui.css.CssClassName", name().toLowerCase(Locale.ROOT));
        if (this == HEADING) {
            control.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        } else if (this == TITLE) {
            FontDescriptor large = JFaceResources.getDialogFontDescriptor().increaseHeight(10);
            control.setFont(JFaceResources.getResources().create(large));
        }
        control.reskin(SWT.NONE);
        return control;
    }

    /** Makes a label that wraps, and shows an ampersand as it is. */
    public Label label(Composite parent, String text) {
        Label label = on(new Label(parent, SWT.WRAP));
        label.setText(LegacyActionTools.escapeMnemonics(text));
        return label;
    }
}
