package org.sinterbench.formats.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** Buffered, little-endian writing to a channel. */
public final class Output {
    private static final int BUFFER_BYTES = 1 << 20;

    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long flushed;
    private int headerBytes;

    public Output(FileChannel channel) {
        this.channel = channel;
    }

    public static byte[] utf8(CharSequence text) {
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The number of bytes written so far. */
    public long position() {
        return flushed + buffer.position();
    }

    /** Returns the buffer, with room for a few fields. */
    public ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    public void text(CharSequence text) throws IOException {
        bytes(utf8(text));
    }

    public void bytes(byte[] bytes) throws IOException {
        for (int done = 0; done < bytes.length; ) {
            int count = Math.min(bytes.length - done, room(1).remaining());
            buffer.put(bytes, done, count);
            done += count;
        }
    }

    public void floats(float[] values) throws IOException {
        for (int done = 0; done < values.length; ) {
            int count = Math.min(values.length - done, room(Float.BYTES).remaining() / Float.BYTES);
            buffer.asFloatBuffer().put(values, done, count);
            buffer.position(buffer.position() + count * Float.BYTES);
            done += count;
        }
    }

    public void flush() throws IOException {
        flushed += writeAt(buffer.flip(), flushed);
        buffer.clear();
    }

    /** Overwrites eight bytes that were written before. */
    public void patch(long position, long value) throws IOException {
        flush();
        writeAt(ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(0, value), position);
    }

    /** Puts a header in front of all that was written, in place of a shorter or equally long one that was put there. */
    public void setHeader(byte[] header) throws IOException {
        flush();
        int growth = header.length - headerBytes;
        for (long end = flushed; growth > 0 && end > headerBytes; end -= BUFFER_BYTES) {
            long start = Math.max(headerBytes, end - BUFFER_BYTES);
            buffer.limit((int) (end - start));
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, start + buffer.position()) < 0) {
                    throw new EOFException("the file shrank while it was being written");
                }
            }
            writeAt(buffer.flip(), start + growth);
            buffer.clear();
        }
        headerBytes = writeAt(ByteBuffer.wrap(header), 0);
        flushed += growth;
    }

    private int writeAt(ByteBuffer bytes, long position) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, position + bytes.position());
        }
        return bytes.limit();
    }
}
