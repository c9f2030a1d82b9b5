package org.sinterbench.job.heat;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.job.plan.Timeline;
import org.sinterbench.mesh.Bounds;

/**
 * A layer's estimated temperature rise, in kelvin. Cells lie row by row from the lowest Y, and powder is NaN. The
 * arrays are shared: never change them.
 *
 * @param frames the cells at even intervals from the first mark to the last
 * @param peaks the highest value that each cell reaches
 * @param spread the standard deviation over the layer's area, averaged over the time of scanning
 */
public record HeatMap(Bounds box, int columns, double seconds, List<float[]> frames, float[] peaks, double spread) {
    private static final int FRAMES = 100;
    private static final int MOST_CELLS_ACROSS = 160;
    private static final double FINEST_CELL = 0.5;

    /** A slow scan on a good conductor gets larger cells rather than more steps than this. */
    private static final int MOST_STEPS = 20_000;

    /** Runs the model along a timeline that has at least one mark. The solid is wherever the layer is marked. */
    public static HeatMap of(Timeline timeline, HeatModel model, Progress progress) {
        Bounds bounds = bounds(timeline.points());
        double side = Math.max(FINEST_CELL, Math.max(bounds.sizeX(), bounds.sizeY()) / MOST_CELLS_ACROSS);
        side *= Math.max(
                1, Math.sqrt(timeline.seconds() / new HeatField(model, bounds, side).longestStep() / MOST_STEPS));
        HeatField field = new HeatField(model, bounds, side);
        sweep(timeline, 0, timeline.seconds(), side, (x, y, joules) -> field.makeSolid(x, y));
        int stepsPerFrame = Math.max(1, (int) Math.ceil(timeline.seconds() / FRAMES / field.longestStep()));
        int steps = FRAMES * stepsPerFrame;
        double step = timeline.seconds() / steps;
        List<float[]> frames = new ArrayList<>(List.of(field.snapshot()));
        float[] peaks = field.snapshot();
        double spread = 0;
        for (int i = 1; i <= steps; i++) {
            progress.checkCancelled();
            sweep(timeline, (i - 1) * step, i * step, side, field::deposit);
            field.step(step);
            field.raise(peaks);
            spread += field.spread() / steps;
            if (i % stepsPerFrame == 0) {
                frames.add(field.snapshot());
            }
        }
        return new HeatMap(field.box(), field.columns(), timeline.seconds(), List.copyOf(frames), peaks, spread);
    }

    /** The frame nearest to a time in seconds. */
    public float[] at(double time) {
        return frames.get(
                (int) Math.max(0, Math.min(frames.size() - 1, Math.round(time / seconds * (frames.size() - 1)))));
    }

    /** The highest of the peaks. */
    public double highest() {
        return IntStream.range(0, peaks.length)
                .mapToDouble(cell -> peaks[cell])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    @FunctionalInterface
    private interface Beam {
        void shines(double x, double y, double joules);
    }

    /** Follows the beam between two times, in pieces of a quarter of a cell. */
    private static void sweep(Timeline timeline, double from, double to, double side, Beam beam) {
        float[] points = timeline.points();
        for (int mark = timeline.finishedAt(from); mark < timeline.markCount() && timeline.start(mark) < to; mark++) {
            double duration = timeline.end(mark) - timeline.start(mark);
            double begin = Math.max(0, from - timeline.start(mark));
            double span = Math.min(duration, to - timeline.start(mark)) - begin;
            int pieces = (int) Math.ceil(4 * span * timeline.block(mark).speed() / side);
            int at = 4 * mark;
            for (int piece = 0; piece < pieces; piece++) {
                double share = (begin + span * (piece + 0.5) / pieces) / duration;
                beam.shines(
                        points[at] + share * (points[at + 2] - points[at]),
                        points[at + 1] + share * (points[at + 3] - points[at + 1]),
                        timeline.block(mark).power() * span / pieces);
            }
        }
    }

    private static Bounds bounds(float[] points) {
        DoubleSummaryStatistics x = IntStream.range(0, points.length / 2)
                .mapToDouble(i -> points[2 * i])
                .summaryStatistics();
        DoubleSummaryStatistics y = IntStream.range(0, points.length / 2)
                .mapToDouble(i -> points[2 * i + 1])
                .summaryStatistics();
        return new Bounds(x.getMin(), y.getMin(), 0, x.getMax(), y.getMax(), 0);
    }
}
