package org.sinterbench.core.json;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The two entries by which a stored file names another: relative, so that both can move together, and absolute. */
public record FileLink(String relativeKey, String absoluteKey) {
    /** Adds the entries to {@code stored}, which will be written to {@code document}, and returns it. */
    public Json put(Json stored, Path document, Path target) {
        Path folder = document.toAbsolutePath().normalize().getParent();
        Path absolute = target.toAbsolutePath().normalize();
        Path relative = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return stored.put(relativeKey, relative.toString().replace(File.separatorChar, '/'))
                .put(absoluteKey, absolute.toString());
    }

    /** Returns the absolute path if only that exists, and else the relative one, resolved. */
    public Path find(Json stored, Path document) {
        try {
            Path beside = document.toAbsolutePath()
                    .resolveSibling(stored.text(relativeKey))
                    .normalize();
            Path lastSeen = Path.of(stored.text(absoluteKey));
            return !Files.exists(beside) && Files.exists(lastSeen) ? lastSeen : beside;
        } catch (InvalidPathException e) {
            throw stored.error(relativeKey, "it is not a file name");
        }
    }
}
