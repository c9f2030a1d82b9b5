package org.sinterbench.benchmark;

import java.nio.file.Path;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.io.StlFiles;

final class ReadCase implements Case {

    @Override
    public String name() {
        return "read";
    }

    @Override
    public String description() {
        return "reading and welding an STL file of 1M triangles";
    }

    @Override
    public void run(Bench bench) {
        Path binary = ReferenceJob.torus(bench);
        Path ascii = bench.file("torus-ascii.stl");
        StlFiles.writeAscii(read(binary), ascii);
        bench.warm("binary", 9, () -> read(binary));
        bench.warm("ASCII", 3, () -> read(ascii));
    }

    private static Mesh read(Path file) {
        Mesh mesh = MeshFiles.read(file, new Warnings(), Progress.NONE);
        Bench.expect("the vertex count", ReferenceJob.TRIANGLES / 2, mesh.vertexCount(), 0);
        return mesh;
    }
}
