package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.PreparedLayer;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;
import org.sinterbench.slice.Slice;

/** A project that is ready to give any of its layers. A {@link Planner} makes it. */
public final class BuildPlan implements ScanJob {
    /** The most marks in one layer of the whole plate. */
    public static final int MAX_LAYER_MARKS = 10_000_000;

    private final Project project;
    private final Layering layering;
    private final List<PlacedPart> parts;
    private final boolean outlinesOnly;

    /** What parts share if they differ only in their place, so that a layer is prepared once for them all. */
    private record Copy(Solid.Cuts cuts, LayerPlanner planner) {}

    BuildPlan(Project project, Layering layering, List<PlacedPart> parts, boolean outlinesOnly) {

        this.project = project;
        this.layering = layering;
        this.parts = List.copyOf(parts);
        this.outlinesOnly = outlinesOnly;
    }

    public Project project() {
        return project;
    }

    public Layering layering() {
        return layering;
    }

    List<PlacedPart> parts() {
        return parts;
    }

    @Override
    public List<String> partNames() {
        return project.parts().stream().map(Part::name).toList();
    }

    @Override
    public Bounds bounds() {
        return parts.stream().map(PlacedPart::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    @Override
    public MachineProfile machine() {
        return project.machine();
    }

    @Override
    public int layerCount() {
        return layering.count();
    }

    @Override
    public double topZ(int layer) {
        return layering.topZ(layer);
    }

    @Override
    public List<Region> outlines(int layer) {
        Map<Solid.Cuts, Slice> slices = new HashMap<>();
        return parts.stream()
                .map(placed -> slices.computeIfAbsent(placed.cuts(), cuts -> cuts.slice(layer))
                        .region()
                        .moved(placed.part().x(), placed.part().y()))
                .toList();
    }

    @Override
    public ScanLayer layer(int index, Progress progress) {
        Map<Solid.Cuts, Slice> slices = new HashMap<>();
        Map<Copy, PreparedLayer> prepared = new HashMap<>();
        List<PartScan> scans = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        long marks = 0;
        for (int i = 0; i < parts.size(); i++) {
            PlacedPart placed = parts.get(i);
            Slice slice = slices.computeIfAbsent(placed.cuts(), cuts -> cuts.slice(index));
            Copy copy = new Copy(placed.cuts(), placed.planner());
            if (!prepared.containsKey(copy)) {
                prepared.put(
                        copy,
                        placed.planner()
                                .prepare(
                                        layer -> layer == index
                                                ? slice.region()
                                                : placed.cuts().neighbour(layer),
                                        index));
                findings.addAll(placed.findings(
                        i,
                        index,
                        slice,
                        outlinesOnly ? List.of() : prepared.get(copy).thinWalls()));
            }
            List<ScanBlock> blocks = outlinesOnly
                    ? traced(slice.region()
                            .moved(placed.part().x(), placed.part().y()))
                    : placed.planner()
                            .plan(
                                    prepared.get(copy),
                                    placed.part().x(),
                                    placed.part().y(),
                                    index,
                                    progress);
            if (!blocks.isEmpty()) {
                scans.add(new PartScan(i, blocks));
            }
            for (ScanBlock block : blocks) {
                marks += block.markCount();
            }
            if (marks > MAX_LAYER_MARKS) {
                throw new InputException("Layer " + (index + 1) + " would have more than the limit of "
                        + Numbers.counted(MAX_LAYER_MARKS, "mark") + ". Use a wider hatch spacing or larger islands.");
            }
        }
        return new ScanLayer(index, topZ(index), scans, findings);
    }

    /** Finds what keeps this plan from being built. An empty list clears it for export and for a machine. */
    public List<Obstacle> obstacles(Progress progress) {
        return new PlateCheck(parts, machine(), layering).run(progress);
    }

    /** Throws {@link InputException} for the first of the {@link #obstacles}. */
    public BuildPlan requireBuildable(Progress progress) {
        List<Obstacle> obstacles = obstacles(progress);
        if (!obstacles.isEmpty()) {
            String more = obstacles.size() == 1
                    ? ""
                    : " The plate has " + Numbers.counted(obstacles.size() - 1, "more problem") + ".";
            throw new InputException(obstacles.get(0).message() + more);
        }
        return this;
    }

    /**
     * All parts as they will be built, in the plate's frame.
     *
     * @throws InputException if a part is made of saved slices
     */
    public Mesh mesh() {
        FloatList coordinates = new FloatList();
        IntList corners = new IntList();
        for (PlacedPart placed : parts) {
            Part part = placed.part();
            if (part.model().isFromSlices()) {
                throw new InputException(part.name() + " is made of saved slices, so it has no surface to export.");
            }
            int first = coordinates.size() / 3;
            for (int vertex : placed.mesh().corners()) {
                corners.add(first + vertex);
            }
            float[] own = placed.mesh().coordinates();
            for (int at = 0; at < own.length; at += 3) {
                coordinates.add((float) (own[at] + part.x()), (float) (own[at + 1] + part.y()), own[at + 2]);
            }
        }
        return new Mesh(coordinates.toArray(), corners.toArray());
    }

    /** Returns the plan of the bare outlines, with no offset, hatch or power: saved as CLI, it can be hatched later. */
    public BuildPlan slices() {
        return new BuildPlan(project, layering, parts, true);
    }

    private static List<ScanBlock> traced(Region outline) {
        List<ScanBlock> blocks = new ArrayList<>();
        for (int i = 0; i < outline.loopCount(); i++) {
            double[] loop = outline.loop(i);
            float[] points = new float[loop.length + 2];
            for (int at = 0; at < points.length; at++) {
                points[at] = (float) loop[at % loop.length];
            }
            blocks.add(new ScanBlock(
                    ScanBlock.Role.CONTOUR,
                    ScanBlock.Skin.CORE,
                    ScanBlock.Shape.POLYLINE,
                    points,
                    0,
                    ScanSettings.SPEED.defaultValue()));
        }
        return blocks;
    }
}
