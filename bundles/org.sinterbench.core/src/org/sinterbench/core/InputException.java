package org.sinterbench.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message is for the user and is complete: file, place and cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault of a whole file. */
    public static InputException in(Path file, String cause) {
        return new InputException(file + ": " + cause);
    }

    /** A fault at a place such as {@code line 12}, {@code byte 84} or {@code facet 7}. */
    public static InputException at(Path file, String place, String cause) {
        return new InputException(file + ", " + place + ": " + cause);
    }

    /** A file that the system would not let us read. */
    public static InputException unreadable(Path file, IOException cause) {
        return new InputException(file + ": cannot be read: " + reason(file, cause, "no such file"), cause);
    }

    /** Refuses a folder, a pipe or a device, for readers that open a file more than once. A missing file passes. */
    public static void requireRegularFile(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw unreadable(file, new IOException("it is not a regular file"));
        }
    }

    /** A file that the system would not let us write. */
    public static InputException unwritable(Path file, IOException cause) {
        return new InputException(file + ": cannot be written: " + reason(file, cause, "no such folder"), cause);
    }

    private static String reason(Path file, IOException cause, String whenMissing) {
        if (Files.isDirectory(file)) {
            return "it is a folder";
        }
        if (cause instanceof NoSuchFileException) {
            return whenMissing;
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
