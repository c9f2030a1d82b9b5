package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.ProjectFile;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Obstacle;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plate.Arranger;
import org.sinterbench.job.plate.PartTable;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.scan.ScanStrategies;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.Form;

/** The 3D editor of a plate. It opens a project, or a mesh as a plate of one part. */
public final class BuildEditor extends DocumentEditor<Project> implements LayerDocument {
    static final String ID = "org.sinterbench.ui.build.editor";
    static final String SECTION_COMMAND = "org.sinterbench.ui.build.command.section";

    private final Planner planner = new Planner();
    private final PlateScene scene = new PlateScene();
    private Canvas3D canvas;
    private PlateGestures gestures;
    private LayerState layers;
    private MeshWatch meshes;
    private Latest<BuildPlan> planWork;
    private Latest<List<Obstacle>> checkWork;
    private List<Integer> selection = List.of();
    private List<Obstacle> obstacles = List.of();
    private int partCount = -1;
    private boolean sectioned;
    private boolean fitsNextChange;

    @Override
    protected Project load(Path file, Progress progress, Warnings warnings) {
        warnings.addAll(ScanStrategies.POINT.problems());
        if (PartFiles.isProject(file)) {
            return ProjectFile.read(file, progress);
        }
        Project empty = Project.EMPTY.withMachine(OwnMachine.read());
        if (!PartFiles.isScanFile(file)) {
            return Arranger.add(empty, List.of(PartFiles.read(file, warnings, progress)));
        }
        try (ScanFile slices = ScanFile.open(file, warnings, progress)) {
            return Arranger.add(empty.withSettings(slices.layerSettings()), List.of(slices.asPart(warnings, progress)));
        }
    }

    @Override
    protected String nativeExtension() {
        return ProjectFile.EXTENSION;
    }

    @Override
    protected void save(Project project, Path file, Progress progress) {
        ProjectFile.write(project, file);
    }

    @Override
    protected void createContent(Composite parent) {
        canvas = new Canvas3D(parent);
        gestures = new PlateGestures(this, canvas);
        meshes = new MeshWatch(this, canvas);
        layers = new LayerState(canvas, this::fireChanged);
        checkWork = new Latest<>(
                canvas, this::setObstacles, message -> setObstacles(List.of(new Obstacle(List.of(), message))));
        planWork = new Latest<BuildPlan>(
                        canvas,
                        plan -> {
                            layers.setJob(plan);
                            checkWork.request(plan::obstacles);
                        },
                        message -> {
                            checkWork.cancel();
                            obstacles = List.of();
                            layers.setNoJob(message);
                        })
                .titled("Preparing the parts");
        addListener(canvas, () -> scene.ifChanged(this).ifPresent(canvas::setScene));
    }

    @Override
    protected void modelChanged(Project project) {
        int count = project.parts().size();
        if (count != partCount) {
            boolean grew = partCount >= 0 && count > partCount;
            selection = grew ? IntStream.range(partCount, count).boxed().toList() : List.of();
            obstacles = List.of();
            partCount = count;
            if (grew) {
                canvas.flyTo(project.bounds());
            }
        }
        if (fitsNextChange && count > 0) {
            canvas.flyTo(project.bounds());
        }
        fitsNextChange = false;
        meshes.follow(project);
        canvas.setMessage(count == 0 ? "Drop a mesh here, or choose Plate > Add Part." : "");
        planWork.follow(progress -> planner.plan(project, new Warnings(), progress));
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(PlateForm.of(this));
    }

    @Override
    public List<Export> exports() {
        Project project = model();
        List<Export> exports = ScanExports.of(snapshot(), project.settings());
        exports.add(ScanExports.slices((warnings, progress) -> planner.plan(project, warnings, progress)
                .requireBuildable(progress)
                .slices()));
        exports.add(new Export(
                "Table of parts and settings",
                "csv",
                (file, progress, warnings) -> PartTable.write(planner.plan(project, warnings, progress), file)));
        exports.addAll(MeshEdits.exports(this));
        return exports;
    }

    @Override
    public boolean absorb(Path file) {
        boolean isMesh = isLoaded() && MeshFiles.EXTENSIONS.contains(FileNames.extension(file));
        if (isMesh) {
            PlateEdits.add(this, List.of(file));
        }
        return isMesh;
    }

    @Override
    public boolean isChecked(String commandId) {
        return sectioned && commandId.equals(SECTION_COMMAND);
    }

    @Override
    public Snapshot snapshot() {
        Project project = model();
        return (warnings, progress) -> planner.plan(project, warnings, progress).requireBuildable(progress);
    }

    @Override
    public MachineProfile machine() {
        return model().machine();
    }

    @Override
    public void setMachine(MachineProfile machine) {
        adjust("Change Machine Profile", project -> project.withMachine(machine));
    }

    @Override
    public LayerState layers() {
        return layers;
    }

    /** Stepping through layers also cuts the parts open, since the layer is then what the user looks at. */
    @Override
    public void goTo(int layer) {
        sectioned = true;
        layers.select(layer);
    }

    /** Whether the compensation preview is in front, so that its settings belong at the top of the form. */
    boolean isCompensating() {
        IViewPart preview = getSite().getPage().findView(CompensationView.ID);
        return preview != null && getSite().getPage().isPartVisible(preview);
    }

    boolean isSectioned() {
        return sectioned;
    }

    void setSectioned(boolean on) {
        sectioned = on;
        fireChanged();
    }

    /** The indices of the selected parts, ascending. */
    List<Integer> selection() {
        return selection;
    }

    void select(Collection<Integer> parts) {
        selection = parts.stream().filter(index -> index < partCount).sorted().toList();
        fireChanged();
    }

    /** The indices of the parts that edits apply to: the selected ones, or all if none is selected. */
    List<Integer> targets() {
        return selection.isEmpty() ? IntStream.range(0, partCount).boxed().toList() : selection;
    }

    List<Part> targetParts() {
        return targets().stream().map(model().parts()::get).toList();
    }

    /** The part whose recipe is shown and copied when several are selected. */
    Optional<Part> firstTarget() {
        return targets().stream().findFirst().map(model().parts()::get);
    }

    /** The indices of the parts that some obstacle names. */
    Set<Integer> blockedParts() {
        return obstacles.stream().flatMap(obstacle -> obstacle.parts().stream()).collect(Collectors.toSet());
    }

    List<Obstacle> obstacles() {
        return obstacles;
    }

    MeshWatch meshes() {
        return meshes;
    }

    /** Brings all parts into view once the change that is under way has been made. */
    void fitAfterChange() {
        fitsNextChange = true;
    }

    void pickFace() {
        gestures.pickFace();
    }

    void flyTo(Bounds box) {
        canvas.flyTo(box);
    }

    private void setObstacles(List<Obstacle> found) {
        obstacles = found;
        fireChanged();
    }
}
