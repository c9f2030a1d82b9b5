package org.sinterbench.ui.build.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.job.plan.Timeline;
import org.sinterbench.job.plan.Timing;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.slice.Region;

/** One layer, ready to draw. */
record ShownLayer(ScanJob job, ScanLayer scan, List<double[]> outlines, double area, Timeline timeline, Totals totals) {
    static ShownLayer of(ScanJob job, int index, Progress progress) {
        ScanLayer scan = job.layer(index, progress);
        List<Region> regions = job.outlines(index);
        Timing timing = Timing.of(job.machine());
        return new ShownLayer(
                job, scan, loops(regions), area(regions), new Timeline(scan, timing), Totals.of(scan, timing));
    }

    static double area(List<Region> regions) {
        return regions.stream().mapToDouble(Region::area).sum();
    }

    static List<double[]> loops(List<Region> regions) {
        return regions.stream()
                .flatMap(region -> IntStream.range(0, region.loopCount()).mapToObj(region::loop))
                .toList();
    }
}
