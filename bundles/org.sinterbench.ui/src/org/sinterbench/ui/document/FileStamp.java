package org.sinterbench.ui.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.sinterbench.ui.Workbenches;

/** A file's time and size when it was read or written, which tell whether another program has written it since. */
record FileStamp(Path file, long modified, long size) {
    static FileStamp of(Path file) {
        File present = file.toFile();
        return new FileStamp(file, present.lastModified(), present.length());
    }

    /** Asks the user if the file has changed. One that has gone holds nothing to lose. */
    boolean mayReplace() {
        return !Files.exists(file)
                || equals(of(file))
                || MessageDialog.open(
                                MessageDialog.WARNING,
                                Workbenches.shell(),
                                "Save",
                                file + " has been changed by another program. Saving would replace "
                                        + "those changes; Save As keeps both.",
                                SWT.NONE,
                                "Cancel",
                                "Replace")
                        == 1;
    }
}
