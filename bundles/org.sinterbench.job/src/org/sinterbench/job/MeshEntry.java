package org.sinterbench.job;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;

/**
 * A mesh inside a project file, little-endian: the counts of vertices and triangles as int32, x, y, z of each vertex as
 * float32, then three int32 indices a triangle. Unlike STL it keeps which corners are one vertex.
 */
final class MeshEntry {
    /** The most vertices and triangles, together, in one project. */
    static final long MAX_ELEMENTS = 100_000_000;

    private static final int CHUNK_WORDS = 1 << 14;

    private MeshEntry() {}

    /** What a mesh counts towards {@link #MAX_ELEMENTS}. */
    static long elements(Mesh mesh) {
        return (long) mesh.vertexCount() + mesh.triangleCount();
    }

    static void write(Mesh mesh, OutputStream out) throws IOException {
        float[] coordinates = mesh.coordinates();
        int[] corners = mesh.corners();
        writeWords(out, 2, i -> i == 0 ? mesh.vertexCount() : mesh.triangleCount());
        writeWords(out, coordinates.length, i -> Float.floatToRawIntBits(coordinates[i]));
        writeWords(out, corners.length, i -> corners[i]);
    }

    static Mesh read(InputStream in, long mostElements, Function<String, InputException> error) throws IOException {
        int[] counts = readWords(in, 2);
        if (counts[0] < 1 || counts[1] < 1 || (long) counts[0] + counts[1] > mostElements) {
            throw error.apply("the counts " + counts[0] + " and " + counts[1] + " are not within 1 and the limit of "
                    + Numbers.grouped(MAX_ELEMENTS) + " vertices and triangles a project");
        }
        int[] bits = readWords(in, 3 * counts[0]);
        float[] coordinates = new float[bits.length];
        for (int i = 0; i < bits.length; i++) {
            coordinates[i] = Float.intBitsToFloat(bits[i]);
            if (!Float.isFinite(coordinates[i])) {
                throw error.apply("vertex " + i / 3 + " is not finite");
            }
        }
        int[] corners = readWords(in, 3 * counts[1]);
        for (int i = 0; i < corners.length; i++) {
            if (corners[i] < 0 || corners[i] >= counts[0]) {
                throw error.apply("triangle " + i / 3 + " uses a vertex that does not exist");
            }
        }
        if (in.readNBytes(1).length > 0) {
            throw error.apply("data follows the last triangle");
        }
        return new Mesh(coordinates, corners);
    }

    private static void writeWords(OutputStream out, int count, IntUnaryOperator word) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_WORDS * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            chunk.putInt(word.applyAsInt(i));
            if (!chunk.hasRemaining() || i == count - 1) {
                out.write(chunk.array(), 0, chunk.position());
                chunk.clear();
            }
        }
    }

    /** The array grows with what arrives, so that a false count cannot claim memory. */
    private static int[] readWords(InputStream in, int count) throws IOException {
        int[] words = new int[Math.min(count, CHUNK_WORDS)];
        for (int done = 0; done < count; done += CHUNK_WORDS) {
            int wanted = Math.min(CHUNK_WORDS, count - done);
            byte[] bytes = in.readNBytes(wanted * Integer.BYTES);
            if (bytes.length < wanted * Integer.BYTES) {
                throw new EOFException("a mesh ends early");
            }
            if (done + wanted > words.length) {
                words = Arrays.copyOf(words, (int) Math.min(count, 2L * words.length));
            }
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(words, done, wanted);
        }
        return words;
    }
}
