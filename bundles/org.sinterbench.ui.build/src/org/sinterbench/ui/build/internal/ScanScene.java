package org.sinterbench.ui.build.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.heat.HeatMap;
import org.sinterbench.job.plan.Timeline;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.ColorScale;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Pointer;
import org.sinterbench.ui.canvas.Scene2D;

/** Draws a layer's marks and jumps, whole or up to a moment. */
final class ScanScene {
    private static final double SPOT_DIAMETER = 9;
    private static final double JUMP_WIDTH = 0.6;
    private static final double JUMP_OPACITY = 0.6;
    private static final int JUMP_COLOR = 0xA9B1BB;

    /** What the colour of a mark tells. */
    enum Coloring {
        ORDER,
        KIND,
        POWER
    }

    private enum Kind {
        CONTOUR("Contour", Palette.RED),
        HATCH("Hatch", Palette.BLUE),
        UP_SKIN("Up-skin", Palette.GREEN),
        DOWN_SKIN("Down-skin", Palette.PURPLE);

        private final String label;
        private final int color;

        Kind(String label, int color) {
            this.label = label;
            this.color = color;
        }

        static Kind of(ScanBlock block) {
            if (block.role() == ScanBlock.Role.CONTOUR) {
                return CONTOUR;
            }
            return switch (block.skin()) {
                case CORE -> HATCH;
                case UP -> UP_SKIN;
                case DOWN -> DOWN_SKIN;
            };
        }
    }

    private final ShownLayer layer;
    private final Timeline timeline;

    /** Jump i leads to mark i + 1, and has no length where marks join. */
    private final float[] jumps;

    private final int[] contourMarks;
    private final float[] contours;

    ScanScene(ShownLayer layer) {
        this.layer = layer;
        timeline = layer.timeline();
        float[] points = timeline.points();
        jumps = points.length == 0 ? points : Arrays.copyOfRange(points, 2, points.length - 2);
        contourMarks = IntStream.range(0, timeline.markCount())
                .filter(mark -> timeline.block(mark).role() == ScanBlock.Role.CONTOUR)
                .toArray();
        contours = new float[4 * contourMarks.length];
        for (int i = 0; i < contourMarks.length; i++) {
            System.arraycopy(points, 4 * contourMarks[i], contours, 4 * i, 4);
        }
    }

    ShownLayer layer() {
        return layer;
    }

    /** Shows what has been marked by a time, with the beam's spot if the layer is still under way. */
    Scene2D draw(Coloring coloring, boolean showsJumps, double time) {
        int done = timeline.finishedAt(time);
        Scene2D.Builder scene = Scene2D.builder().frame(layer.job().bounds());
        if (showsJumps) {
            scene.segments(
                    jumps,
                    Pen.of(JUMP_COLOR).width(JUMP_WIDTH).opacity(JUMP_OPACITY).first(done));
        }
        IntUnaryOperator colors = colors(scene, coloring);
        scene.segments(
                timeline.points(), Pen.of(Palette.BLUE).arrows().colors(colors).first(done));
        // Contours again, on top: dense hatches would hide them.
        int contoursDone = Arrays.binarySearch(contourMarks, done);
        scene.segments(
                contours,
                Pen.of(Palette.RED)
                        .arrows()
                        .colors(i -> colors.applyAsInt(contourMarks[i]))
                        .first(contoursDone < 0 ? -contoursDone - 1 : contoursDone));
        if (showsJumps) {
            scene.legend("Jump", JUMP_COLOR);
        }
        if (done < timeline.markCount()) {
            layer.outlines()
                    .forEach(loop ->
                            scene.polyline(loop, true, Pen.of(Palette.GREY).opacity(JUMP_OPACITY)));
            double[] spot = spot(time);
            float[] points = timeline.points();
            scene.segments(
                            new double[] {points[4 * done], points[4 * done + 1], spot[0], spot[1]},
                            Pen.of(colors.applyAsInt(done)))
                    .markers(spot, Palette.ORANGE, SPOT_DIAMETER);
        }
        return scene.build();
    }

    /** Shows the temperature at a time or, once the layer is done, the highest that each place reached. */
    Scene2D draw(HeatMap heat, double time) {
        boolean running = timeline.finishedAt(time) < timeline.markCount();
        ColorScale scale = ColorMap.HEAT.over(0, heat.highest());
        Scene2D.Builder scene = Scene2D.builder()
                .frame(layer.job().bounds())
                .heatMap(running ? heat.at(time) : heat.peaks(), heat.columns(), heat.box(), scale, 1)
                .legend(running ? "Estimated rise (K)" : "Estimated peak rise (K)", scale)
                .legend("Spread " + Numbers.significant(heat.spread(), 3) + " K", Palette.GREY);
        layer.outlines().forEach(loop -> scene.polyline(loop, true, Pen.of(Palette.INK)));
        return (running ? scene.markers(spot(time), Palette.SKY, SPOT_DIAMETER) : scene).build();
    }

    /** Where the beam is on the mark that is under way, or where that will start. */
    private double[] spot(double time) {
        int mark = timeline.finishedAt(time);
        float[] points = timeline.points();
        int at = 4 * mark;
        double share = time <= timeline.start(mark)
                ? 0
                : (time - timeline.start(mark)) / (timeline.end(mark) - timeline.start(mark));
        return new double[] {
            points[at] + share * (points[at + 2] - points[at]),
            points[at + 1] + share * (points[at + 3] - points[at + 1])
        };
    }

    /** Describes the mark under the mouse, or returns "". */
    String describe(Pointer pointer) {
        OptionalInt found = pointer.nearestSegment(timeline.points());
        if (found.isEmpty()) {
            return "";
        }
        int mark = found.getAsInt();
        ScanBlock block = timeline.block(mark);
        return Kind.of(block).label + " of " + layer.job().partNames().get(timeline.part(mark))
                + "\nVector " + Numbers.grouped(mark + 1) + " of " + Numbers.grouped(timeline.markCount()) + ", at "
                + Numbers.format(timeline.start(mark), 3) + " s"
                + "\n" + point(4 * mark) + " to " + point(4 * mark + 2) + ", "
                + Numbers.format(timeline.length(mark), 3) + " mm"
                + "\n" + Numbers.format(block.power(), 1) + " W at " + Numbers.format(block.speed(), 1) + " mm/s";
    }

    private String point(int at) {
        return "(" + Numbers.format(timeline.points()[at], 3) + ", " + Numbers.format(timeline.points()[at + 1], 3)
                + ")";
    }

    private IntUnaryOperator colors(Scene2D.Builder scene, Coloring coloring) {
        if (coloring == Coloring.KIND) {
            layer.scan().blocks().stream()
                    .map(Kind::of)
                    .distinct()
                    .sorted()
                    .forEach(kind -> scene.legend(kind.label, kind.color));
            return mark -> Kind.of(timeline.block(mark)).color;
        }
        if (coloring == Coloring.POWER) {
            ColorScale scale =
                    ColorMap.SEQUENTIAL.over(0, layer.job().machine().values().get(MachineProfile.MAX_POWER));
            scene.legend("Power (W)", scale);
            return mark -> scale.color(timeline.block(mark).power());
        }
        ColorScale scale = ColorMap.SEQUENTIAL.over(0, timeline.seconds());
        scene.legend("Time (s)", scale).legend(Kind.CONTOUR.label, Kind.CONTOUR.color);
        return mark -> timeline.block(mark).role() == ScanBlock.Role.CONTOUR
                ? Kind.CONTOUR.color
                : scale.color(timeline.start(mark));
    }
}
