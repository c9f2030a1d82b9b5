package org.sinterbench.ui.document;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's time and size when it was read or written, which tell whether another program has written it since. */
record FileStamp(Path file, long modified, long size) {
    static FileStamp of(Path file) {
        File present = file.toFile();
        return new FileStamp(file, present.lastModified(), present.length());
    }

    /** A file that has gone holds nothing to lose, and so does not count. */
    boolean hasChanged() {
        return Files.exists(file) && !equals(of(file));
    }
}
