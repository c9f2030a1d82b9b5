package org.sinterbench.core.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        InputException error = assertThrows(
                InputException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + ": cannot be written: No space left on device", error.getMessage());
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    }

    @Test
    void aProtectedFileIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertTrue(file.toFile().setReadOnly());
        assertEquals(
                file + ": cannot be written: permission denied",
                assertThrows(InputException.class, () -> AtomicFile.writeText(file, out -> out.write("new")))
                        .getMessage());
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "old");
        AtomicFile.writeText(Files.createSymbolicLink(folder.resolve("link.txt"), real), out -> out.write("new"));
        assertEquals("new", Files.readString(real));
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("none/a.txt");
        assertEquals(
                file + ": cannot be written: no such folder",
                assertThrows(InputException.class, () -> AtomicFile.writeText(file, out -> out.write("x")))
                        .getMessage());
    }
}
