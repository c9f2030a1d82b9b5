package org.sinterbench.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;

class LineReaderTest {
    private static final List<String> LINES = List.of("solid St\u00FCck", "", "  x ".repeat(30_000), "end");

    private static List<String> read(byte[] bytes) {
        try (LineReader reader = LineReader.of(Path.of("a.txt"), new ByteArrayInputStream(bytes))) {
            return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeFormAndLineEndReadsAlike(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r", "\r\n", "\r\r\n")) {
                assertEquals(LINES, read((mark + String.join(end, LINES)).getBytes(Charset.forName(charset))));
                assertEquals(LINES, read((mark + String.join(end, LINES) + end).getBytes(Charset.forName(charset))));
            }
        }
    }

    @Test
    void aCodePageAndADosEndMarkAreRead() {
        assertEquals(
                LINES, read((String.join("\r\n", LINES) + "\r\n\u001A").getBytes(Charset.forName("windows-1252"))));
    }

    @Test
    void anEndlessLineIsRefused() {
        InputException error = assertThrows(InputException.class, () -> read(new byte[LineReader.MAX_LINE_BYTES + 1]));
        assertEquals("a.txt, line 1: the line is longer than the limit of 16 MiB", error.getMessage());
    }
}
