package org.sinterbench.benchmark;

import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Reach;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.workspace.Workspace;

final class WorkspaceCase implements Case {
    private static final int POSES = 2_000_000;

    @Override
    public String name() {
        return "workspace";
    }

    @Override
    public String description() {
        return "poses of the five-axis printer against all limits, on one core";
    }

    @Override
    public void run(Bench bench) {
        Printer printer = new Printer(Values.DEFAULTS);
        Reach reach = printer.reach(10);
        // Reachable poses are the slowest, since no limit ends their test early.
        double seconds = bench.warm(
                Numbers.grouped(POSES) + " reachable poses",
                5,
                () -> Bench.expect(
                        "the number reachable",
                        POSES,
                        IntStream.range(0, POSES)
                                .filter(i -> reach.firstViolation(
                                                new Triple(i % 200 - 100, i / 200 % 200 - 100, 200 + i / 40_000))
                                        == null)
                                .count(),
                        0));
        bench.note(Numbers.significant(POSES / seconds / 1e6, 3) + " million poses a second");
        bench.warm("the whole sweep", 5, () -> Workspace.sweep(printer, 0, 0, Progress.NONE));
    }
}
