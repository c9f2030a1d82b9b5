package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

final class LatticeCase implements Case {
    /** The beam offset takes this share, at most, off struts that are about a millimetre thick. */
    private static final double RIM_SHARE = 0.3;

    @Override
    public String name() {
        return "lattice";
    }

    @Override
    public String description() {
        return "a gyroid of 2M triangles as a slab, beside PrusaSlicer, and as a tower";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Mesh slab = Shapes.gyroid(2_000_000);
        Measurement meander = build(bench, "slab", slab, "meander");
        Measurement island = build(bench, "slab", slab, "island");
        build(bench, "tower", Shapes.gyroid(12, 20), "meander");
        PrusaSlicer.slice(bench, bench.file("slab.stl"), ReferenceJob.LAYER, ReferenceJob.HATCH)
                .ifPresent(peer -> {
                    bench.ratio("peer / meander, wall", peer.wallSeconds() / meander.wallSeconds());
                    bench.ratio("peer / island, wall", peer.wallSeconds() / island.wallSeconds());
                });
    }

    private static Measurement build(Bench bench, String shape, Mesh mesh, String strategy) throws IOException {
        Path stl = bench.stl(shape + ".stl", () -> mesh);
        Measurement run = bench.sinterbench(
                shape + ", " + strategy, 3, "", ReferenceJob.build(stl, "lattice.cli", "--strategy=" + strategy));
        bench.note("  " + Numbers.counted(mesh.triangleCount(), "triangle") + ", "
                + Numbers.counted((long) run.number("layers"), "layer") + ", "
                + Numbers.grouped((long) run.number("hatches")) + " hatches");
        return ReferenceJob.expectFilled(run, mesh.volume(), RIM_SHARE);
    }
}
