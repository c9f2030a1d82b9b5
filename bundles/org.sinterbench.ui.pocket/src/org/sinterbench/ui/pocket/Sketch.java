package org.sinterbench.ui.pocket;

import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Scene2D;

/**
 * A drawing as it was chained, with its picture. It is kept while only the offset or the cutter changes.
 *
 * @param tolerance the chord error, in mm, of pictures of this drawing
 */
record Sketch(
        PocketProject project, Outline outline, List<String> warnings, Extent extent, double tolerance, Scene2D scene) {
    private static final double CHORD_SHARE = 1e-5;
    private static final int MOST_LABELS = 12;

    /** The share of the drawing's size that Fit leaves round it, for labels and outward offsets. */
    private static final double MARGIN = 0.05;

    static Sketch of(PocketProject project, Progress progress) {
        Warnings warnings = new Warnings();
        Outline outline = project.outline(warnings, progress);
        List<Contour> loops = outline.region().loops();
        Extent extent = Extent.of(
                Stream.concat(loops.stream(), outline.openChains().stream()).toList());
        double tolerance = Math.max(1e-6, CHORD_SHARE * extent.size());
        Scene2D.Builder scene = Scene2D.builder()
                .polyline(
                        Strokes.of(loops, tolerance), false, Pen.of(Palette.INK).width(1.5));
        double margin = MARGIN * extent.size();
        if (margin > 0) {
            scene.frame(new Bounds(
                    extent.minX() - margin,
                    extent.minY() - margin,
                    0,
                    extent.maxX() + margin,
                    extent.maxY() + margin,
                    0));
        }
        if (!outline.openChains().isEmpty()) {
            scene.polyline(
                            Strokes.of(outline.openChains(), tolerance),
                            false,
                            Pen.of(Palette.ORANGE).width(1.5))
                    .markers(
                            Strokes.points(outline.openChains().stream()
                                    .flatMap(chain -> Stream.of(chain.start(), chain.end()))),
                            Palette.RED,
                            8)
                    .legend("Open chain", Palette.ORANGE)
                    .legend("Loose end", Palette.RED);
        }
        outline.gaps().stream().limit(MOST_LABELS).forEach(gap -> {
            Point2 middle = gap.from().halfwayTo(gap.to());
            scene.segments(
                            Strokes.points(Stream.of(gap.from(), gap.to())),
                            Pen.of(Palette.RED).dashed())
                    .text(middle.x(), middle.y(), "Gap " + Numbers.significant(gap.width(), 3) + " mm", Palette.RED);
        });
        return new Sketch(project, outline, warnings.list(), extent, tolerance, scene.build());
    }

    /** Whether another project has the same outline. */
    boolean serves(PocketProject other) {
        return project.drawing() == other.drawing()
                && project.hiddenLayers().equals(other.hiddenLayers())
                && Drawing.GROUP.parameters().stream().allMatch(parameter -> project.values()
                        .text(parameter)
                        .equals(other.values().text(parameter)));
    }
}
