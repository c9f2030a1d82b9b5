package org.sinterbench.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.heat.HeatMap;
import org.sinterbench.job.heat.HeatModel;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.job.plan.Timeline;
import org.sinterbench.job.plan.Timing;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.slice.Region;

final class HeatCase implements Case {
    private static final int LAYERS = 5;

    @Override
    public String name() {
        return "heat";
    }

    @Override
    public String description() {
        return "the estimated temperature spread of the island orders, on three shapes";
    }

    @Override
    public void run(Bench bench) {
        Region centre = Region.rectangle(29.999, 29.999, 30.001, 30.001);
        for (String depth : List.of("5", "2")) {
            bench.note("heat averaged over a depth of " + depth + " mm:");
            compare(bench, "square", Region.rectangle(0, 0, 40, 40), depth);
            compare(bench, "angle", Region.rectangle(0, 0, 60, 60).minus(Region.rectangle(20, 20, 61, 61)), depth);
            compare(bench, "ring", centre.inset(-25).minus(centre.inset(-12)), depth);
        }
    }

    private static void compare(Bench bench, String shape, Region region, String depth) {
        double sequential = spread(region, "sequential", depth);
        double random = spread(region, "random", depth);
        double aware = spread(region, "heat-aware", depth);
        bench.note(String.format(
                Locale.ROOT,
                "  %-7s sequential %.2f K, random %.2f K, heat-aware %.2f K: %.0f%% and %.0f%% less",
                shape,
                sequential,
                random,
                aware,
                100 * (1 - aware / sequential),
                100 * (1 - aware / random)));
    }

    private static double spread(Region region, String order, String depth) {
        Values values = Values.ofTexts(Map.of("strategy", "island", "island-order", order, "heat-depth", depth));
        LayerPlanner planner = new LayerPlanner(values);
        return IntStream.range(0, LAYERS)
                .mapToDouble(layer -> {
                    PartScan scan = new PartScan(
                            0, planner.plan(planner.prepare(any -> region, layer), 0, 0, layer, Progress.NONE));
                    Timeline timeline = new Timeline(
                            new ScanLayer(layer, 0, List.of(scan), List.of()), Timing.of(MachineProfile.DEFAULT));
                    return HeatMap.of(timeline, HeatModel.of(values), Progress.NONE)
                            .spread();
                })
                .average()
                .orElseThrow();
    }
}
