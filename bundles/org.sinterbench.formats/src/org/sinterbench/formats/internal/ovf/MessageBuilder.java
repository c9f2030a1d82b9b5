package org.sinterbench.formats.internal.ovf;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.sinterbench.formats.internal.Output;

/** Encodes a protobuf message field by field. The few messages that we need do not justify generated code. */
final class MessageBuilder {
    private static final int BUFFER_BYTES = 64;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CodedOutputStream coded = CodedOutputStream.newInstance(bytes, BUFFER_BYTES);

    MessageBuilder whole(int field, long value) throws IOException {
        if (value != 0) {
            coded.writeInt64(field, value);
        }
        return this;
    }

    MessageBuilder real(int field, double value) throws IOException {
        if (value != 0) {
            coded.writeFloat(field, (float) value);
        }
        return this;
    }

    MessageBuilder text(int field, String value) throws IOException {
        coded.writeString(field, value);
        return this;
    }

    MessageBuilder child(int field, MessageBuilder child) throws IOException {
        coded.writeByteArray(field, child.toBytes());
        return this;
    }

    MessageBuilder entry(int field, int key, MessageBuilder value) throws IOException {
        return child(field, new MessageBuilder().whole(Fields.MAP_KEY, key).child(Fields.MAP_VALUE, value));
    }

    MessageBuilder floats(int field, float[] values) throws IOException {
        ByteBuffer packed = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        packed.asFloatBuffer().put(values);
        coded.writeByteArray(field, packed.array());
        return this;
    }

    MessageBuilder wholes(int field, List<Long> values) throws IOException {
        MessageBuilder packed = new MessageBuilder();
        for (long value : values) {
            packed.coded.writeInt64NoTag(value);
        }
        return values.isEmpty() ? this : child(field, packed);
    }

    /** Writes the length and then the message, and returns where that began. */
    long writeDelimited(Output out) throws IOException {
        long position = out.position();
        byte[] message = toBytes();
        MessageBuilder length = new MessageBuilder();
        length.coded.writeUInt32NoTag(message.length);
        out.bytes(length.toBytes());
        out.bytes(message);
        return position;
    }

    private byte[] toBytes() throws IOException {
        coded.flush();
        return bytes.toByteArray();
    }
}
