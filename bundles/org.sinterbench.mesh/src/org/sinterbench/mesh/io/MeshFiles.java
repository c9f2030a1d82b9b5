package org.sinterbench.mesh.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Mesh;

/** Reads a mesh from any format that we know. */
public final class MeshFiles {
    /** The usual file name extensions of the formats that are read, in lower case and without the dot. */
    public static final List<String> EXTENSIONS = List.of("stl", "3mf", "obj");

    /** The stage under which readers report progress. */
    static final String STAGE = "Reading";

    private static final int PROBE_BYTES = 4096;
    private static final String ZIP_MARK = "PK\3\4";
    private static final String GZIP_MARK = "\37\213";

    private MeshFiles() {}

    /** Whether a file says what unit it is drawn in, as 3MF does, so that {@link #read} gives true mm. */
    public static boolean statesUnit(Path file) {
        InputException.requireRegularFile(file);
        try {
            return isZip(file);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /**
     * Reads a mesh of at least one triangle, in the file's order. Equal vertices become one and nothing is repaired.
     * The content decides the format, not the name.
     *
     * @throws InputException if the file is unreadable, damaged or empty, or holds more than 100 million triangles or
     *     than fit in memory
     */
    public static Mesh read(Path file, Warnings warnings, Progress progress) {
        InputException.requireRegularFile(file);
        try {
            Mesh mesh =
                    isZip(file) ? ThreeMfFile.read(file, warnings, progress) : readStlOrObj(file, warnings, progress);
            if (mesh.triangleCount() == 0) {
                throw InputException.in(file, "the file holds no facets");
            }
            return mesh;
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (OutOfMemoryError e) {
            // Safe to catch: what failed is one large array, and the others are garbage by now.
            throw InputException.in(
                    file,
                    "the mesh does not fit in " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB of memory; allow more, for example with SINTERBENCH_OPTS=-Xmx8g");
        }
    }

    /** Reads STL, or OBJ if the file is text that starts like it. */
    private static Mesh readStlOrObj(Path file, Warnings warnings, Progress progress) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            byte[] head = Channels.newInputStream(channel).readNBytes(PROBE_BYTES);
            if (isBinary(file, head, channel.size())) {
                return new BinaryStl(file, channel).read(head, warnings, progress);
            }
            return ObjFile.startsLikeObj(file)
                    ? ObjFile.read(file, warnings, progress)
                    : AsciiStl.read(file, channel.position(0), warnings, progress);
        }
    }

    /** Whether a file starts like a ZIP archive, and is not a binary STL file whose header happens to. */
    private static boolean isZip(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(BinaryStl.HEADER_BYTES);
            return new String(head, StandardCharsets.ISO_8859_1).startsWith(ZIP_MARK)
                    && (head.length < BinaryStl.HEADER_BYTES
                            || Files.size(file) != BinaryStl.sizeOf(BinaryStl.promisedFacets(head)));
        }
    }

    /** Many binary files start with "solid", and text in UTF-16 has zero bytes, so neither sign is enough. */
    private static boolean isBinary(Path file, byte[] head, long size) {
        if (size < BinaryStl.HEADER_BYTES) {
            return false;
        }
        if (size == BinaryStl.sizeOf(BinaryStl.promisedFacets(head))) {
            return true;
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        if (text.startsWith(GZIP_MARK)) {
            throw InputException.in(file, "this is a compressed archive, not an STL file; unpack it first");
        }
        String afterHeader =
                text.substring(BinaryStl.HEADER_BYTES).replace("\0", "").toLowerCase(Locale.ROOT);
        return text.indexOf(0) >= 0
                && !afterHeader.contains("vertex")
                && !afterHeader.contains("endfacet")
                && !ObjFile.LINE.matcher(text.replace("\0", "")).find();
    }
}
