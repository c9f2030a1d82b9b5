package org.sinterbench.mesh.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.mesh.Mesh;

/** Writes STL files, atomically. Both kinds read back through {@link MeshFiles} with the same coordinates. */
public final class StlFiles {

    private static final int BLOCK_FACETS = 2048;
    private static final String NAME = "Sinterbench";

    private StlFiles() {}

    /** @throws InputException if the file cannot be written */
    public static void writeBinary(Mesh mesh, Path file) {
        AtomicFile.write(file, out -> {
            ByteBuffer header = ByteBuffer.allocate(BinaryStl.HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            header.put((NAME + " binary STL, millimetres").getBytes(StandardCharsets.US_ASCII));
            out.write(
                    header.putInt(BinaryStl.COUNT_OFFSET, mesh.triangleCount()).array());
            ByteBuffer block =
                    ByteBuffer.allocate(BLOCK_FACETS * BinaryStl.FACET_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            // As in reading, 16-bit words go through an array, which a cold JVM fills far faster than a buffer.
            short[] words = new short[block.capacity() / Short.BYTES];
            float[] facet = new float[12];
            int filled = 0;
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                describe(mesh, triangle, facet);
                for (float value : facet) {
                    int bits = Float.floatToRawIntBits(value);
                    words[filled++] = (short) bits;
                    words[filled++] = (short) (bits >>> Short.SIZE);
                }
                if (++filled == words.length || triangle == mesh.triangleCount() - 1) {
                    block.asShortBuffer().put(words, 0, filled);
                    out.write(block.array(), 0, filled * Short.BYTES);
                    filled = 0;
                }
            }
        });
    }

    /** @throws InputException if the file cannot be written */
    public static void writeAscii(Mesh mesh, Path file) {
        AtomicFile.writeText(file, out -> {
            out.write("solid " + NAME + "\n");
            float[] facet = new float[12];
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                describe(mesh, triangle, facet);
                out.write("  facet normal " + triple(facet, 0) + "    outer loop\n");
                for (int at = 3; at < facet.length; at += 3) {
                    out.write("      vertex " + triple(facet, at));
                }
                out.write("    endloop\n  endfacet\n");
            }
            out.write("endsolid " + NAME + "\n");
        });
    }

    /** Fills in the unit normal, which is zero for a triangle without area, and then the three corners. */
    private static void describe(Mesh mesh, int triangle, float[] facet) {
        for (int corner = 0; corner < 3; corner++) {
            int at = 3 * mesh.corners()[3 * triangle + corner];
            facet[3 + 3 * corner] = mesh.coordinates()[at];
            facet[4 + 3 * corner] = mesh.coordinates()[at + 1];
            facet[5 + 3 * corner] = mesh.coordinates()[at + 2];
        }
        double ux = (double) facet[6] - facet[3];
        double uy = (double) facet[7] - facet[4];
        double uz = (double) facet[8] - facet[5];
        double vx = (double) facet[9] - facet[3];
        double vy = (double) facet[10] - facet[4];
        double vz = (double) facet[11] - facet[5];
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double length = Math.max(Math.sqrt(x * x + y * y + z * z), Double.MIN_NORMAL);
        facet[0] = (float) (x / length + 0.0);
        facet[1] = (float) (y / length + 0.0);
        facet[2] = (float) (z / length + 0.0);
    }

    private static String triple(float[] values, int at) {
        return values[at] + " " + values[at + 1] + " " + values[at + 2] + "\n";
    }
}
