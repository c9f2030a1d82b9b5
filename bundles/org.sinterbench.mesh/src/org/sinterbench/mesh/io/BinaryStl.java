package org.sinterbench.mesh.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;

/** Reads binary STL: 80 free bytes, a count, and for each facet a normal, three corners and two free bytes. */
final class BinaryStl {
    static final int COUNT_OFFSET = 80;
    static final int HEADER_BYTES = 84;
    static final int FACET_BYTES = 50;

    private static final int FACET_WORDS = FACET_BYTES / Short.BYTES;
    private static final int FLOAT_WORDS = Float.BYTES / Short.BYTES;
    private static final int POINT_WORDS = 3 * FLOAT_WORDS;
    private static final int BLOCK_FACETS = 2048;
    private static final byte DOS_END_OF_FILE = 0x1A;

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer block =
            ByteBuffer.allocateDirect(BLOCK_FACETS * FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    BinaryStl(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static long promisedFacets(byte[] head) {
        return Integer.toUnsignedLong(
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(COUNT_OFFSET));
    }

    static long sizeOf(long facets) {
        return HEADER_BYTES + FACET_BYTES * facets;
    }

    Mesh read(byte[] head, Warnings warnings, Progress progress) throws IOException {
        if ((channel.size() - HEADER_BYTES) / FACET_BYTES > Welder.MAX_TRIANGLES) {
            throw InputException.in(file, Welder.TOO_MANY);
        }
        int facets = (int) facetsToRead(promisedFacets(head), warnings);
        Welder welder = new Welder(facets);
        // Corners are joined in order, and two threads that decode are enough to keep ahead of that.
        new Workers(Math.min(2, Workers.allCores().threads()))
                .inOrder(
                        (facets + BLOCK_FACETS - 1) / BLOCK_FACETS,
                        index -> decode(index * BLOCK_FACETS, Math.min(BLOCK_FACETS, facets - index * BLOCK_FACETS)),
                        (corners, index) -> {
                            progress.report(MeshFiles.STAGE, index * BLOCK_FACETS, facets);
                            welder.addAll(corners);
                        },
                        progress);
        return welder.toMesh();
    }

    private Welder.Corners decode(int first, int count) {
        short[] words = words(first, count);
        Welder.Corners corners = new Welder.Corners(3 * count);
        for (int i = 0; i < count; i++) {
            addFacet(corners, words, i * FACET_WORDS, first + i);
        }
        return corners;
    }

    /** Facets as 16-bit words, on which floats are aligned. A cold JVM reads an array far faster than a buffer. */
    private synchronized short[] words(int first, int count) {
        try {
            load(sizeOf(first), count * FACET_BYTES);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        short[] words = new short[count * FACET_WORDS];
        block.asShortBuffer().get(words);
        return words;
    }

    /** Squares the header's count with the size of the file. */
    private long facetsToRead(long promised, Warnings warnings) throws IOException {
        long size = channel.size();
        long present = (size - HEADER_BYTES) / FACET_BYTES;
        if (promised > present) {
            throw InputException.at(
                    file,
                    "byte " + size,
                    "the file ends after " + Numbers.counted(present, "facet") + ", but its header promises "
                            + Numbers.grouped(promised) + "; it is cut short or is not an STL file");
        }
        long surplus = size - sizeOf(promised);
        if (isPadding(sizeOf(promised), size)) {
            return promised;
        }
        if (present > promised && (promised == 0 || isPadding(sizeOf(present), size))) {
            warnings.add(file + ": the header counts " + Numbers.counted(promised, "facet") + ", but the file holds "
                    + Numbers.grouped(present) + ". All were read.");
            return present;
        }
        warnings.add(file + ": ignored " + Numbers.counted(surplus, "byte") + " after the "
                + Numbers.counted(promised, "facet") + " that the header counts.");
        return promised;
    }

    private boolean isPadding(long from, long to) throws IOException {
        for (long at = from; at < to; at += block.capacity()) {
            load(at, (int) Math.min(block.capacity(), to - at));
            while (block.hasRemaining()) {
                byte value = block.get();
                if (value != 0 && value != DOS_END_OF_FILE && !Character.isWhitespace(value)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void load(long position, int bytes) throws IOException {
        block.clear().limit(bytes);
        while (block.hasRemaining()) {
            if (channel.read(block, position + block.position()) < 0) {
                throw new IOException("it became shorter while it was read");
            }
        }
        block.flip();
    }

    private void addFacet(Welder.Corners corners, short[] words, int start, int facet) {
        for (int corner = 1; corner <= 3; corner++) {
            int at = start + corner * POINT_WORDS;
            float x = floatAt(words, at);
            float y = floatAt(words, at + FLOAT_WORDS);
            float z = floatAt(words, at + 2 * FLOAT_WORDS);
            if (!Welder.inRange(x) || !Welder.inRange(y) || !Welder.inRange(z)) {
                throw InputException.at(
                        file,
                        "facet " + (facet + 1),
                        "the vertex (" + x + ", " + y + ", " + z + ") has a coordinate that is not "
                                + Welder.COORDINATE_RANGE);
            }
            corners.add(x, y, z);
        }
    }

    private static float floatAt(short[] words, int word) {
        return Float.intBitsToFloat(words[word] & 0xFFFF | words[word + 1] << Short.SIZE);
    }
}
