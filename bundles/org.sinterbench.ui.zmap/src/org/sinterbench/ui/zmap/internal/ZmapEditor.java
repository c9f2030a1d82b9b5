package org.sinterbench.ui.zmap.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.Form;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.HeightGrid;
import org.sinterbench.zmap.Simplification;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.SurfaceFiles;
import org.sinterbench.zmap.ZmapJob;

/**
 * A height grid and its simplification, side by side in 3D. Both methods run, so that their figures can be compared.
 */
public final class ZmapEditor extends DocumentEditor<ZmapJob> {
    static final String ID = "org.sinterbench.ui.zmap.editor";

    /** A new grid's tolerance, and the ends of the slider, as shares of its range of heights. */
    private static final double FIRST_TOLERANCE = 0.003;

    private static final double SLIDER_START = 0.0003;
    private static final double SLIDER_END = 0.03;

    /** How many points a mesh that is opened as a grid gets along its longer side, about. */
    private static final int FIRST_SAMPLES = 300;

    private final Map<SimplifySettings.Method, MethodRun> runs = new EnumMap<>(SimplifySettings.Method.class);
    /** First written by {@link #load}, off the UI thread. */
    private volatile Source source;

    private String readError = "";
    private Latest<Source> reader;
    private Canvas3D original;
    private Canvas3D simplified;

    @Override
    protected ZmapJob load(Path file, Progress progress, Warnings warnings) {
        if (FileNames.extension(file).equals(ZmapJob.EXTENSION)) {
            return ZmapJob.read(file);
        }
        Values settings = Values.DEFAULTS;
        if (MeshFiles.EXTENSIONS.contains(FileNames.extension(file))) {
            Bounds box = MeshFiles.read(file, new Warnings(), progress).bounds();
            settings = settings.with(
                    SimplifySettings.PITCH,
                    round(SimplifySettings.PITCH, Math.max(box.sizeX(), box.sizeY()) / FIRST_SAMPLES));
        }
        ZmapJob job = new ZmapJob(file, settings);
        try {
            source = Source.read(job, progress);
        } catch (InputException shownOnceOpen) {
            // The editor opens all the same, since a setting under Reading may be the cure.
            return job;
        }
        return new ZmapJob(file, settings.with(SimplifySettings.TOLERANCE, tolerance(FIRST_TOLERANCE)));
    }

    @Override
    protected String nativeExtension() {
        return ZmapJob.EXTENSION;
    }

    @Override
    protected void save(ZmapJob job, Path file, Progress progress) {
        job.write(file);
    }

    @Override
    protected void createContent(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        original = new Canvas3D(sash);
        simplified = new Canvas3D(sash);
        original.link(simplified);
        for (SimplifySettings.Method method : SimplifySettings.Method.values()) {
            runs.put(method, new MethodRun(method, sash, () -> {
                showResult();
                fireChanged();
            }));
        }
        reader = new Latest<Source>(
                        sash,
                        read -> {
                            source = read;
                            showSource();
                            modelChanged(model());
                            fireChanged();
                        },
                        message -> {
                            readError = message;
                            original.setMessage(message);
                            fireChanged();
                        })
                .titled("Reading the grid");
        if (source != null) {
            showSource();
        }
    }

    @Override
    protected void modelChanged(ZmapJob job) {
        readError = "";
        original.setMessage("");
        if (source != null && source.serves(job)) {
            reader.cancel();
            runs.values().forEach(run -> run.update(source, job.settings()));
        } else {
            runs.values().forEach(MethodRun::reset);
            reader.request(progress -> Source.read(job, progress));
        }
        showResult();
    }

    @Override
    public Optional<Form> form() {
        Form form = Form.of(
                        SimplifySettings.GROUPS,
                        model().settings(),
                        (parameter, values) ->
                                adjust("Change " + parameter.label(), job -> new ZmapJob(job.source(), values)))
                .problem(error(method()))
                .folded(SimplifySettings.GROUPS.stream()
                        .skip(1)
                        .filter(group -> group != SimplifySettings.SVD || method() != SimplifySettings.Method.SVD)
                        .filter(group -> group != SimplifySettings.READING || readError.isEmpty())
                        .map(ParameterGroup::title)
                        .toArray(String[]::new));
        return Optional.of(
                source == null
                        ? form
                        : form.slider(SimplifySettings.TOLERANCE, tolerance(SLIDER_START), tolerance(SLIDER_END)));
    }

    @Override
    public List<Export> exports() {
        ZmapJob job = model();
        Source read = source;
        BiFunction<Warnings, Progress, Simplification> result = (warnings, progress) -> {
            boolean current = read != null && read.serves(job);
            return Simplification.of(
                    current ? read.grid() : GridFiles.read(job.source(), job.settings(), warnings, progress),
                    job.settings(),
                    warnings,
                    progress);
        };
        Export.Task open = (file, progress, warnings) -> {
            AtomicFile.requireOtherThan(job.source(), file);
            SurfaceFiles.write(result.apply(warnings, progress), file, warnings, progress);
        };
        return List.of(
                new Export("STL surface", "stl", open),
                new Export("STL solid, for the build plate", "stl", (file, progress, warnings) -> {
                    AtomicFile.requireOtherThan(job.source(), file);
                    SurfaceFiles.writeSolid(
                            result.apply(warnings, progress),
                            job.settings().get(SimplifySettings.BASE),
                            file,
                            warnings);
                }),
                new Export("RAW triangles", "raw", open),
                new Export("XYZ points", "xyz", open));
    }

    SimplifySettings.Method method() {
        return model().settings().get(SimplifySettings.METHOD);
    }

    /** A method's last result, which stays on show while the next is computed. */
    Optional<Outcome> outcome(SimplifySettings.Method method) {
        return runs.get(method).outcome();
    }

    /** What a view says while a method has no result. */
    String waitingMessage(SimplifySettings.Method method) {
        if (!readError.isEmpty()) {
            return "The grid could not be read.";
        }
        return error(method).isEmpty() ? "Simplifying..." : error(method);
    }

    /** Why a method has no result, or "". */
    String error(SimplifySettings.Method method) {
        return readError.isEmpty() ? runs.get(method).error() : readError;
    }

    private void showSource() {
        HeightGrid grid = source.grid();
        double stretch = Source.stretch(grid);
        String size = grid.x().count() + " x " + grid.y().count()
                + (stretch == 1 ? "" : ", heights drawn x " + Numbers.exact(stretch));
        original.setScene(Scene3D.builder()
                .add(Solid.of(source.preview()).twoSided())
                .legend("Original: " + size, Palette.STEEL)
                .build());
        original.fit();
        banner().showWarnings("reading", source.warnings());
    }

    private void showResult() {
        Optional<Outcome> shown = outcome(method());
        simplified.setScene(shown.map(outcome -> Scene3D.builder()
                        .add(Solid.of(outcome.mesh()).twoSided().color(Palette.SKY))
                        .legend(
                                "Result: "
                                        + Numbers.counted(
                                                outcome.result().surface().pointCount(), "point"),
                                Palette.SKY)
                        .build())
                .orElse(Scene3D.EMPTY));
        banner().showWarnings("result", shown.map(Outcome::warnings).orElse(List.of()));
    }

    /** The tolerance that is a share of the grid's range of heights. */
    private double tolerance(double share) {
        double range = source.grid().bounds().sizeZ();
        return round(SimplifySettings.TOLERANCE, share * (range == 0 ? 1 : range));
    }

    /** Rounds to one digit, within what a parameter allows. */
    private static double round(Parameter.Decimal parameter, double value) {
        return Math.max(parameter.min(), Math.min(parameter.max(), Numbers.parse(Numbers.significant(value, 1))));
    }
}
