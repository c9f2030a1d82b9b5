package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.sinterbench.core.text.Numbers;

/** Runs the cases that the arguments name, or all. {@code releng/benchmark} starts it. */
public final class Benchmark {
    private static final List<Case> CASES = List.of(
            new ReferenceCase(),
            new StagesCase(),
            new LatticeCase(),
            new SizeCase(),
            new VariantsCase(),
            new StartCase(),
            new EditCase(),
            new ReadCase(),
            new RepairCase(),
            new HeatCase(),
            new OffsetCase(),
            new ZmapCase(),
            new WorkspaceCase(),
            new WorkbenchCase());

    private Benchmark() {}

    public static void main(String[] args) throws IOException {
        List<String> names = List.of(args);
        if (!CASES.stream().map(Case::name).toList().containsAll(names)) {
            System.out.println("Usage: releng/benchmark [CASE...]");
            CASES.forEach(each -> System.out.printf(Locale.ROOT, "  %-12s %s%n", each.name(), each.description()));
            System.exit(names.contains("--help") ? 0 : 2);
        }
        System.out.println(Numbers.counted(Runtime.getRuntime().availableProcessors(), "core") + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", Java " + Runtime.version());
        Bench bench = new Bench(Files.createTempDirectory("benchmark"));
        for (Case each : CASES) {
            if (names.isEmpty() || names.contains(each.name())) {
                System.out.println("\n" + each.name() + ": " + each.description());
                each.run(bench);
            }
        }
    }
}
