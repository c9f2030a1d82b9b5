package org.sinterbench.core.json;

import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.PlainText;

/**
 * A kind of JSON file that users keep. Each such file begins with {@code "format"} and {@code "version"}; a reader
 * takes every version up to its own, and migrates by the document's {@code "version"}.
 *
 * @param id such as {@code sinterbench-project}
 * @param version the newest, from 1, which is the one written
 */
public record StoredFormat(String id, int version) {
    /** The longest text, in characters, that is read. */
    public static final int MAX_LENGTH = 16 << 20;

    /** Starts a document. */
    public Json create() {
        return new Json().put("format", id).put("version", version);
    }

    /** Writes a document from {@link #create}, atomically. See {@link #text}. */
    public void write(Path file, Json document) {
        String text = text(file, document);
        AtomicFile.writeText(file, out -> out.append(text).append('\n'));
    }

    /**
     * Returns the text that stores a document, with no final line end.
     *
     * @throws InputException naming {@code file}, if the text would be too long to be read again
     */
    public String text(Path file, Json document) {
        String text = document.indented();
        if (text.length() >= MAX_LENGTH) {
            throw InputException.in(
                    file,
                    "cannot be written: its settings would take more than the limit of " + (MAX_LENGTH >> 20)
                            + " MiB, so it could not be opened again");
        }
        return text;
    }

    /** Reads a document, or throws {@link InputException} for another format or a later version. */
    public Json read(Path file) {
        try (LineReader lines = LineReader.open(file)) {
            return read(lines);
        }
    }

    /** As {@link #read(Path)}, from the rest of {@code lines}. */
    public Json read(LineReader lines) {
        StringBuilder text = new StringBuilder();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (text.append(line).append('\n').length() > MAX_LENGTH) {
                throw lines.error("the file is larger than the limit of " + (MAX_LENGTH >> 20) + " MiB");
            }
        }
        return check(Json.parse(lines.file(), text.toString()));
    }

    /** Returns the document if it has this format and a version that this release reads. */
    public Json check(Json document) {
        if (!document.text("format").equals(id)) {
            throw document.error(
                    "format", "expected \"" + id + "\" but found " + PlainText.excerpt(document.text("format")));
        }
        int found = document.whole("version");
        if (found < 1 || found > version) {
            throw document.error(
                    "version",
                    "this release reads versions 1 to " + version + ", not " + found + ". Use a newer Sinterbench.");
        }
        return document;
    }
}
