package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

final class VariantsCase implements Case {
    @Override
    public String name() {
        return "variants";
    }

    @Override
    public String description() {
        return "the reference job with other strategies and formats, one run each";
    }

    @Override
    public void run(Bench bench) throws IOException {
        for (String strategy : List.of("stripes", "island", "hexagon", "concentric")) {
            build(bench, strategy, "cli", "--strategy=" + strategy);
        }
        build(bench, "island, heat-aware", "cli", "--strategy=island", "--set=island-order=heat-aware");
        build(bench, "shortest jumps", "cli", "--set=line-order=shortest-jumps");
        build(bench, "three layers of each skin", "cli", "--set=up-skin-layers=3", "--set=down-skin-layers=3");
        build(bench, "ASCII CLI", "cli", "--ascii");
        for (String format : List.of("ovf", "gcode", "svg")) {
            build(bench, format, format);
        }
    }

    private static void build(Bench bench, String label, String format, String... options) throws IOException {
        String output = "variant." + format;
        ReferenceJob.expectTorus(
                bench.sinterbench(label, 1, "", ReferenceJob.build(ReferenceJob.torus(bench), output, options)));
        Files.delete(bench.file(output));
    }
}
