package org.sinterbench.ui.pocket;

import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.toolpath.Move;
import org.sinterbench.pocket.toolpath.Toolpath;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Scene2D;

/** Pictures of a tool path at any time. Every depth step has the same moves, so only one is held. */
final class Playback {
    private static final double SWEPT_OPACITY = 0.3;

    private final Sketch sketch;
    private final Toolpath toolpath;
    private final int movesPerStep;
    private final double[] endTimes;

    /** The chords of one step's feed moves, four numbers each, and how many of them come before each move. */
    private final double[] chords;

    private final int[] chordsBefore;
    private final Scene2D uncut;
    private final Scene2D paths;
    private final List<double[]> swept;

    Playback(Sketch sketch, Toolpath toolpath) {
        this.sketch = sketch;
        this.toolpath = toolpath;
        List<Move> moves = toolpath.moves();
        movesPerStep = moves.size() / toolpath.cutting().depthSteps();
        endTimes = moves.stream().mapToDouble(Move::seconds).toArray();
        Arrays.parallelPrefix(endTimes, Double::sum);
        chordsBefore = new int[movesPerStep];
        DoubleList all = new DoubleList();
        for (int i = 0; i < movesPerStep; i++) {
            chordsBefore[i] = all.size() / 4;
            if (moves.get(i).kind() != Move.Kind.RAPID) {
                addChords(moves.get(i).curve(), all);
            }
        }
        chords = all.toArray();
        swept = Strokes.rings(sketch.tolerance(), toolpath.swept());
        uncut = Scene2D.builder()
                .fill(Strokes.rings(sketch.tolerance(), toolpath.region(), toolpath.swept()), Palette.RED, 0.9)
                .legend("Uncut", Palette.RED)
                .build();
        paths = Scene2D.builder()
                .polyline(stroke(Move.Kind.RAPID), false, Pen.of(Palette.GREY).dashed())
                .polyline(
                        Strokes.of(toolpath.runs(), sketch.tolerance()),
                        false,
                        Pen.of(Palette.BLUE).arrows())
                .polyline(stroke(Move.Kind.ENTRY), false, Pen.of(Palette.GREEN).width(2))
                .legend("Swept", Palette.SKY)
                .legend("Cut", Palette.BLUE)
                .legend("Entry", Palette.GREEN)
                .legend("Rapid", Palette.GREY)
                .add(sketch.scene())
                .build();
    }

    double seconds() {
        return endTimes[endTimes.length - 1];
    }

    /** Shows what the present depth step has swept so far, and the cutter. */
    Scene2D sceneAt(double time) {
        Scene2D.Builder scene = Scene2D.builder();
        if (time >= seconds()) {
            return scene.fill(swept, Palette.SKY, SWEPT_OPACITY)
                    .add(uncut)
                    .add(paths)
                    .build();
        }
        int found = Arrays.binarySearch(endTimes, time);
        int index = found >= 0 ? found : -found - 1;
        Move move = toolpath.moves().get(index);
        double fraction = move.seconds() > 0 ? Math.max(0, 1 - (endTimes[index] - time) / move.seconds()) : 1;
        Point2 cutter = move.curve().pointAt(fraction);
        Pen track = Pen.of(Palette.SKY)
                .opacity(SWEPT_OPACITY)
                .widthMm(toolpath.cutting().tool());
        // One stroke, since two would show darker where they overlap.
        DoubleList current = new DoubleList();
        if (move.kind() != Move.Kind.RAPID) {
            addChords(move.curve().part(0, fraction), current);
        }
        int done = 4 * chordsBefore[index % movesPerStep];
        double[] cut = Arrays.copyOf(chords, done + current.size());
        System.arraycopy(current.array(), 0, cut, done, current.size());
        scene.segments(cut, track);
        double radius = toolpath.cutting().radius();
        return scene.add(uncut)
                .add(paths)
                .fill(List.of(Contour.circle(cutter, radius).flatten(sketch.tolerance())), Palette.ORANGE, 0.8)
                .text(
                        cutter.x(),
                        cutter.y() + radius,
                        "Z " + Numbers.format(move.startZ() + fraction * (move.endZ() - move.startZ()), 2),
                        Palette.INK)
                .build();
    }

    private void addChords(Curve curve, DoubleList sink) {
        double[] points = new Contour(List.of(curve)).flatten(sketch.tolerance());
        for (int at = 2; at < points.length; at += 2) {
            sink.add(points[at - 2], points[at - 1]);
            sink.add(points[at], points[at + 1]);
        }
    }

    private double[] stroke(Move.Kind kind) {
        return Strokes.ofCurves(
                toolpath.moves().stream()
                        .limit(movesPerStep)
                        .filter(move -> move.kind() == kind)
                        .map(Move::curve)
                        .toList(),
                sketch.tolerance());
    }
}
