package org.sinterbench.machine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineBackend;

/** A job whose every mark has passed the pre-flight check for a bench. A {@link Machine} runs no other kind. */
public final class CheckedJob {
    private final String name;
    private final Bench bench;
    private final Preflight.Layers layers;
    private final int firstLayer;
    private final double[] tops;
    private final List<Preflight.Summary> summaries;
    private final Workers workers;
    private final double recoatSeconds;
    private final String identity;

    CheckedJob(
            String name,
            Bench bench,
            Preflight.Layers layers,
            int firstLayer,
            double[] tops,
            List<Preflight.Summary> summaries,
            Workers workers) {
        this.name = name;
        this.bench = bench;
        this.layers = layers;
        this.firstLayer = firstLayer;
        this.tops = tops;
        this.summaries = summaries;
        this.workers = workers;
        recoatSeconds = bench.sequences().hasRecoat() ? bench.settings().get(MachineProfile.RECOAT_TIME) : 0;
        Fingerprint digest = new Fingerprint().add(bench.backendId());
        bench.ask(MachineBackend::exposureParameters)
                .forEach(parameter -> digest.add(bench.settings().text(parameter)));
        for (Phase phase = Phase.FIRST; phase != null; phase = phase.next(tops.length)) {
            digest.add(lines(phase).toString());
            if (phase.step() == Step.MARK) {
                digest.add(summaries.get(phase.layer()).fingerprint());
            }
        }
        identity = digest.toHex();
    }

    /**
     * Checks bounds, heights, power and speed in all layers.
     *
     * @param name what messages and the journal call the job
     * @throws InputException for the first layer that fails
     */
    public static CheckedJob of(
            String name, ScanJob job, Bench bench, Workers workers, Warnings warnings, Progress progress) {
        Preflight preflight = new Preflight(
                bench,
                job::layer,
                IntStream.range(0, job.layerCount()).mapToDouble(job::topZ).toArray(),
                workers);
        preflight.checkSpreading(warnings);
        return preflight.check(name, 0, warnings, progress);
    }

    /** Checks one layer, counted from 0, for {@link Machine#mark}. */
    public static CheckedJob ofLayer(
            String name, ScanJob job, int layer, Bench bench, Warnings warnings, Progress progress) {
        if (layer < 0 || layer >= job.layerCount()) {
            throw new InputException(
                    name + " has layers 1 to " + job.layerCount() + ", and no layer " + (layer + 1L) + ".");
        }
        return new Preflight(
                        bench,
                        (index, inner) -> job.layer(layer, inner),
                        new double[] {job.topZ(layer)},
                        new Workers(1))
                .check(name, layer, warnings, progress);
    }

    public String name() {
        return name;
    }

    public Bench bench() {
        return bench;
    }

    public int layerCount() {
        return tops.length;
    }

    /** A digest of all marks and sequences as they are sent. Names, dates, the port and the baud rate play no part. */
    public String identity() {
        return identity;
    }

    /** The estimated time of the whole build. */
    public double seconds() {
        return summaries.stream().mapToDouble(Preflight.Summary::seconds).sum() + tops.length * recoatSeconds;
    }

    double seconds(Phase phase) {
        return switch (phase.step()) {
            case MARK -> summaries.get(phase.layer()).seconds();
            case RECOAT -> recoatSeconds;
            default -> 0;
        };
    }

    /** The number, from 0, that the first layer has in the job that it was taken from. */
    int firstLayer() {
        return firstLayer;
    }

    Workers workers() {
        return workers;
    }

    /** A layer with no thickness is not lowered to, and gets no powder unless it is the first. */
    List<GcodeLine> lines(Phase phase) {
        int layer = phase.layer();
        boolean flat = Sequences.rounded(tops[layer]) <= Sequences.rounded(bottom(layer));
        if (flat && Step.SPREADING.contains(phase.step()) && (layer > 0 || phase.step() == Step.LOWER)) {
            return List.of();
        }
        return bench.sequences().of(phase.step(), layer, bottom(layer), tops[layer]);
    }

    List<GcodeLine> resumeLines(int layer) {
        return bench.sequences().resume(layer, bottom(layer), tops[layer]);
    }

    private double bottom(int layer) {
        return layer == 0 ? 0 : tops[layer - 1];
    }

    /** Plans a layer again, and makes sure that it is the one that was checked. */
    LayerPath path(int layer, Progress progress) {
        LayerPath path = new LayerPath(bench, firstLayer + layer, layers.layer(layer, progress));
        if (!Arrays.equals(path.fingerprint(), summaries.get(layer).fingerprint())) {
            throw new JobException("Layer " + (firstLayer + layer + 1)
                    + " is not what it was in the pre-flight check. Its file has changed, or its "
                    + "scan strategy is not repeatable.");
        }
        return path;
    }
}
