package org.sinterbench.ui.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Button;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Consent;
import org.sinterbench.ui.Workbenches;

/** Dialogs whose default is always to do nothing. */
final class Questions {
    private Questions() {}

    static boolean confirm(String title, String text, String yes) {
        return ask(title, text, yes) == 0;
    }

    /** Returns the index of the answer that was chosen, or -1 for Cancel. */
    static int ask(String title, String text, String... answers) {
        String[] buttons =
                Stream.concat(Stream.of("Cancel"), Stream.of(answers)).toArray(String[]::new);
        MessageDialog dialog = new MessageDialog(
                Workbenches.shell(), title, null, text.replace("&", "&&"), MessageDialog.WARNING, 0, buttons);
        dialog.create();
        // Enter presses the focused button, and on GTK which one that is depends on how soon the window becomes active.
        Button cancel = dialog.getShell().getDefaultButton();
        cancel.getDisplay().asyncExec(() -> {
            if (!cancel.isDisposed()) {
                cancel.setFocus();
            }
        });
        return Math.max(-1, dialog.open() - 1);
    }

    /** Asks for the arming of a real machine. The simulator needs none. */
    static Optional<Consent> arm(Bench bench, MachineProfile profile, String plan, List<String> warnings) {
        if (bench.isSimulated()) {
            return Optional.of(Consent.NONE);
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(plan + " The back end " + bench.backendId() + " drives a real machine.");
        if (isDefault(profile)) {
            paragraphs.add("The machine profile is the default one: its laser "
                    + "power, limits and field correction may not be this bench's.");
        }
        paragraphs.addAll(warnings);
        paragraphs.add("Close the guards, and check the hardware interlock. F12 is the emergency stop.");
        String text = String.join("\n\n", paragraphs);
        return confirm("Arm the Machine", text, "Arm and Start") ? Optional.of(Consent.ARMED) : Optional.empty();
    }

    private static boolean isDefault(MachineProfile profile) {
        List<Parameter<?>> declared = ParameterGroup.flatten(MachineProfile.GROUPS);
        return profile.values()
                .explicit(declared)
                .equals(MachineProfile.DEFAULT.values().explicit(declared));
    }
}
