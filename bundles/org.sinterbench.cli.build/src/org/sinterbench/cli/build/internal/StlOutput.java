package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;
import picocli.CommandLine.Option;

/** The output of the commands that write a mesh. */
final class StlOutput {
    @Option(names = "--ascii", description = "Write ASCII STL.")
    boolean ascii;

    /** Refuses, before any work is done, another format and the input file itself. */
    static void check(Path input, Path output) {
        if (!FileNames.extension(output).equals("stl")) {
            throw InputException.in(output, "the name must end in .stl");
        }
        AtomicFile.requireOtherThan(input, output);
    }

    void write(Mesh mesh, Path output) {
        if (ascii) {
            StlFiles.writeAscii(mesh, output);
        } else {
            StlFiles.writeBinary(mesh, output);
        }
    }
}
