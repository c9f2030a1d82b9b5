package org.sinterbench.ui.kinematics.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.workspace.Workspace;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.Form;

/** A printer's machine file, drawn as its mechanism inside its workspace. The pose and the tool path are not saved. */
public final class PrinterEditor extends DocumentEditor<Values> {
    private static final double WORKSPACE_OPACITY = 0.22;
    /** The name, the links and the angle limits start unfolded. */
    private static final int OPEN_GROUPS = 3;

    private Canvas3D canvas;
    private Latest<Swept> sweeper;
    private Latest<Posted> poster;
    private Printer printer;
    private String problem = "";
    private Pose pose;
    private double tiltSpread;
    private Sweep requested;
    private Swept swept;
    private ToolPath toolPath;
    private Posted posted;
    private String postProblem = "";

    /** What a workspace is swept for. */
    record Sweep(Printer printer, double fromTilt, double toTilt) {
        Workspace run(Progress progress) {
            return Workspace.sweep(printer, fromTilt, toTilt, progress);
        }
    }

    private record Swept(Workspace workspace, Optional<Mesh> mesh) {}

    @Override
    protected Values load(Path file, Progress progress, Warnings warnings) {
        return PrinterSettings.read(file);
    }

    @Override
    protected String nativeExtension() {
        return PrinterSettings.EXTENSION;
    }

    @Override
    protected void save(Values values, Path file, Progress progress) {
        PrinterSettings.write(values, file);
    }

    @Override
    protected void createContent(Composite parent) {
        canvas = new Canvas3D(parent);
        sweeper = new Latest<Swept>(
                        canvas,
                        result -> {
                            swept = result;
                            fireChanged();
                        },
                        canvas::setMessage)
                .titled("Sweeping the workspace");
        poster = new Latest<Posted>(canvas, result -> showPosted(result, ""), message -> showPosted(null, message))
                .titled("Posting");
        addListener(canvas, this::draw);
    }

    @Override
    protected void modelChanged(Values values) {
        try {
            printer = new Printer(values);
            problem = printer.isSingularAtCenter() ? "This machine is singular at no tilt. Move its joints." : "";
            pose = pose == null ? printer.center() : pose;
        } catch (InputException e) {
            printer = null;
            problem = e.getMessage();
        }
        canvas.setMessage(printer == null ? problem : "");
        updateWorkspace();
        post();
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(Form.of(
                        PrinterSettings.GROUPS,
                        model(),
                        (parameter, values) -> adjust("Change " + parameter.label(), before -> values))
                .problem(problem)
                .folded(PrinterSettings.GROUPS.stream()
                        .skip(OPEN_GROUPS)
                        .map(ParameterGroup::title)
                        .toArray(String[]::new)));
    }

    @Override
    public List<Export> exports() {
        List<Export> exports = new ArrayList<>();
        Sweep sweep = requested;
        ToolPath path = toolPath;
        if (sweep != null && path != null) {
            exports.add(gcode(path, sweep.printer()));
            exports.add(new Export("Times and step counts", "csv", (file, progress, warnings) -> {
                AtomicFile.requireOtherThan(path.file(), file);
                path.post(sweep.printer(), warnings, progress).writeSteps(file);
            }));
        }
        if (sweep != null) {
            exports.add(new Export(
                    "Workspace as a solid",
                    "stl",
                    (file, progress, warnings) -> StlFiles.writeBinary(
                            sweep.run(progress)
                                    .toMesh(progress)
                                    .orElseThrow(() -> new JobException("No position is reachable at this tilt.")),
                            file)));
            exports.add(new Export(
                    "Workspace boundary with its limits", "csv", (file, progress, warnings) -> sweep.run(progress)
                            .writeTable(file)));
        }
        return exports;
    }

    @Override
    public Optional<Export> program() {
        return posted().map(result -> gcode(toolPath, printer));
    }

    private static Export gcode(ToolPath path, Printer printer) {
        return new Export("Carriage G-code", "gcode", (file, progress, warnings) -> {
            AtomicFile.requireOtherThan(path.file(), file);
            path.post(printer, warnings, progress).write(file);
        });
    }

    @Override
    public boolean absorb(Path file) {
        boolean isProgram = ToolPath.EXTENSIONS.contains(FileNames.extension(file));
        if (isProgram) {
            setToolPath(new ToolPath(file, Optional.empty()));
        }
        return isProgram;
    }

    /** The machine and the tilts that the workspace is shown for; empty while the geometry makes no machine. */
    Optional<Sweep> sweep() {
        return Optional.ofNullable(requested);
    }

    String problem() {
        return problem;
    }

    Pose pose() {
        return pose;
    }

    double tiltSpread() {
        return tiltSpread;
    }

    /**
     * Moves the mechanism. The workspace follows its tilt, or covers plus and minus {@code spread} if that is not 0.
     */
    void setPose(Pose next, double spread) {
        pose = next;
        tiltSpread = spread;
        updateWorkspace();
        fireChanged();
    }

    /** Moves the mechanism to a moment of the posted program, leaving the workspace as it is. */
    void play(double time) {
        if (posted != null) {
            pose = posted.program().poseAt(time);
            fireChanged();
        }
    }

    Optional<Workspace> workspace() {
        return Optional.ofNullable(swept).map(Swept::workspace);
    }

    Optional<Posted> posted() {
        return Optional.ofNullable(posted);
    }

    /** Why there is no posted program. */
    String postProblem() {
        return toolPath == null
                ? "Printer > Post G-code, or Curved Layers, shows the carriages' motion here and plays it."
                : postProblem;
    }

    /** The settings of the curved layers that are posted, to start the next try from. */
    Values curvedSettings() {
        return Optional.ofNullable(toolPath).flatMap(ToolPath::curved).orElse(Values.DEFAULTS);
    }

    void setToolPath(ToolPath next) {
        toolPath = next;
        if (isLoaded()) {
            post();
            fireChanged();
        }
    }

    private void post() {
        ToolPath path = toolPath;
        Printer machine = printer;
        posted = null;
        postProblem = machine == null ? problem : "Posting...";
        poster.cancel();
        if (path != null && machine != null) {
            poster.request(progress -> Posted.of(path, machine, progress));
        }
    }

    private void showPosted(Posted result, String message) {
        posted = result;
        postProblem = message;
        banner().showWarnings("post", result == null ? List.of() : result.warnings());
        fireChanged();
    }

    private void updateWorkspace() {
        Sweep next = printer == null
                ? null
                : tiltSpread == 0
                        ? new Sweep(printer, pose.tilt(), pose.tilt())
                        : new Sweep(printer, -tiltSpread, tiltSpread);
        if (next == null) {
            sweeper.cancel();
            swept = null;
        } else if (!next.equals(requested)) {
            sweeper.request(progress -> {
                Workspace workspace = next.run(progress);
                return new Swept(workspace, workspace.toMesh(progress));
            });
        }
        requested = next;
    }

    private void draw() {
        Scene3D.Builder scene = Scene3D.builder();
        if (printer != null) {
            new Mechanism(scene.frame(Mechanism.bounds(printer)), printer).draw(pose);
            posted().ifPresent(program ->
                    scene.lines(program.path(), Mechanism.onTable(printer, pose), Palette.PURPLE, 1, false));
            Optional.ofNullable(swept).flatMap(Swept::mesh).ifPresent(mesh -> scene.add(
                            Solid.of(mesh).twoSided().color(Palette.SKY).opacity(WORKSPACE_OPACITY))
                    .legend("Workspace", Palette.SKY));
        }
        canvas.setScene(scene.build());
    }
}
