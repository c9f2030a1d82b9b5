package org.sinterbench.formats.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.formats.internal.CheckedLayers;

/** Reads the geometry of a binary CLI file. */
final class BinaryRecords implements CheckedLayers.Place {
    private final Path file;
    private final InputStream in;
    private final Header header;
    private final long size;
    private long position;
    private long recordStart;

    /** Starts at {@code position}, where the stream stands, just after the header. */
    BinaryRecords(Path file, InputStream in, long position, Header header) throws IOException {
        this.file = file;
        this.in = in;
        this.header = header;
        this.position = position;
        this.size = Files.size(file);
    }

    void readInto(Geometry geometry) throws IOException {
        if (header.isAligned()) {
            take(Math.min(size - position, -position & 3));
        }
        skipLineEnd();
        while (position < size) {
            recordStart = position;
            int index = shortField();
            switch (index) {
                case Records.LAYER_LONG -> geometry.layer(
                        CheckedLayers.decimal(take(Float.BYTES).getFloat()), this);
                case Records.LAYER_SHORT -> geometry.layer(shortField(), this);
                case Records.POLYLINE_SHORT -> geometry.polyline(
                        shortField(), shortField(), shorts(2L * shortField()), this);
                case Records.POLYLINE_LONG -> geometry.polyline(
                        longField(), longField(), floats(2L * longField()), this);
                case Records.HATCHES_SHORT -> geometry.hatches(shortField(), shorts(4L * shortField()), this);
                case Records.HATCHES_LONG -> geometry.hatches(longField(), floats(4L * longField()), this);
                default -> throw error("there is no record of type " + index);
            }
            if (size - position <= 2) {
                skipLineEnd();
            }
        }
    }

    @Override
    public InputException error(String cause) {
        return InputException.at(file, "byte " + recordStart, cause);
    }

    /** Some writers end the header or the file as a line of text. No record starts with CR or LF. */
    private void skipLineEnd() throws IOException {
        in.mark(1);
        for (int next = in.read(); next == '\r' || next == '\n'; next = in.read()) {
            position++;
            in.mark(1);
        }
        in.reset();
    }

    private int shortField() throws IOException {
        return Short.toUnsignedInt(
                take(header.isAligned() ? Integer.BYTES : Short.BYTES).getShort());
    }

    private int longField() throws IOException {
        return take(Integer.BYTES).getInt();
    }

    private float[] shorts(long count) throws IOException {
        ByteBuffer bytes = take(count * Short.BYTES);
        float[] values = new float[(int) count];
        for (int i = 0; i < count; i++) {
            values[i] = header.isSigned() ? bytes.getShort() : Short.toUnsignedInt(bytes.getShort());
        }
        return values;
    }

    private float[] floats(long count) throws IOException {
        if (count < 0 || count > CheckedLayers.MAX_COORDINATES) {
            throw error("the record claims " + count + " coordinates; the limit is "
                    + Numbers.grouped(CheckedLayers.MAX_COORDINATES));
        }
        FloatBuffer bytes = take(count * Float.BYTES).asFloatBuffer();
        float[] values = new float[(int) count];
        bytes.get(values);
        return values;
    }

    private ByteBuffer take(long count) throws IOException {
        byte[] bytes = in.readNBytes(count > size - position ? 0 : (int) count);
        if (bytes.length < count) {
            throw error("the file ends inside this record");
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
