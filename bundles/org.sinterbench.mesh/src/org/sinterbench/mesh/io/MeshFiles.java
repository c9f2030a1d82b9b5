package org.sinterbench.mesh.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    private MeshFiles() {}

    /** Whether a file says what unit it is drawn in, as 3MF does, so that {@link #read} gives true mm. */
    public static boolean statesUnit(Path file) {
        try {
            return StlFiles.isZip(file);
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
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw InputException.unreadable(file, new IOException("it is not a regular file"));
        }
        try {
            Mesh mesh = StlFiles.isZip(file)
                    ? ThreeMfFile.read(file, warnings, progress)
                    : StlFiles.read(file, warnings, progress);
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
}
