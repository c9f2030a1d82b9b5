package org.sinterbench.pocket.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.FileNames;

/** What the formats of this package have in common. */
public sealed interface FileFormat permits OffsetFormat, ToolpathFormat {
    /** The constant's name, which is the extension in capitals. */
    String name();

    /** A name for people. */
    String label();

    /** Without the dot. */
    default String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the format with a file's extension, or throws {@link InputException}. */
    static <F extends FileFormat> F pick(List<F> formats, Path file) {
        return formats.stream()
                .filter(format -> format.extension().equals(FileNames.extension(file)))
                .findFirst()
                .orElseThrow(() -> InputException.in(
                        file,
                        "the name must end in one of "
                                + formats.stream()
                                        .map(format -> "." + format.extension())
                                        .collect(Collectors.joining(", "))));
    }
}
