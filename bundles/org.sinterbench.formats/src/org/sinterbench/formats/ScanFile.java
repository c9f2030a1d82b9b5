package org.sinterbench.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.formats.internal.CheckedLayers;
import org.sinterbench.formats.internal.ScanListener;
import org.sinterbench.formats.internal.cli.CliReader;
import org.sinterbench.formats.internal.ovf.OvfReader;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Region;

/** An open CLI or OVF file, whose layers can be read in any order. Thread-safe. */
public final class ScanFile implements AutoCloseable {
    /** The file name extensions of the formats that are read. The content decides the format. */
    public static final List<String> EXTENSIONS = List.of("cli", "ovf");

    /** Layers that differ from the usual thickness by less than this share are even. */
    private static final double EVEN_SHARE = 0.02;

    private final Path file;
    private final Spool spool;
    private final Census census = new Census();
    private final Map<String, Integer> parts = new LinkedHashMap<>();
    private final DoubleList heights = new DoubleList();

    private ScanFile(Path file) throws IOException {
        this.file = file;
        this.spool = new Spool();
    }

    /** Reads and checks the whole file, or throws {@link InputException} naming the line or byte at fault. */
    public static ScanFile open(Path file, Warnings warnings, Progress progress) {
        try {
            ScanFile opened = new ScanFile(file);
            try {
                parse(file, opened.new Loader(), warnings, progress);
                opened.spool.endLayer();
                return opened;
            } catch (IOException | RuntimeException e) {
                opened.close();
                throw e;
            }
        } catch (IOException e) {
            throw spoolFailure(file, e);
        }
    }

    static void parse(Path file, ScanListener listener, Warnings warnings, Progress progress) {
        InputException.requireRegularFile(file);
        try {
            CheckedLayers layers = new CheckedLayers(listener, progress);
            if (OvfReader.recognises(file)) {
                OvfReader.read(file, layers, warnings);
            } else {
                CliReader.read(file, layers, warnings);
            }
            if (layers.count() == 0) {
                throw InputException.in(file, "the file holds no layers");
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    public Path file() {
        return file;
    }

    public ScanSummary summary() {
        return census.summary();
    }

    /** The most common distance between layers, in mm; for a single layer, its height. */
    public double thickness() {
        Map<Double, Long> counts = IntStream.range(1, heights.size())
                .mapToObj(i -> rounded(heights.get(i) - heights.get(i - 1)))
                .filter(step -> step > 0)
                .collect(Collectors.groupingBy(step -> step, TreeMap::new, Collectors.counting()));
        double alone = heights.get(0) > 0 ? rounded(heights.get(0)) : Project.LAYER_THICKNESS.defaultValue();
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(alone);
    }

    /** To a tenth of a micron, which hides that binary files hold heights in single precision. */
    private static double rounded(double mm) {
        return Numbers.parse(Numbers.format(mm, 4));
    }

    /** The settings of a project that keeps this file's layers. */
    public Values layerSettings() {
        return Values.ofTexts(Map.of(Project.LAYER_THICKNESS.key(), Numbers.exact(thickness())));
    }

    /** Presents the marks as they are. Where the file gives no power or speed, the recipe's is used. */
    public ScanJob asJob(MachineProfile machine, Values recipe) {
        return new Job(machine, recipe.get(ScanSettings.POWER), recipe.get(ScanSettings.SPEED));
    }

    /** Makes one part of the closed contours, so that they can be hatched. Other marks are counted in a warning. */
    public Part asPart(Warnings warnings, Progress progress) {
        ScanSummary summary = summary();
        if (summary.openPolylines() + summary.hatches() > 0) {
            warnings.add(file + ": only closed contours make a part. Left out: "
                    + Numbers.counted(summary.openPolylines(), "open polyline") + " and "
                    + Numbers.counted(summary.hatches(), "hatch vector")
                    + ". A contour inside another bounds a hole, so an outline that is traced "
                    + "twice makes a hollow part.");
        }
        double usual = thickness();
        Mesh walls = Walls.of(asJob(MachineProfile.DEFAULT, Values.DEFAULTS), usual, file, progress);
        if (IntStream.range(1, heights.size())
                .anyMatch(i -> Math.abs(heights.get(i) - heights.get(i - 1) - usual) > EVEN_SHARE * usual)) {
            warnings.add(
                    file + ": its layers are uneven. They are cut again into even ones, which can skip a thin layer.");
        }
        if (walls.bounds().minZ() > usual / 2) {
            warnings.add(file + ": its contours start "
                    + Numbers.format(walls.bounds().minZ(), 3) + " mm above the plate, and are set down on it.");
        }
        return Part.of(FileNames.stem(file), Model.ofWalls(walls));
    }

    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException e) {
            throw spoolFailure(file, e);
        }
    }

    private static JobException spoolFailure(Path file, IOException cause) {
        return new JobException(
                file + ": its layers cannot be kept in the temporary folder: " + cause.getMessage(), cause);
    }

    private final class Loader implements ScanListener {
        @Override
        public void layer(double z) {
            try {
                if (!heights.isEmpty()) {
                    spool.endLayer();
                }
            } catch (IOException e) {
                throw spoolFailure(file, e);
            }
            heights.add(z);
            census.layer(z);
        }

        @Override
        public void block(String part, ScanBlock block) {
            spool.add(parts.computeIfAbsent(part, name -> parts.size()), block);
            census.block(part, block);
        }
    }

    private final class Job implements ScanJob {
        private final MachineProfile machine;
        private final double power;
        private final double speed;

        Job(MachineProfile machine, double power, double speed) {
            this.machine = machine;
            this.power = power;
            this.speed = speed;
        }

        @Override
        public List<String> partNames() {
            return parts.isEmpty() ? List.of(FileNames.stem(file)) : List.copyOf(parts.keySet());
        }

        @Override
        public Bounds bounds() {
            return summary().bounds();
        }

        @Override
        public MachineProfile machine() {
            return machine;
        }

        @Override
        public int layerCount() {
            return heights.size();
        }

        @Override
        public double topZ(int layer) {
            return heights.get(layer);
        }

        @Override
        public ScanLayer layer(int index, Progress progress) {
            try {
                return new ScanLayer(index, topZ(index), spool.read(index, this::complete), List.of());
            } catch (IOException e) {
                throw spoolFailure(file, e);
            }
        }

        @Override
        public List<Region> outlines(int layer) {
            Map<Integer, List<double[]>> loopsOfPart = new TreeMap<>();
            for (PartScan scan : layer(layer, Progress.NONE).parts()) {
                for (ScanBlock block : scan.blocks()) {
                    if (block.role() == ScanBlock.Role.CONTOUR && block.shape() == ScanBlock.Shape.POLYLINE) {
                        float[] points = block.points();
                        loopsOfPart
                                .computeIfAbsent(scan.part(), part -> new ArrayList<>())
                                .add(IntStream.range(0, points.length)
                                        .mapToDouble(i -> points[i])
                                        .toArray());
                    }
                }
            }
            return loopsOfPart.values().stream().map(Region::ofLoops).toList();
        }

        private ScanBlock complete(ScanBlock block) {
            return new ScanBlock(
                    block.role(),
                    block.skin(),
                    block.shape(),
                    block.points(),
                    Double.isNaN(block.power()) ? power : block.power(),
                    Double.isNaN(block.speed()) ? speed : block.speed());
        }
    }
}
