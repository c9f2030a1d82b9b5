package org.sinterbench.core.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.sinterbench.core.InputException;

/** Where Sinterbench is installed, and where it keeps a user's things. The folders may not exist yet. */
public final class Folders {
    private Folders() {}

    /** The property {@code sinterbench.user}, else the variable {@code SINTERBENCH_USER}, else ~/.sinterbench. */
    public static Path user() {
        String chosen = System.getProperty("sinterbench.user", System.getenv("SINTERBENCH_USER"));
        return chosen == null || chosen.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".sinterbench")
                : Path.of(chosen);
    }

    /** Makes the folders that a file of ours is to lie in, or throws {@link InputException} naming the file. */
    public static void createFor(Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        }
    }

    /** The property {@code sinterbench.install}, which the start scripts set. It may be read-only. */
    public static Optional<Path> install() {
        return Optional.ofNullable(System.getProperty("sinterbench.install")).map(Path::of);
    }
}
