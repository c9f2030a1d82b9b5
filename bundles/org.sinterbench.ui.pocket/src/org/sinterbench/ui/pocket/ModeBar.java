package org.sinterbench.ui.pocket;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.ui.Layouts;

/** The buttons above the picture: a mode and, with the stages, which of them are shown. */
final class ModeBar {
    private final Map<Mode, Button> modes = new EnumMap<>(Mode.class);
    private final Map<Stage, Button> stages = new EnumMap<>(Stage.class);
    private Mode mode;

    ModeBar(Composite parent, Runnable listener) {
        Composite bar = Layouts.bar(parent, Mode.values().length + Stage.values().length);
        for (Mode each : Mode.values()) {
            Button button = new Button(bar, SWT.TOGGLE);
            button.setText(each.label);
            button.addListener(SWT.Selection, event -> {
                select(each);
                listener.run();
            });
            modes.put(each, button);
        }
        for (Stage stage : Stage.values()) {
            Button button = new Button(bar, SWT.CHECK);
            button.setText(stage.label);
            button.setSelection(true);
            button.addListener(SWT.Selection, event -> listener.run());
            stages.put(stage, button);
        }
        select(Mode.OFFSET);
    }

    Mode mode() {
        return mode;
    }

    Set<Stage> stages() {
        return stages.keySet().stream()
                .filter(stage -> stages.get(stage).getSelection())
                .collect(Collectors.toSet());
    }

    /** Does not tell the listener. */
    void select(Mode next) {
        mode = next;
        modes.forEach((each, button) -> button.setSelection(each == next));
        stages.values().forEach(button -> button.setVisible(next == Mode.STAGES));
    }
}
