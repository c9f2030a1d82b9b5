package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.testing.Shapes;

final class StagesCase implements Case {
    private static final int RUNS = 5;

    @Override
    public String name() {
        return "stages";
    }

    @Override
    public String description() {
        return "the reference job on one core and on two, stage by stage, and its floor";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Path torus = ReferenceJob.torus(bench);
        double one = withoutStart(bench.pinnedTo("0"), "one core", torus);
        if (Runtime.getRuntime().availableProcessors() > 1) {
            double two = withoutStart(bench.pinnedTo("0,1"), "two cores", torus);
            bench.ratio("one core / two, less start", one / two);
        }
        Measurement stages = bench.pinnedTo("0")
                .process(
                        "the stages in turn, one core",
                        RUNS,
                        Bench.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:Tier3BackEdgeThreshold=4000",
                        "-XX:+UseSerialGC",
                        "-XX:PretenureSizeThreshold=1m",
                        "-XX:NewSize=32m",
                        "-XX:+UseTransparentHugePages",
                        "-Xlog:disable",
                        "-Dsinterbench.user=" + bench.file("user"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stages.class.getName(),
                        torus.toString(),
                        "stages.cli");
        stages.output().lines().forEach(bench::note);
        Bench.expect(
                "the size of the staged file",
                Files.size(bench.file("torus.cli")),
                Files.size(bench.file("stages.cli")),
                0.01);
        bench.process(
                "floor: dd in, dd out, fsync",
                RUNS,
                "sh",
                "-c",
                "dd if=torus.stl of=/dev/null bs=1M && dd if=torus.cli of=copy.cli bs=1M conv=fsync");
    }

    private static double withoutStart(Bench bench, String cores, Path torus) throws IOException {
        Path box = bench.stl("box.stl", () -> Shapes.box(5, 5, 1));
        Measurement start = bench.sinterbench(cores + ", small box", RUNS, "", ReferenceJob.build(box, "box.cli"));
        Measurement whole = bench.sinterbench(cores + ", torus", RUNS, "", ReferenceJob.build(torus, "torus.cli"));
        return ReferenceJob.expectTorus(whole).wallSeconds() - start.wallSeconds();
    }
}
