package org.sinterbench.ui.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;

/** Quiet notices above an editor, each with an optional action and a button that dismisses it. */
public final class Banner extends Composite {
    private static final int MAX_SHOWN_WARNINGS = 2;
    private static final int MAX_LISTED_WARNINGS = 25;

    private final Map<String, Composite> rows = new HashMap<>();

    Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 1).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(this);
    }

    /** Shows a notice, in place of any earlier one on the same topic. */
    public void show(String topic, String message) {
        show(topic, message, null, null);
    }

    /** Shows a notice with a button, which dismisses it and runs the action. */
    public void show(String topic, String message, String actionLabel, Runnable action) {
        show("warning", topic, message, actionLabel, action);
    }

    /** Like {@link #show(String, String)}, for news that is no warning. */
    public void inform(String topic, String message) {
        show("info", topic, message, null, null);
    }

    private void show(String icon, String topic, String message, String actionLabel, Runnable action) {
        Optional.ofNullable(rows.get(topic)).ifPresent(Composite::dispose);
        Composite row = TextStyle.BANNER.on(new Composite(this, SWT.NONE));
        rows.put(topic, row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults()
                .numColumns(action == null ? 3 : 4)
                .margins(6, 3)
                .applyTo(row);
        TextStyle.BANNER.on(new Label(row, SWT.NONE)).setImage(Icons.image(icon));
        Layouts.wide(TextStyle.BANNER.label(row, message));
        if (action != null) {
            Button button = new Button(row, SWT.PUSH);
            button.setText(actionLabel);
            button.addListener(SWT.Selection, event -> {
                hide(topic);
                action.run();
            });
        }
        ToolItem close = new ToolItem(TextStyle.BANNER.on(new ToolBar(row, SWT.FLAT)), SWT.PUSH);
        close.setImage(Icons.image("close"));
        close.setToolTipText("Dismiss");
        close.addListener(SWT.Selection, event -> hide(topic));
        arrange();
    }

    /** Shows the first warnings and a button for more. With none, it hides the topic. */
    public void showWarnings(String topic, List<String> warnings) {
        if (warnings.isEmpty()) {
            hide(topic);
        } else if (warnings.size() <= MAX_SHOWN_WARNINGS) {
            show(topic, String.join("\n", warnings));
        } else {
            int listed = Math.min(warnings.size(), MAX_LISTED_WARNINGS);
            String all = String.join("\n", warnings.subList(0, listed))
                    + (listed < warnings.size() ? "\nAnd " + (warnings.size() - listed) + " more." : "");
            show(
                    topic,
                    warnings.get(0),
                    (warnings.size() - 1) + " More...",
                    () -> MessageDialog.openWarning(getShell(), "Warnings", all));
        }
    }

    public void hide(String topic) {
        if (rows.containsKey(topic)) {
            rows.remove(topic).dispose();
            arrange();
        }
    }

    private void arrange() {
        Layouts.setShown(this, !rows.isEmpty());
        getParent().layout(true, true);
    }
}
