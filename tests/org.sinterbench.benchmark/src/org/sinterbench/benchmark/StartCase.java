package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Shapes;

final class StartCase implements Case {
    private static final int RUNS = 9;

    @Override
    public String name() {
        return "start";
    }

    @Override
    public String description() {
        return "small commands, beside a bare JVM";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Path box = bench.stl("box.stl", () -> Shapes.box(5, 5, 1));
        bench.process("java -version", RUNS, Bench.JAVA, "-version");
        bench.sinterbench("check of a small box", RUNS, "", "check", box.toString());
        bench.process(
                "the same from the checkout",
                RUNS,
                Checkout.root().resolve("releng/sinterbench").toString(),
                "check",
                box.toString());
        bench.sinterbench("build of a small box", RUNS, "", "build", box.toString(), "-o", "box.cli");
    }
}
