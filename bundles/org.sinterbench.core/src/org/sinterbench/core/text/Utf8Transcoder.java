package org.sinterbench.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Presents decoded text as UTF-8 bytes, so that one byte-wise line splitter serves every encoding. */
final class Utf8Transcoder extends InputStream {
    private final Reader source;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Utf8Transcoder(InputStream in, Charset charset) {
        source = new InputStreamReader(in, charset);
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean fill() throws IOException {
        if (!bytes.hasRemaining()) {
            int count = source.read(chars, 0, chars.length - 1);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1]) && source.read(chars, count, 1) > 0) {
                count++;
            }
            bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }
}
