package org.sinterbench.core.json;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;
import org.sinterbench.testing.Mutations;

class StoredFormatTest {
    private static final StoredFormat FORMAT = new StoredFormat("sample", 2);

    @TempDir
    Path folder;

    private Json sample() {
        return FORMAT.create()
                .put("name", "a\"\n\u00E9")
                .put("point", new double[] {0.1, -2e-9})
                .putChildren("items", List.of(new Json().put("on", true)));
    }

    @Test
    void aDocumentReadsBack() {
        Path file = folder.resolve("a.json");
        FORMAT.write(file, sample());
        Json read = new StoredFormat("sample", 3).read(file);
        assertEquals("a\"\n\u00E9", read.text("name"));
        assertArrayEquals(new double[] {0.1, -2e-9}, read.numbers("point", 2));
        assertTrue(read.children("items").get(0).flag("on"));
        assertEquals(
                file + ", entry items[0].size: it is missing",
                assertThrows(
                                InputException.class,
                                () -> read.children("items").get(0).number("size"))
                        .getMessage());
    }

    @Test
    void otherFormatsAndLaterVersionsAreRefused() {
        Path file = folder.resolve("a.json");
        FORMAT.write(file, sample());
        assertThrows(InputException.class, () -> new StoredFormat("other", 2).read(file));
        assertTrue(assertThrows(InputException.class, () -> new StoredFormat("sample", 1).read(file))
                .getMessage()
                .contains("newer Sinterbench"));
    }

    @Test
    void whatIsWrittenCanBeReadUpToTheLastCharacter() {
        Path file = folder.resolve("a.json");
        int room = StoredFormat.MAX_LENGTH
                - 1
                - FORMAT.create().put("text", "").indented().length();
        FORMAT.write(file, FORMAT.create().put("text", "x".repeat(room)));
        assertThrows(
                InputException.class, () -> FORMAT.write(file, FORMAT.create().put("text", "x".repeat(room + 1))));
        assertEquals(room, FORMAT.read(file).text("text").length());
    }

    @Test
    void deepNestingAndRepeatedKeysAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> Json.parse(folder, "[".repeat(100_000)))
                .getMessage()
                .contains("deeper"));
        assertTrue(assertThrows(InputException.class, () -> Json.parse(folder, "{\"a\":1,\n\"a\":2}"))
                .getMessage()
                .endsWith("line 2: \"a\" is given twice"));
    }

    @Test
    void damageGivesAResultOrOurError() throws IOException {
        Mutations.check(
                sample().indented().getBytes(StandardCharsets.UTF_8),
                folder.resolve("a.json"),
                500,
                file -> FORMAT.read(file).numbers("point", 2));
    }
}
