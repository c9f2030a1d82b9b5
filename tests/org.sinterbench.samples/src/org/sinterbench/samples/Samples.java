package org.sinterbench.samples;

import java.nio.file.Path;
import org.sinterbench.mesh.io.StlFiles;

/** Writes the sample parts into the folder that the first argument names. */
public final class Samples {
    private Samples() {}

    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        StlFiles.writeBinary(Bracket.mesh(), folder.resolve("bracket.stl"));
        StlFiles.writeBinary(Impeller.mesh(), folder.resolve("impeller.stl"));
        StlFiles.writeBinary(Lattice.mesh(), folder.resolve("lattice.stl"));
        StlFiles.writeBinary(BrokenKnob.mesh(), folder.resolve("broken-knob.stl"));
    }
}
