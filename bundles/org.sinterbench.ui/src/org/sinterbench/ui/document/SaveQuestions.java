package org.sinterbench.ui.document;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ISaveablePart2;
import org.sinterbench.ui.Workbenches;

/** What an editor asks before unsaved work, or another program's, could be lost. */
final class SaveQuestions {
    private SaveQuestions() {}

    /** Returns the answer as {@link ISaveablePart2#promptToSaveOnClose} does. */
    static int onClose(String question) {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION_WITH_CANCEL,
                Workbenches.shell(),
                "Unsaved Work",
                question,
                SWT.NONE,
                "&Save",
                "Do&n't Save",
                "Cancel");
        return switch (answer) {
            case 0 -> ISaveablePart2.YES;
            case 1 -> ISaveablePart2.NO;
            default -> ISaveablePart2.CANCEL;
        };
    }

    static boolean mayReplaceChanged(Path file) {
        String text =
                file + " has been changed by another program. Saving would replace those changes; Save As keeps both.";
        return MessageDialog.open(
                        MessageDialog.WARNING, Workbenches.shell(), "Save", text, SWT.NONE, "Cancel", "Replace")
                == 1;
    }
}
