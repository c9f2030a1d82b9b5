package org.sinterbench.ui.pocket;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.drawing.Gap;
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.export.OffsetFormat;
import org.sinterbench.pocket.export.ToolpathFormat;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.PlaybackBar;

/** Shows a drawing with its offset, the offset's stages, or its tool path. */
public final class PocketEditor extends DocumentEditor<PocketProject> {
    /** A gap is shown with this many of its widths around it, and at least this share of the drawing. */
    private static final double GAP_SURROUNDINGS = 5;

    private static final double LEAST_SHARE_SHOWN = 0.01;

    private ModeBar modeBar;
    private Canvas2D canvas;
    private PlaybackBar playbackBar;
    private Latest<Preview> previews;
    private Mode requestedMode;
    private Preview preview;
    private Gap zoomedGap;

    /** Written by the background work, of which one runs at a time. */
    private volatile Sketch sketch;

    @Override
    protected PocketProject load(Path file, Progress progress, Warnings warnings) {
        return PocketProject.open(file, warnings, progress);
    }

    @Override
    protected String nativeExtension() {
        return PocketProject.EXTENSION;
    }

    @Override
    protected void save(PocketProject model, Path file, Progress progress) {
        model.save(file);
    }

    @Override
    protected void createContent(Composite parent) {
        Composite column = Layouts.column(parent);
        modeBar = new ModeBar(column, this::modeChanged);
        canvas = Layouts.filling(new Canvas2D(column));
        playbackBar = new PlaybackBar(column, time -> preview()
                .flatMap(Preview::playback)
                .ifPresent(playback -> canvas.setScene(playback.sceneAt(time))));
        Layouts.setShown(Layouts.wide(playbackBar), false);
        previews = new Latest<Preview>(canvas, this::show, this::showFailure).titled("Working on " + model().title());
    }

    @Override
    protected void modelChanged(PocketProject project) {
        Mode mode = modeBar.mode();
        Set<Stage> stages = modeBar.stages();
        Function<Progress, Preview> work = progress -> {
            if (sketch == null || !sketch.serves(project)) {
                sketch = Sketch.of(project, progress);
            }
            return Preview.of(sketch, project, mode, stages, progress);
        };
        if (mode == Mode.OFFSET && mode == requestedMode && sketch != null && sketch.serves(project)) {
            previews.follow(work);
        } else {
            previews.request(work);
        }
        requestedMode = mode;
    }

    @Override
    public Optional<Form> form() {
        Form.Listener listener =
                (parameter, values) -> adjust("Change " + parameter.label(), project -> project.with(values));
        if (modeBar.mode() == Mode.TOOLPATH) {
            return Optional.of(
                    Form.of(List.of(Cutting.POCKET, Cutting.MACHINE, Drawing.GROUP), model().values(), listener)
                            .folded(Drawing.GROUP.title()));
        }
        double reach = preview()
                .map(shown -> Math.min(
                                shown.sketch().extent().width(),
                                shown.sketch().extent().height())
                        / 2)
                .orElse(0.0);
        double range =
                Math.min(PocketProject.DISTANCE.max(), reach > 0 ? Numbers.parse(Numbers.significant(reach, 1)) : 1);
        return Optional.of(Form.of(List.of(PocketProject.OFFSET, Drawing.GROUP), model().values(), listener)
                .slider(PocketProject.DISTANCE, -range, range));
    }

    @Override
    public List<Export> exports() {
        PocketProject project = model();
        List<Export> exports = new ArrayList<>();
        for (ToolpathFormat format : ToolpathFormat.values()) {
            exports.add(
                    new Export("Tool path as " + format.label(), format.extension(), (target, progress, warnings) -> {
                        Outline outline = outlineToExport(project, target, progress);
                        project.requireClosedWalls(outline);
                        Region region = project.closedRegion(outline, warnings);
                        format.write(project.toolpath(region, warnings, progress), project.title(), target, warnings);
                    }));
        }
        for (OffsetFormat format : OffsetFormat.values()) {
            exports.add(new Export("Offset as " + format.label(), format.extension(), (target, progress, warnings) -> {
                Region region = project.closedRegion(outlineToExport(project, target, progress), warnings);
                format.write(region, project.offset(region, progress), target, warnings);
            }));
        }
        return exports;
    }

    @Override
    public void setFocus() {
        if (canvas == null || !canvas.setFocus()) {
            super.setFocus();
        }
    }

    /** What is shown, unless it is still being made or the drawing could not be chained. */
    Optional<Preview> preview() {
        return Optional.ofNullable(preview);
    }

    void setMode(Mode mode) {
        modeBar.select(mode);
        modeChanged();
    }

    /** The narrowest gap, if the gap tolerance can be raised far enough to close it. */
    Optional<Gap> closableGap() {
        return preview()
                .flatMap(shown -> shown.sketch().outline().gaps().stream().findFirst())
                .filter(gap -> gap.closingTolerance() <= Drawing.GAP.max());
    }

    void closeNarrowestGap() {
        closableGap()
                .ifPresentOrElse(
                        gap -> change(
                                "Close Gap",
                                project -> project.with(project.values().with(Drawing.GAP, gap.closingTolerance()))),
                        () -> Workbenches.status("There is no gap to close."));
    }

    void zoomTo(Gap gap) {
        zoomedGap = gap;
        Point2 middle = gap.from().halfwayTo(gap.to());
        double half = Math.max(
                GAP_SURROUNDINGS * gap.width(),
                LEAST_SHARE_SHOWN * preview.sketch().extent().size());
        canvas.show(new Bounds(-half, -half, 0, half, half, 0).moved(middle.x(), middle.y(), 0));
    }

    /** Takes up what has been changed in the CAD program since the drawing was read. */
    void reload() {
        Path file = model().drawing().file();
        Warnings warnings = new Warnings();
        Tasks.run("Reading " + model().title(), progress -> Drawing.read(file, warnings, progress), drawing -> {
            if (!canvas.isDisposed()) {
                change("Read Drawing Again", project -> project.with(drawing));
                banner().showWarnings("reload", warnings.list());
            }
        });
    }

    private static Outline outlineToExport(PocketProject project, Path target, Progress progress) {
        project.requireOtherThanDrawing(target);
        return project.outline(new Warnings(), progress);
    }

    private void modeChanged() {
        modelChanged(model());
        fireChanged();
    }

    private void show(Preview next) {
        Preview last = preview;
        preview = next;
        canvas.setScene(next.scene());
        canvas.setMessage(next.message());
        playbackBar.setDuration(next.playback().map(Playback::seconds).orElse(0.0));
        showPlaybackBar(next.playback().isPresent());
        if (last == null || last.sketch() != next.sketch()) {
            showNotices(next.sketch());
        }
        boolean rescaled = last != null
                && last.sketch().project().values().get(Drawing.UNITS)
                        != next.sketch().project().values().get(Drawing.UNITS);
        if (rescaled || zoomedGap != null && !next.sketch().outline().gaps().contains(zoomedGap)) {
            zoomedGap = null;
            canvas.fit();
        }
        banner().showWarnings("toolpath", next.warnings());
        fireChanged();
    }

    private void showNotices(Sketch shown) {
        banner().showWarnings("outline", shown.warnings());
        Optional<String> notice = shown.outline().openChainsNotice();
        if (notice.isEmpty()) {
            banner().hide("gaps");
        } else if (closableGap().isPresent()) {
            banner().show("gaps", notice.get(), "Close Gap", this::closeNarrowestGap);
        } else {
            banner().show("gaps", notice.get());
        }
    }

    private void showFailure(String message) {
        preview = null;
        canvas.setScene(Scene2D.EMPTY);
        canvas.setMessage(message);
        showPlaybackBar(false);
        List.of("gaps", "outline", "toolpath").forEach(banner()::hide);
        fireChanged();
    }

    private void showPlaybackBar(boolean shown) {
        Layouts.setShown(playbackBar, shown);
        playbackBar.getParent().layout();
    }
}
