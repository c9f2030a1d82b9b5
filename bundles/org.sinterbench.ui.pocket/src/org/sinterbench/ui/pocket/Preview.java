package org.sinterbench.ui.pocket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.geometry.OffsetStages;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.pocket.toolpath.Toolpath;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Scene2D;

/**
 * All that the editor and its views show of one state of a project. It is made off the UI thread.
 *
 * @param message why there is no offset or tool path, or ""
 * @param figures rows of a name and a value
 */
record Preview(
        Sketch sketch,
        Scene2D scene,
        String message,
        List<List<String>> figures,
        List<String> warnings,
        Optional<Playback> playback) {
    static Preview of(Sketch sketch, PocketProject project, Mode mode, Set<Stage> stages, Progress progress) {
        Region region = sketch.outline().region();
        if (region.isEmpty()) {
            return bare(
                    sketch,
                    sketch.outline().openChains().isEmpty()
                            ? "Nothing is drawn on the layers that are switched on."
                            : "");
        }
        try {
            return switch (mode) {
                case OFFSET -> offset(sketch, project.offset(region, progress));
                case STAGES -> stages(sketch, project.offsetStages(region, progress), stages);
                case TOOLPATH -> toolpath(sketch, project, progress);
            };
        } catch (InputException | JobException e) {
            return bare(sketch, e.getMessage());
        }
    }

    private static Preview bare(Sketch sketch, String message) {
        return new Preview(sketch, sketch.scene(), message, figures(sketch), List.of(), Optional.empty());
    }

    private static Scene2D.Builder shaded(Sketch sketch) {
        return Scene2D.builder()
                .fill(Strokes.rings(sketch.tolerance(), sketch.outline().region()), Palette.GREY, 0.15);
    }

    private static Preview offset(Sketch sketch, Region offset) {
        Scene2D.Builder scene = shaded(sketch)
                .fill(Strokes.rings(sketch.tolerance(), offset), Palette.BLUE, 0.12)
                .polyline(
                        Strokes.of(offset.loops(), sketch.tolerance()),
                        false,
                        Pen.of(Palette.BLUE).width(2))
                .legend("Offset", Palette.BLUE);
        return withOffset(sketch, scene, offset);
    }

    private static Preview stages(Sketch sketch, OffsetStages stages, Set<Stage> shown) {
        double tolerance = sketch.tolerance();
        Scene2D.Builder scene = shaded(sketch);
        if (shown.contains(Stage.RAW)) {
            scene.polyline(
                            Strokes.ofCurves(stages.raw(), tolerance),
                            false,
                            Pen.of(Palette.SKY).width(4).opacity(0.5))
                    .legend(Stage.RAW.label, Palette.SKY);
        }
        if (shown.contains(Stage.DISCARDED)) {
            scene.polyline(
                            Strokes.ofCurves(stages.discarded(), tolerance),
                            false,
                            Pen.of(Palette.RED).width(1.5))
                    .legend(Stage.DISCARDED.label, Palette.RED);
        }
        if (shown.contains(Stage.KEPT)) {
            scene.polyline(
                            Strokes.of(stages.kept().loops(), tolerance),
                            false,
                            Pen.of(Palette.BLUE).width(2))
                    .legend(Stage.KEPT.label, Palette.BLUE);
        }
        if (shown.contains(Stage.SPLIT)) {
            scene.markers(Strokes.points(stages.splits().stream()), Palette.GREEN, 6)
                    .legend(Stage.SPLIT.label, Palette.GREEN);
        }
        return withOffset(sketch, scene, stages.kept());
    }

    private static Preview withOffset(Sketch sketch, Scene2D.Builder scene, Region offset) {
        List<List<String>> figures = figures(sketch);
        figures.add(List.of("Offset", Numbers.counted(offset.loops().size(), "loop") + ", " + area(offset.area())));
        figures.add(List.of(
                "Pieces",
                Numbers.counted(offset.lineCount(), "line") + ", " + Numbers.counted(offset.arcCount(), "arc")));
        return new Preview(
                sketch,
                scene.add(sketch.scene()).build(),
                offset.isEmpty() ? "Nothing is left at this distance." : "",
                figures,
                List.of(),
                Optional.empty());
    }

    private static Preview toolpath(Sketch sketch, PocketProject project, Progress progress) {
        if (sketch.outline().openWallNotice().isPresent()) {
            return bare(sketch, "Close the wall's gap first, or its islands would be milled away.");
        }
        Warnings warnings = new Warnings();
        Toolpath toolpath = project.toolpath(sketch.outline().region(), warnings, progress);
        if (toolpath.whyEmpty().isPresent()) {
            return bare(sketch, toolpath.whyEmpty().get());
        }
        List<List<String>> figures = figures(sketch);
        figures.add(List.of(
                "Cut length",
                Numbers.format(toolpath.cutLength(), 0) + " mm at "
                        + Numbers.counted(toolpath.cutting().depthSteps(), "depth")));
        figures.add(List.of("Uncut", area(toolpath.uncutArea())));
        figures.add(List.of("Time", Numbers.duration(toolpath.seconds())));
        Playback playback = new Playback(sketch, toolpath);
        return new Preview(
                sketch, playback.sceneAt(playback.seconds()), "", figures, warnings.list(), Optional.of(playback));
    }

    private static List<List<String>> figures(Sketch sketch) {
        Outline outline = sketch.outline();
        return new ArrayList<>(List.of(
                List.of(
                        "Size",
                        Numbers.format(sketch.extent().width(), 2) + " x "
                                + Numbers.format(sketch.extent().height(), 2) + " mm"),
                List.of(
                        "Drawing",
                        Numbers.counted(outline.closedLoops(), "loop") + ", "
                                + area(outline.region().area()))));
    }

    private static String area(double area) {
        return Unit.SQUARE_MM.after(Numbers.format(area, 2));
    }
}
