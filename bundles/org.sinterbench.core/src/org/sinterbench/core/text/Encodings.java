package org.sinterbench.core.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises Unicode encodings from a text's first bytes. */
final class Encodings {
    static final int PROBE_BYTES = 64;

    private Encodings() {}

    /** Returns UTF-16 or UTF-32, with or without a byte-order mark; empty for an encoding that extends ASCII. */
    static Optional<Charset> wide(byte[] head) {
        if (head.length >= 4 && head[2] == 0 && head[3] == 0 && head[0] != 0) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head.length >= 4 && head[0] == 0 && head[1] == 0 && head[3] != 0) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (looksLikeUtf16(head, 0, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return looksLikeUtf16(head, 1, 0) ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    private static boolean looksLikeUtf16(byte[] head, int low, int high) {
        if (head.length >= 2 && head[low] == (byte) 0xFF && head[high] == (byte) 0xFE) {
            return true;
        }
        int latin = 0;
        for (int i = 0; i + 1 < head.length; i += 2) {
            if (head[i + low] != 0 && head[i + high] == 0) {
                latin++;
            }
        }
        return latin > head.length / 4;
    }
}
