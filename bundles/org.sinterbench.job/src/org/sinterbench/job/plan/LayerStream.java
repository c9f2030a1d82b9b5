package org.sinterbench.job.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;

/** One pass over a job's layers, which also measures them and logs their findings. Use it once. */
public final class LayerStream {
    private final ScanJob job;
    private final Workers workers;
    private final Progress progress;
    private final List<Totals> layerTotals = new ArrayList<>();
    private final FindingLog findings = new FindingLog();
    private final BitSet marked = new BitSet();

    /**
     * Takes encoded layers in order.
     *
     * @param <T> the encoded form
     */
    @FunctionalInterface
    public interface Sink<T> {
        void accept(T encoded) throws IOException;
    }

    private record Planned<T>(T encoded, Totals totals, List<Finding> findings, int[] parts) {}

    public LayerStream(ScanJob job, Workers workers, Progress progress) {
        this.job = job;
        this.workers = workers;
        this.progress = progress;
    }

    public ScanJob job() {
        return job;
    }

    /**
     * Plans and encodes layers on several threads, and hands them to {@code sink} in order on the calling thread.
     *
     * @throws UncheckedIOException if the sink fails
     */
    public <T> void forEach(Function<ScanLayer, T> encode, Sink<T> sink) {
        Timing timing = Timing.of(job.machine());
        workers.inOrder(
                job.layerCount(),
                index -> {
                    ScanLayer layer = job.layer(index, progress);
                    return new Planned<>(
                            encode.apply(layer),
                            Totals.of(layer, timing),
                            layer.findings(),
                            layer.parts().stream().mapToInt(PartScan::part).toArray());
                },
                (planned, index) -> {
                    try {
                        sink.accept(planned.encoded());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    layerTotals.add(planned.totals());
                    findings.add(planned.findings());
                    Arrays.stream(planned.parts()).forEach(marked::set);
                    progress.report("Scanning layers", index + 1, job.layerCount());
                },
                progress);
    }

    /** Passes over the layers only to measure them. */
    public LayerStream measure() {
        forEach(ScanLayer::index, index -> {});
        return this;
    }

    /** The figures of each layer that has passed. */
    public List<Totals> layerTotals() {
        return Collections.unmodifiableList(layerTotals);
    }

    public Totals totals() {
        return layerTotals.stream().reduce(Totals.ZERO, Totals::plus);
    }

    public FindingLog findings() {
        return findings;
    }

    /** Says what the layers that have passed lose or bridge, and which parts got no marks at all. */
    public void warn(Warnings warnings) {
        List<String> names = job.partNames();
        findings.entries().forEach(entry -> warnings.add(entry.describe(names)));
        if (!marked.isEmpty()) {
            IntStream.range(0, names.size())
                    .filter(part -> !marked.get(part))
                    .forEach(part -> warnings.add(names.get(part) + " gets no marks at all."));
        }
    }
}
