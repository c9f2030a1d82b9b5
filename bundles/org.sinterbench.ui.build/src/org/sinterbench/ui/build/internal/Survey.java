package org.sinterbench.ui.build.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.job.plan.FindingLog;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.Totals;

/** What a pass over all layers of a job found. */
record Survey(ScanJob job, double[] heights, double[] areas, Totals totals, List<FindingLog.Entry> findings) {
    static Survey of(ScanJob job, Progress progress) {
        // One core stays free for the layer that the user is looking at.
        LayerStream stream =
                new LayerStream(job, new Workers(Math.max(1, Workers.allCores().threads() - 1)), progress);
        DoubleList areas = new DoubleList();
        stream.forEach(layer -> ShownLayer.area(job.outlines(layer.index())), areas::add);
        double[] heights =
                IntStream.range(0, job.layerCount()).mapToDouble(job::topZ).toArray();
        return new Survey(
                job,
                heights,
                areas.toArray(),
                stream.totals(),
                stream.findings().entries());
    }
}
