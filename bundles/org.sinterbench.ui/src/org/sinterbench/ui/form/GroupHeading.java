package org.sinterbench.ui.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.ui.TextStyle;

/** A group's title, which folds it on a click, Space or Enter. A label could not take the focus. */
final class GroupHeading extends Canvas {
    private static final int MARGIN = 1;

    private final String title;
    private boolean folded;

    GroupHeading(Composite parent, String title, Runnable toggle) {
        super(parent, SWT.NONE);
        this.title = title;
        TextStyle.HEADING.on(this);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = title));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.MouseDown, event -> toggle.run());
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.SPACE || event.character == SWT.CR) {
                toggle.run();
            }
        });
    }

    void setFolded(boolean isFolded) {
        folded = isFolded;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        Point size = gc.stringExtent(text());
        gc.dispose();
        return new Point(widthHint == SWT.DEFAULT ? size.x + 2 * MARGIN : widthHint, size.y + 2 * MARGIN);
    }

    private String text() {
        return (folded ? "\u25B8 " : "\u25BE ") + title;
    }

    private void paint(GC gc) {
        gc.setForeground(getParent().getForeground());
        gc.drawString(text(), MARGIN, MARGIN, true);
        if (isFocusControl()) {
            gc.drawFocus(0, 0, getSize().x, getSize().y);
        }
    }
}
