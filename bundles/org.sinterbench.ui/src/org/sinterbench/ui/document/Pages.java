package org.sinterbench.ui.document;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;

/** Shows either a part's content or a sentence that says why there is none. */
final class Pages extends Composite {
    final Composite content;
    private final StackLayout stack = new StackLayout();
    private final Composite notice;
    private final Label text;
    private final Button button;
    private Runnable action;

    Pages(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(stack);
        content = new Composite(this, SWT.NONE);
        content.setLayout(new FillLayout());
        notice = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(notice);
        text = TextStyle.MUTED.on(new Label(notice, SWT.WRAP | SWT.CENTER));
        button = new Button(notice, SWT.PUSH);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.TOP)
                .grab(true, true)
                .applyTo(button);
    }

    void showContent() {
        if (stack.topControl != content) {
            stack.topControl = content;
            layout(true, true);
        }
    }

    /** The action, and with it the button, may be null. */
    void showNotice(TextStyle style, String message, String actionLabel, Runnable onAction) {
        action = onAction;
        style.on(text).setText(LegacyActionTools.escapeMnemonics(message));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, action == null ? SWT.CENTER : SWT.BOTTOM)
                .grab(true, true)
                .hint(1, SWT.DEFAULT)
                .applyTo(text);
        button.setText(action == null ? "" : actionLabel);
        Layouts.setShown(button, action != null);
        stack.topControl = notice;
        layout(true, true);
    }

    @Override
    public boolean setFocus() {
        return stack.topControl == content && content.setFocus() || forceFocus();
    }
}
