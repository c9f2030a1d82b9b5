package org.sinterbench.ui.document;

import java.nio.file.Path;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;

/**
 * An entry of File &gt; Export.
 *
 * @param label such as "Common Layer Interface, binary"
 * @param extension without the dot
 */
public record Export(String label, String extension, Task task) {
    /** Writes the file, off the UI thread, from a model that was captured when the export was offered. */
    @FunctionalInterface
    public interface Task {
        void write(Path file, Progress progress, Warnings warnings);
    }
}
