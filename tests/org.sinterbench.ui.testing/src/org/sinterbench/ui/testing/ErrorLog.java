package org.sinterbench.ui.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.Platform;

/** Checks the workbench's log. */
public final class ErrorLog {
    private ErrorLog() {}

    /** Fails if an error or a warning has been logged since the workbench started. */
    public static void assertEmpty() {
        Path file = Platform.getLogFileLocation().toPath();
        String log = assertDoesNotThrow(() -> Files.exists(file) ? Files.readString(file) : "");
        String session = log.substring(Math.max(0, log.lastIndexOf("!SESSION")));
        assertFalse(
                Pattern.compile("^!ENTRY \\S+ [24] ", Pattern.MULTILINE)
                        .matcher(session)
                        .find(),
                session);
    }
}
