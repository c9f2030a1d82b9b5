package org.sinterbench.ui.machine;

import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Layouts;

/** Small helpers of the views. */
final class Controls {
    private Controls() {}

    /** The label or the icon may be "". */
    static Button button(Composite parent, String label, String icon, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        if (!icon.isEmpty()) {
            button.setImage(Icons.image(icon));
        }
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A row of controls that wraps, in a parent with a grid layout. */
    static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).center(true).applyTo(row);
        return Layouts.wide(row);
    }

    static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(4, 4).applyTo(column);
        return column;
    }

    static void show(Label label, String text) {
        String literal = text.replace("&", "&&");
        if (!label.getText().equals(literal)) {
            label.setText(literal);
        }
    }

    /** Shows a text whose height may change, and takes no room while it is "". */
    static void showParagraph(Label label, String text) {
        GridData place = (GridData) label.getLayoutData();
        if (!label.getText().equals(text.replace("&", "&&")) || place.exclude != text.isEmpty()) {
            show(label, text);
            Layouts.setShown(label, !text.isEmpty());
            label.requestLayout();
        }
    }

    /** Drops a menu of choices from a button. */
    static void offer(Control button, Map<String, Runnable> choices, String ifNone) {
        Menu menu = new Menu(button);
        (choices.isEmpty() ? Map.<String, Runnable>of(ifNone, () -> {}) : choices).forEach((label, action) -> {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(label);
            item.setEnabled(!choices.isEmpty());
            item.addListener(SWT.Selection, event -> action.run());
        });
        if (button.getMenu() != null) {
            button.getMenu().dispose();
        }
        button.setMenu(menu);
        menu.setLocation(button.toDisplay(0, button.getSize().y));
        menu.setVisible(true);
    }
}
