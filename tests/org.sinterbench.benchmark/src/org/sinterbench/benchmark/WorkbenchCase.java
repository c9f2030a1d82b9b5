package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The window needs OSGi and a display, so the test script runs this case's measuring code. */
final class WorkbenchCase implements Case {
    private static final String PREFIX = "  workbench: ";

    @Override
    public String name() {
        return "workbench";
    }

    @Override
    public String description() {
        return "edits, scrubbing and drags in the real window, after a full build";
    }

    @Override
    public void run(Bench bench) throws IOException {
        Path script = Path.of(System.getProperty("sinterbench.checkout"), "releng", "test");
        Path log = bench.file("workbench.txt");
        int status = new ProcessBuilder(script.toString(), "-Dtest=WorkbenchBenchmark")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        List<String> lines = Files.readAllLines(log);
        if (status != 0) {
            throw new IOException(String.join("\n", lines));
        }
        lines.stream()
                .filter(line -> line.startsWith(PREFIX))
                .forEach(line -> bench.note(line.substring(PREFIX.length())));
    }
}
