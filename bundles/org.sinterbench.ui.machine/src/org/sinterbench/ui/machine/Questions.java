package org.sinterbench.ui.machine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Consent;
import org.sinterbench.ui.Workbenches;

/** Dialogs whose default is always to do nothing. */
final class Questions {
    private Questions() {}

    /** Returns the index of the answer that was chosen, or -1 for Cancel. */
    static int ask(String title, String text, String... answers) {
        String[] buttons =
                Stream.concat(Stream.of("Cancel"), Stream.of(answers)).toArray(String[]::new);
        int chosen = new MessageDialog(
                        Workbenches.shell(), title, null, text.replace("&", "&&"), MessageDialog.WARNING, 0, buttons)
                .open();
        return Math.max(-1, chosen - 1);
    }

    /** Asks for the arming of a real machine. The simulator needs none. */
    static Optional<Consent> arm(Bench bench, String plan, List<String> warnings) {
        if (bench.isSimulated()) {
            return Optional.of(Consent.NONE);
        }
        String text = Stream.of(
                        List.of(plan + " The back end " + bench.backendId() + " drives a real machine."),
                        warnings,
                        List.of("Close the guards, and check the hardware interlock. F12 is the emergency stop."))
                .flatMap(List::stream)
                .collect(Collectors.joining("\n\n"));
        return ask("Arm the Machine", text, "Arm and Start") == 0 ? Optional.of(Consent.ARMED) : Optional.empty();
    }
}
