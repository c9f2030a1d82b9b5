package org.sinterbench.machine;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest of a row of values. */
final class Fingerprint {
    private static final int CHUNK = 2048;

    private final MessageDigest digest;

    Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    Fingerprint add(double value) {
        digest.update(ByteBuffer.allocate(Double.BYTES).putDouble(value).array());
        return this;
    }

    Fingerprint add(byte[] bytes) {
        add(bytes.length).digest.update(bytes);
        return this;
    }

    Fingerprint add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    Fingerprint add(float[] values, int count) {
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Float.BYTES);
        for (int at = 0; at < count; at += CHUNK) {
            int length = Math.min(CHUNK, count - at);
            buffer.asFloatBuffer().put(values, at, length);
            digest.update(buffer.array(), 0, length * Float.BYTES);
        }
        return add(count);
    }

    byte[] toBytes() {
        return digest.digest();
    }

    String toHex() {
        return HexFormat.of().formatHex(toBytes());
    }
}
