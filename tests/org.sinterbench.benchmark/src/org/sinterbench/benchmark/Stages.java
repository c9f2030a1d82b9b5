package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporters;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Orientation;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.PreparedLayer;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;
import org.sinterbench.slice.Slicer;

/** Builds an STL file as the product does, but one stage at a time, and prints the time of each. Needs a fresh JVM. */
public final class Stages {
    private final Map<String, Long> nanoseconds = new LinkedHashMap<>();

    /** A job whose layers are already planned, so that exporting it is only writing. */
    private record Planned(List<String> partNames, Bounds bounds, MachineProfile machine, List<ScanLayer> layers)
            implements ScanJob {
        @Override
        public int layerCount() {
            return layers.size();
        }

        @Override
        public double topZ(int layer) {
            return layers.get(layer).z();
        }

        @Override
        public ScanLayer layer(int index, Progress progress) {
            return layers.get(index);
        }

        @Override
        public List<Region> outlines(int layer) {
            return List.of();
        }
    }

    private Stages() {}

    /** Takes the input and the output. */
    public static void main(String[] args) throws IOException {
        Stages stages = new Stages();
        stages.build(Path.of(args[0]), Path.of(args[1]));
        stages.nanoseconds.forEach(
                (stage, time) -> System.out.printf(Locale.ROOT, "  %-30s %8.3f s wall%n", stage, time / 1e9));
    }

    private void build(Path input, Path output) throws IOException {
        // The reader welds as it goes, so reading alone is timed first and taken off.
        long reading = timeReading(input);
        nanoseconds.put("read", reading);
        nanoseconds.put("weld", -reading);
        Mesh mesh = timed("weld", () -> MeshFiles.read(input, new Warnings(), Progress.NONE));
        Model model = timed(
                "test for damage", () -> Model.of(mesh).mended(Progress.NONE).model());
        Mesh posed = timed("pose", () -> model.posed(Orientation.AS_DRAWN));
        Layering layering = Layering.byThickness(posed.bounds().maxZ(), ReferenceJob.LAYER, 0, 0);
        Slicer slicer = timed("index", () -> new Slicer(posed, layering));
        LayerPlanner planner = new LayerPlanner(Values.DEFAULTS.with(ScanSettings.HATCH, ReferenceJob.HATCH));
        List<ScanLayer> layers = IntStream.range(0, layering.count())
                .mapToObj(layer -> plan(slicer, planner, layer))
                .toList();
        ScanJob job = new Planned(List.of("torus"), posed.bounds(), MachineProfile.DEFAULT, layers);
        timed(
                "write",
                () -> Exporters.export(job, output, Values.DEFAULTS, new Workers(1), new Warnings(), Progress.NONE));
    }

    private ScanLayer plan(Slicer slicer, LayerPlanner planner, int layer) {
        Region outline = timed("slice", () -> slicer.slice(layer).region());
        PreparedLayer prepared = timed(
                "offset",
                () -> planner.prepare(
                        other -> other == layer ? outline : slicer.slice(other).region(), layer));
        List<ScanBlock> blocks = timed("hatch", () -> planner.plan(prepared, 0, 0, layer, Progress.NONE));
        return new ScanLayer(layer, slicer.layering().topZ(layer), List.of(new PartScan(0, blocks)), List.of());
    }

    private static long timeReading(Path file) throws IOException {
        ByteBuffer block = ByteBuffer.allocateDirect(1 << 17);
        long start = System.nanoTime();
        try (FileChannel channel = FileChannel.open(file)) {
            while (channel.read(block) >= 0) {
                block.clear();
            }
        }
        return System.nanoTime() - start;
    }

    private <T> T timed(String stage, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        nanoseconds.merge(stage, System.nanoTime() - start, Long::sum);
        return result;
    }
}
