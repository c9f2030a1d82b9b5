package org.sinterbench.pocket.drawing;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.LineReader;

/** The pairs of a binary DXF file, in which the code tells the value's type. */
final class BinaryTags implements Tags {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001A\0";

    private static final int WIDE_CODE_FOLLOWS = 255;

    private final Path file;
    private final boolean wideCodes;
    private final DataInputStream in;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private Charset codePage = Charset.forName("windows-1252");
    private long position = SENTINEL.length();
    private long valueStart;
    private double number;

    /** Codes take two bytes from R13 on, and one before. */
    BinaryTags(Path file, boolean wideCodes) {
        this.file = file;
        this.wideCodes = wideCodes;
        try {
            in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
            in.skipNBytes(position);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    @Override
    public int next() {
        try {
            int code = wideCodes ? (int) whole(2) : (int) whole(1) & 0xFF;
            code = !wideCodes && code == WIDE_CODE_FOLLOWS ? (int) whole(2) : code;
            valueStart = position;
            bytes.reset();
            number = readValue(code);
            return code;
        } catch (EOFException e) {
            return END;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    @Override
    public String text() {
        String utf8 = bytes.toString(StandardCharsets.UTF_8);
        return (utf8.indexOf('\uFFFD') < 0 ? utf8 : bytes.toString(codePage)).strip();
    }

    @Override
    public double number() {
        if (!Double.isFinite(number)) {
            throw InputException.at(file, place(), "expected a finite number");
        }
        return number;
    }

    @Override
    public String place() {
        return "byte " + valueStart;
    }

    @Override
    public void useCodePage(Charset charset) {
        codePage = charset;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Returns a number, or NaN for text and for raw bytes. */
    private double readValue(int code) throws IOException {
        if (among(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            return Double.longBitsToDouble(whole(8));
        } else if (among(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            return whole(2);
        } else if (among(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
            return whole(4);
        } else if (among(code, 160, 169)) {
            return whole(8);
        } else if (among(code, 290, 299)) {
            return whole(1);
        } else if (among(code, 310, 319, 1004, 1004)) {
            int length = (int) whole(1) & 0xFF;
            in.skipNBytes(length);
            position += length;
            return Double.NaN;
        }
        for (long b = whole(1); b != 0; b = whole(1)) {
            bytes.write((int) b);
            if (bytes.size() > LineReader.MAX_LINE_BYTES) {
                throw InputException.at(file, place(), "a text does not end");
            }
        }
        return Double.NaN;
    }

    /** The ranges are pairs of a first and a last code. */
    private static boolean among(int code, int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (code >= ranges[i] && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    /** Reads a signed little-endian number. */
    private long whole(int size) throws IOException {
        position += size;
        return switch (size) {
            case 1 -> in.readByte();
            case 2 -> Short.reverseBytes(in.readShort());
            case 4 -> Integer.reverseBytes(in.readInt());
            default -> Long.reverseBytes(in.readLong());
        };
    }
}
