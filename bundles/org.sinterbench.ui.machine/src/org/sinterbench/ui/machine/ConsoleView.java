package org.sinterbench.ui.machine;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.Workbenches;

/** What passes over the connection, and a field for lines that cannot light the laser. */
public final class ConsoleView extends CockpitView {
    static final String ID = "org.sinterbench.ui.machine.console";

    private static final int MARGIN = 4;

    private final List<String> history = new ArrayList<>();
    private StyledText traffic;
    private Text entry;
    private long shownVersion = -1;
    private int recalled;

    @Override
    void createContent(Composite parent) {
        Composite column = Controls.column(parent);
        traffic = Layouts.filling(
                new StyledText(column, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
        traffic.setFont(JFaceResources.getTextFont());
        traffic.setLeftMargin(MARGIN);
        entry = Layouts.wide(new Text(column, SWT.SINGLE | SWT.BORDER));
        entry.setMessage("G-code to send, with the laser off");
        entry.addListener(SWT.DefaultSelection, event -> send());
        entry.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                recall(event.keyCode == SWT.ARROW_UP ? -1 : 1);
                event.doit = false;
            }
        });
    }

    private void send() {
        String line = entry.getText();
        if (!line.isBlank() && cockpit.isFree()) {
            history.add(line);
            recalled = history.size();
            entry.setText("");
            cockpit.byHand((machine, bench) -> machine.send(bench, line));
        } else if (!line.isBlank()) {
            Workbenches.status("The machine is busy. Lines are sent only while it is idle.");
        }
    }

    private void recall(int direction) {
        recalled = Math.max(0, Math.min(history.size(), recalled + direction));
        entry.setText(recalled < history.size() ? history.get(recalled) : "");
        entry.setSelection(entry.getCharCount());
    }

    @Override
    void refresh() {
        entry.setEnabled(cockpit.isConnected());
        long version = cockpit.monitor().consoleVersion();
        // Text that is being selected stays put, so that it can be copied.
        if (version != shownVersion
                && traffic.isVisible()
                && !(traffic.isFocusControl() && traffic.getSelectionCount() > 0)) {
            shownVersion = version;
            traffic.setText(
                    version == 0
                            ? "Lines to and from the controller show here."
                            : String.join("\n", cockpit.monitor().console()));
            traffic.setSelection(traffic.getCharCount());
        }
    }

    @Override
    public void setFocus() {
        if (!entry.setFocus()) {
            traffic.setFocus();
        }
    }
}
