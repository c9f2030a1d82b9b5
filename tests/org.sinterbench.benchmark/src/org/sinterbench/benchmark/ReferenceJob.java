package org.sinterbench.benchmark;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.sinterbench.testing.Shapes;

/** The job that most cases measure: a bumpy torus to 1,000 layers with one contour. Lengths are in mm. */
final class ReferenceJob {
    static final int TRIANGLES = 1_000_000;
    static final double LAYER = 0.05;
    static final double HATCH = 0.1;
    static final double VOLUME = 77_370.166;

    private ReferenceJob() {}

    static Path torus(Bench bench) {
        return bench.stl("torus.stl", () -> Shapes.bumpyTorus(TRIANGLES));
    }

    /** The arguments that build a part with this job's layers and hatches. */
    static String[] build(Path stl, String output, String... more) {
        return Stream.concat(
                        Stream.of(
                                "build",
                                stl.toString(),
                                "--layer=" + LAYER,
                                "--hatch=" + HATCH,
                                "--contours=1",
                                "--json",
                                "-o",
                                output),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    /** Throws unless the hatches fill a volume. They end inside the contour, so they may lack a share of it. */
    static Measurement expectFilled(Measurement run, double volume, double share) {
        Bench.expect("the hatched volume", volume, run.number("hatchLength") * HATCH * LAYER, share);
        return run;
    }

    /** Throws unless a run has built the torus. */
    static Measurement expectTorus(Measurement run) {
        Bench.expect("the layer count", 1000, run.number("layers"), 0);
        return expectFilled(run, VOLUME, 0.05);
    }
}
