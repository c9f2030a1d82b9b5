package org.sinterbench.pocket.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.LineReader;

/** The pairs of a group code and a value that make up a DXF file. Every failure is an {@link InputException}. */
interface Tags extends AutoCloseable {
    /** What {@link #next} returns after the last pair. */
    int END = Integer.MIN_VALUE;

    static Tags open(Path file) {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(BinaryTags.SENTINEL.length() + 2);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("AC10")) {
            throw InputException.in(file, "it is a DWG file. Save it as DXF from your CAD program");
        }
        return start.startsWith(BinaryTags.SENTINEL)
                ? new BinaryTags(file, start.endsWith("\0\0"))
                : new TextTags(LineReader.open(file));
    }

    /** Moves to the next pair and returns its code. */
    int next();

    /** The value, without the space round it. */
    String text();

    /** The value, which must be a finite number. */
    double number();

    /** Where the value is, such as "line 12". */
    String place();

    void useCodePage(Charset charset);

    @Override
    void close();
}
