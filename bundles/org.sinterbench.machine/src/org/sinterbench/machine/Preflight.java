package org.sinterbench.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.ScanLayer;

/** Plans every layer once, to check its real marks and to take the job's identity. */
final class Preflight {
    /** Plans or reads a layer. */
    interface Layers {
        ScanLayer layer(int index, Progress progress);
    }

    /** What is kept of a checked layer. The link's time counts where it is slower than the scanner. */
    record Summary(byte[] fingerprint, int marks, double scanSeconds, double transferSeconds) {
        double seconds() {
            return Math.max(scanSeconds, transferSeconds);
        }
    }

    private static final double HEIGHT_TOLERANCE = 2e-4;

    /** A link that slows the marking by less than this factor goes unmentioned. */
    private static final double TOLERATED_DELAY = 1.02;

    private final Bench bench;
    private final Layers layers;
    private final double[] tops;
    private final Workers workers;

    Preflight(Bench bench, Layers layers, double[] tops, Workers workers) {
        this.bench = bench;
        this.layers = layers;
        this.tops = tops;
        this.workers = workers;
    }

    /** Checks the layers, which messages number from {@code firstLayer + 1}. */
    CheckedJob check(String name, int firstLayer, Warnings warnings, Progress progress) {
        List<Summary> summaries = new ArrayList<>();
        workers.inOrder(
                tops.length,
                index -> summarise(new LayerPath(bench, firstLayer + index, layers.layer(index, progress))),
                (summary, index) -> {
                    summaries.add(summary);
                    progress.report("Pre-flight check", index + 1L, tops.length);
                },
                progress);
        if (summaries.stream().allMatch(summary -> summary.marks() == 0)) {
            throw new InputException(
                    name + " has nothing to mark" + (tops.length == 1 ? " in layer " + (firstLayer + 1) : "") + ".");
        }
        warnOfSlowLink(summaries, warnings);
        return new CheckedJob(name, bench, layers, firstLayer, tops, summaries, workers);
    }

    private Summary summarise(LayerPath path) {
        double transfer = bench.ask(backend -> backend.transferSeconds(bench.settings(), path.jumps(), path.count()));
        return new Summary(path.fingerprint(), path.count(), path.seconds(), transfer);
    }

    private static void warnOfSlowLink(List<Summary> summaries, Warnings warnings) {
        List<Summary> slow = summaries.stream()
                .filter(layer -> layer.transferSeconds() > TOLERATED_DELAY * layer.scanSeconds())
                .toList();
        slow.stream()
                .max(Comparator.comparingDouble(layer -> layer.transferSeconds() / layer.scanSeconds()))
                .ifPresent(worst -> warnings.add("The baud rate cannot carry " + Numbers.counted(slow.size(), "layer")
                        + " at full speed: the job needs up to "
                        + Numbers.grouped(Math.round(worst.marks() / worst.scanSeconds()))
                        + " marks a second, and the link carries about "
                        + Numbers.grouped(Math.round(worst.marks() / worst.transferSeconds()))
                        + ". The scanner will wait between marks. Raise the baud rate or mark more slowly."));
    }

    /** Checks what matters only when powder is spread. A job from a file may have any heights. */
    void checkSpreading(Warnings warnings) {
        Values settings = bench.settings();
        double[] thicknesses = new double[tops.length];
        for (int i = 0; i < tops.length; i++) {
            thicknesses[i] = tops[i] - (i == 0 ? 0 : tops[i - 1]);
            if (!(thicknesses[i] >= 0 && tops[i] <= settings.get(MachineProfile.BUILD_HEIGHT) + HEIGHT_TOLERANCE)) {
                throw new InputException("Layer " + (i + 1) + " fails the pre-flight check: its top at " + tops[i]
                        + " mm is "
                        + (thicknesses[i] < 0 ? "below the plate or the layer before it." : "above the build height."));
            }
        }
        DoubleSummaryStatistics range =
                Arrays.stream(thicknesses).filter(thickness -> thickness > 0).summaryStatistics();
        if (range.getMax() - range.getMin() > HEIGHT_TOLERANCE) {
            warnings.add("The layers are uneven, from " + Numbers.format(range.getMin(), 4) + " to "
                    + Numbers.format(range.getMax(), 4) + " mm. Each is lowered by its own thickness.");
        }
        if (range.getMin() < settings.get(MachineProfile.GRAIN) - HEIGHT_TOLERANCE) {
            warnings.add("A layer of " + Numbers.format(range.getMin(), 4) + " mm is thinner than the powder's grain.");
        }
        double step = settings.get(MachineProfile.Z_STEP);
        if (step > 0
                && Arrays.stream(thicknesses)
                        .anyMatch(thickness -> Math.abs(Math.IEEEremainder(thickness, step)) > HEIGHT_TOLERANCE)) {
            warnings.add("Some layers are not a multiple of the Z motor's step.");
        }
        if (!bench.sequences().hasRecoat()) {
            warnings.add("The machine profile has no Recoat sequence (sequence-recoat), so no powder is spread.");
        }
    }
}
