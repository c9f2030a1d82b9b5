package org.sinterbench.formats.internal.ovf;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.formats.internal.CheckedLayers;

/** A protobuf message, decoded one level deep. An absent field reads as zero or empty, as in proto3. */
final class Message {
    private final List<Field> fields = new ArrayList<>();

    /** Holds {@code bytes} if the field is length-delimited, else {@code bits}. */
    private record Field(int number, long bits, byte[] bytes) {}

    Message(byte[] encoded) throws IOException {
        CodedInputStream in = CodedInputStream.newInstance(encoded);
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            int number = WireFormat.getTagFieldNumber(tag);
            fields.add(
                    switch (WireFormat.getTagWireType(tag)) {
                        case WireFormat.WIRETYPE_VARINT -> new Field(number, in.readInt64(), null);
                        case WireFormat.WIRETYPE_FIXED32 -> new Field(number, in.readFixed32(), null);
                        case WireFormat.WIRETYPE_FIXED64 -> new Field(number, in.readFixed64(), null);
                        case WireFormat.WIRETYPE_LENGTH_DELIMITED -> new Field(number, 0, in.readByteArray());
                        default -> throw new InvalidProtocolBufferException(
                                "field " + number + " has an unknown wire type");
                    });
        }
    }

    boolean has(int number) {
        return all(number).findAny().isPresent();
    }

    long whole(int number) {
        return all(number).mapToLong(Field::bits).reduce(0, (earlier, later) -> later);
    }

    double real(int number) {
        return CheckedLayers.decimal(Float.intBitsToFloat((int) whole(number)));
    }

    String text(int number) {
        return new String(joined(number), StandardCharsets.UTF_8);
    }

    Message child(int number) throws IOException {
        return new Message(joined(number));
    }

    Map<Long, Message> map(int number) throws IOException {
        Map<Long, Message> map = new HashMap<>();
        for (Field field : all(number).filter(entry -> entry.bytes() != null).toList()) {
            Message entry = new Message(field.bytes());
            map.put(entry.whole(Fields.MAP_KEY), entry.child(Fields.MAP_VALUE));
        }
        return map;
    }

    /** Reads repeated integers, packed or not. */
    long[] wholes(int number) throws IOException {
        LongStream.Builder values = LongStream.builder();
        for (Field field : all(number).toList()) {
            if (field.bytes() == null) {
                values.add(field.bits());
            } else {
                for (CodedInputStream in = CodedInputStream.newInstance(field.bytes()); !in.isAtEnd(); ) {
                    values.add(in.readInt64());
                }
            }
        }
        return values.build().toArray();
    }

    /** Reads repeated floats, packed or not. */
    float[] floats(int number) throws IOException {
        FloatList values = new FloatList();
        for (Field field : all(number).toList()) {
            if (field.bytes() == null) {
                values.add(Float.intBitsToFloat((int) field.bits()));
            } else {
                for (CodedInputStream in = CodedInputStream.newInstance(field.bytes()); !in.isAtEnd(); ) {
                    values.add(in.readFloat());
                }
            }
        }
        return values.toArray();
    }

    private byte[] joined(int number) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        all(number).map(Field::bytes).filter(Objects::nonNull).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    private Stream<Field> all(int number) {
        return fields.stream().filter(field -> field.number() == number);
    }
}
