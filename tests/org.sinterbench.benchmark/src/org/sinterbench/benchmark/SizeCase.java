package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

final class SizeCase implements Case {
    private static final int COPIES = 100;
    private static final int LAYERS = 5000;
    private static final double LAYER = 0.03;
    private static final double HATCH = 0.5;
    private static final double WIDTH = 32;

    @Override
    public String name() {
        return "size";
    }

    @Override
    public String description() {
        return "10M triangles in a 2 GB heap, and a full plate in 1 GB";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Path fine = bench.stl("fine.stl", () -> Shapes.bumpyTorus(10 * ReferenceJob.TRIANGLES));
        Measurement one = bench.sinterbench(
                "1M triangles, 2 GB heap", 3, "-Xmx2g", ReferenceJob.build(ReferenceJob.torus(bench), "torus.cli"));
        Measurement ten =
                bench.sinterbench("10M triangles, 2 GB heap", 3, "-Xmx2g", ReferenceJob.build(fine, "fine.cli"));
        bench.ratio(
                "10M / 1M, wall",
                ReferenceJob.expectTorus(ten).wallSeconds()
                        / ReferenceJob.expectTorus(one).wallSeconds());
        Files.delete(fine);
        plate(bench);
    }

    private static void plate(Bench bench) throws IOException {
        Mesh spindle = spindle();
        List<String> arguments =
                new ArrayList<>(List.of("build", "--layer=" + LAYER, "--hatch=" + HATCH, "--json", "-o", "plate.cli"));
        arguments.addAll(Collections.nCopies(
                COPIES, bench.stl("spindle.stl", () -> spindle).toString()));
        Measurement run =
                bench.sinterbench("100 copies, 5,000 layers, 1 GB", 1, "-Xmx1g", arguments.toArray(String[]::new));
        Bench.expect("the layer count", LAYERS, run.number("layers"), 0);
        Bench.expect("the hatched volume", COPIES * spindle.volume(), run.number("hatchLength") * HATCH * LAYER, 0.02);
        bench.note("  " + Numbers.grouped((long) run.number("hatches")) + " hatches, "
                + Numbers.grouped(Files.size(bench.file("plate.cli")) >> 20) + " MiB written");
        Files.delete(bench.file("plate.cli"));
    }

    /** A sphere that is stretched to the height of all layers. */
    private static Mesh spindle() {
        Mesh sphere = Shapes.sphere(WIDTH / 2, 50);
        float[] points = sphere.coordinates().clone();
        for (int at = 2; at < points.length; at += 3) {
            points[at] *= LAYERS * LAYER / WIDTH;
        }
        return new Mesh(points, sphere.corners());
    }
}
