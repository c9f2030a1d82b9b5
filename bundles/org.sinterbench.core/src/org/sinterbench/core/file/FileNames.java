package org.sinterbench.core.file;

import java.nio.file.Path;
import java.util.Locale;

/** Parts of file names. */
public final class FileNames {
    private FileNames() {}

    /** Returns the text after the last dot in lower case, or "" if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Returns the name without folder and extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }
}
