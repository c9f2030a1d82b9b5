package org.sinterbench.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.sinterbench.core.InputException;

/**
 * Streams the lines of a text file as people save it: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or a
 * code page; LF, CR or CRLF. No-break spaces read as spaces. Every failure is an {@link InputException}.
 */
public final class LineReader implements AutoCloseable {
    /** The longest line, in bytes, that is read. */
    public static final int MAX_LINE_BYTES = 16 << 20;

    private static final byte DOS_END_OF_FILE = 0x1A;

    private final Path file;
    private final InputStream in;
    private Charset codePage = Charset.forName("windows-1252");
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private boolean afterCarriageReturn;
    private long lineNumber;

    private LineReader(Path file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    public static LineReader open(Path file) {
        try {
            return of(file, Files.newInputStream(file));
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Reads from a stream, which it closes in the end. Errors name {@code file}. */
    public static LineReader of(Path file, InputStream stream) {
        try {
            PushbackInputStream in = new PushbackInputStream(stream, Encodings.PROBE_BYTES);
            byte[] head = in.readNBytes(Encodings.PROBE_BYTES);
            in.unread(head);
            Optional<Charset> wide = Encodings.wide(head);
            return new LineReader(file, wide.isPresent() ? new Utf8Transcoder(in, wide.get()) : in);
        } catch (IOException e) {
            close(file, stream);
            throw InputException.unreadable(file, e);
        }
    }

    /** Sets how later lines that are not valid UTF-8 are decoded. It is Windows-1252 at first. */
    public void useCodePage(Charset charset) {
        codePage = charset;
    }

    /** Returns the next line without its end, or null after the last. */
    public String next() {
        skipRestOfLineEnd();
        int length = 0;
        // Negative once any byte is outside ASCII.
        int allBits = 0;
        while (start + length < end || fill()) {
            byte b = buffer[start + length];
            if (b == '\n' || b == '\r') {
                afterCarriageReturn = b == '\r';
                return take(length, length + 1, allBits >= 0);
            }
            allBits |= b;
            length++;
        }
        int text = length > 0 && buffer[start + length - 1] == DOS_END_OF_FILE ? length - 1 : length;
        return text == 0 ? null : take(text, length, allBits >= 0);
    }

    /** The number, from 1, of the line last returned. */
    public long lineNumber() {
        return lineNumber;
    }

    public Path file() {
        return file;
    }

    /** Makes an error that names the file and the line last returned. */
    public InputException error(String cause) {
        return InputException.at(file, "line " + lineNumber, cause);
    }

    @Override
    public void close() {
        close(file, in);
    }

    private static void close(Path file, InputStream stream) {
        try {
            stream.close();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** After a CR, skips LF, or the CR LF that a second conversion to Windows line ends adds. */
    private void skipRestOfLineEnd() {
        if (afterCarriageReturn) {
            if (peek(0) == '\n') {
                start++;
            } else if (peek(0) == '\r' && peek(1) == '\n') {
                start += 2;
            }
        }
        afterCarriageReturn = false;
    }

    private int peek(int ahead) {
        return start + ahead < end || fill() ? buffer[start + ahead] : -1;
    }

    private String take(int length, int consumed, boolean ascii) {
        String line = ascii ? new String(buffer, start, length, StandardCharsets.ISO_8859_1) : decode(length);
        start += consumed;
        lineNumber++;
        return line;
    }

    private String decode(int length) {
        String line;
        try {
            line = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, start, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            line = new String(buffer, start, length, codePage);
        }
        return line.replace("\uFEFF", "").replace('\u00A0', ' ').replace('\u202F', ' ');
    }

    private boolean fill() {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end == buffer.length) {
            if (end >= MAX_LINE_BYTES) {
                throw InputException.at(
                        file,
                        "line " + (lineNumber + 1),
                        "the line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MiB");
            }
            buffer = Arrays.copyOf(buffer, end * 2);
        }
        try {
            int count = in.read(buffer, end, buffer.length - end);
            end += Math.max(count, 0);
            return count > 0;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
