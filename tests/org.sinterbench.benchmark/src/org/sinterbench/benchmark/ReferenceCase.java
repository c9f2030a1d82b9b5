package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.testing.Shapes;

final class ReferenceCase implements Case {
    private static final double LAYER = 0.05;
    private static final double HATCH = 0.1;
    private static final double VOLUME = 77_370.166;

    @Override
    public String name() {
        return "reference";
    }

    @Override
    public String description() {
        return "a torus of 1M triangles to 1,000 hatched layers, beside PrusaSlicer";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Path torus = bench.stl("torus.stl", () -> Shapes.bumpyTorus(1_000_000));
        Measurement ours = bench.sinterbench(
                "Sinterbench, 512 MB heap",
                5,
                "-Xmx512m",
                "build",
                torus.toString(),
                "--layer=" + LAYER,
                "--hatch=" + HATCH,
                "--contours=1",
                "--json",
                "-o",
                "torus.cli");
        Bench.expect("the layer count", 1000, ours.number("layers"), 0);
        // Hatches end inside the contour, so they fill a little less than the part.
        Bench.expect("the hatched volume", VOLUME, ours.number("hatchLength") * HATCH * LAYER, 0.05);
        bench.note(Numbers.grouped((long) ours.number("hatches")) + " hatches");
        PrusaSlicer.slice(bench, torus, LAYER, HATCH).ifPresent(peer -> bench.compare(ours, peer));
    }
}
