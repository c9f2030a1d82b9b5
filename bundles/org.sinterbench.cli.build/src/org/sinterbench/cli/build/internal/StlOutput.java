package org.sinterbench.cli.build.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;

/** The output of the commands that write a mesh. */
final class StlOutput {
    private StlOutput() {}

    /** Refuses, before any work is done, another format and the input file itself. */
    static void check(Path input, Path output) {
        if (!FileNames.extension(output).equals("stl")) {
            throw InputException.in(output, "the name must end in .stl");
        }
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw InputException.in(
                        output, "this is the source file, which is never changed. Choose another name.");
            }
        } catch (IOException e) {
            throw InputException.unwritable(output, e);
        }
    }

    static void write(Mesh mesh, Path output, boolean ascii) {
        if (ascii) {
            StlFiles.writeAscii(mesh, output);
        } else {
            StlFiles.writeBinary(mesh, output);
        }
    }
}
