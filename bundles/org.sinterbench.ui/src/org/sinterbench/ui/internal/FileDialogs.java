package org.sinterbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.ui.Workbenches;

/** The system's file dialogs, starting in the folder last used. */
public final class FileDialogs {
    private static final String FOLDER = "folder";

    private FileDialogs() {}

    public static List<Path> open(String title, List<String> extensions, int style) {
        FileDialog dialog = create(title, SWT.OPEN | style);
        String patterns = extensions.stream()
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        dialog.setFilterNames(new String[] {String.join(", ", extensions), "All files"});
        if (dialog.open() == null) {
            return List.of();
        }
        Settings.node().put(FOLDER, dialog.getFilterPath());
        return Arrays.stream(dialog.getFileNames())
                .map(Path.of(dialog.getFilterPath())::resolve)
                .toList();
    }

    public static Optional<Path> save(String title, String stem, String extension) {
        FileDialog dialog = create(title, SWT.SAVE);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(stem + "." + extension);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Settings.node().put(FOLDER, dialog.getFilterPath());
        if (FileNames.extension(Path.of(chosen)).equals(extension)) {
            return Optional.of(Path.of(chosen));
        }
        // The dialog has asked about the name as typed, not about this one.
        return Optional.of(Path.of(chosen + "." + extension)).filter(file -> mayReplace(title, file));
    }

    /** Asks whether a file may be replaced, if it exists. */
    public static boolean mayReplace(String title, Path file) {
        return !Files.exists(file)
                || MessageDialog.openQuestion(Workbenches.shell(), title, file + " exists. Replace it?");
    }

    private static FileDialog create(String title, int style) {
        FileDialog dialog = new FileDialog(Workbenches.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(Settings.node().get(FOLDER, System.getProperty("user.dir")));
        return dialog;
    }
}
