package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.sinterbench.core.text.Numbers;

final class ReferenceCase implements Case {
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
        Path torus = ReferenceJob.torus(bench);
        Measurement ours = ReferenceJob.expectTorus(
                bench.sinterbench("Sinterbench, 512 MB heap", 5, "-Xmx512m", ReferenceJob.build(torus, "torus.cli")));
        bench.note(Numbers.grouped((long) ours.number("hatches")) + " hatches");
        PrusaSlicer.slice(bench, torus, ReferenceJob.LAYER, ReferenceJob.HATCH)
                .ifPresent(peer -> bench.compare(ours, peer));
    }
}
