package org.sinterbench.scan;

import java.util.Arrays;
import org.sinterbench.core.InputException;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.slice.Region;

/**
 * The spans in which parallel lines cross a region. Immutable. Cutting once and marking window by window keeps islands
 * and stripes linear in time.
 *
 * <p>Positions are given in the lines' own frame, in mm from the plate's origin: <em>along</em> the lines, and
 * <em>across</em> them to the left. Line {@code k} lies {@code (k + 0.5) * spacing} across, wherever the region is.
 * Even lines are marked forwards and odd lines backwards, unless the user asks for one-way lines.
 *
 * @since 1.0
 */
public final class ScanLines {
    /**
     * Lines are cut this far to their left, in mm. Of two edges that lie on lines but for rounding, exactly one then
     * gets its line, so that length times spacing stays the area.
     */
    private static final double TIE_BREAK = 1e-4;
    /** Shorter spans, in mm, are grazed corners. */
    private static final double MIN_SPAN = 1e-4;

    private static final int MAX_LINE = 1 << 29;

    private final Region region;
    private final double spacing;
    private final boolean oneWay;
    private final double cos;
    private final double sin;
    private final int firstLine;
    /** Where each line's crossings begin; they ascend, and pair up into spans. */
    private final int[] starts;

    private final double[] crossings;
    private double minAlong = Double.POSITIVE_INFINITY;
    private double maxAlong = Double.NEGATIVE_INFINITY;

    /**
     * Cuts a region. Strategies usually call {@link ScanContext#lines} instead.
     *
     * @param angle the lines' direction, in degrees counter-clockwise from +X
     * @throws InputException if there would be more than {@link LayerPlanner#MAX_VECTORS} spans or lines
     */
    public ScanLines(Region region, double angle, double spacing) {
        this(region, angle, spacing, false);
    }

    ScanLines(Region region, double angle, double spacing, boolean oneWay) {
        if (!(spacing > 0) || !Double.isFinite(angle)) {
            throw new IllegalArgumentException("no lines at " + angle + " degrees, " + spacing + " mm apart");
        }
        this.region = region;
        this.spacing = spacing;
        this.oneWay = oneWay;
        cos = exactOnAxes(StrictMath.cos(Math.toRadians(angle)), angle);
        sin = exactOnAxes(StrictMath.sin(Math.toRadians(angle)), angle);
        double[][] loops = new double[region.loopCount()][];
        int[][] lines = new int[loops.length][];
        int[] range = loops.length == 0 ? new int[2] : new int[] {Integer.MAX_VALUE, Integer.MIN_VALUE};
        for (int i = 0; i < loops.length; i++) {
            loops[i] = region.loop(i);
            lines[i] = toFrame(loops[i], range);
        }
        if (range[0] < -MAX_LINE || range[1] > MAX_LINE || range[1] - range[0] > LayerPlanner.MAX_VECTORS) {
            throw LayerPlanner.tooManyVectors();
        }
        firstLine = range[0];
        starts = new int[range[1] - firstLine + 1];
        for (int[] loopLines : lines) {
            countChanges(loopLines);
        }
        crossings = new double[accumulate()];
        for (int i = 0; i < loops.length; i++) {
            cut(loops[i], lines[i]);
        }
        for (int line = 0; line + 1 < starts.length; line++) {
            Arrays.sort(crossings, starts[line], starts[line + 1]);
        }
    }

    private static double exactOnAxes(double ratio, double angle) {
        return angle % 90 == 0 ? Math.rint(ratio) : ratio;
    }

    /**
     * Rewrites a loop as along, and across in line numbers. Returns each vertex's next line, and widens their range.
     */
    private int[] toFrame(double[] loop, int[] range) {
        int[] lines = new int[loop.length / 2];
        double linesPerMm = 1 / spacing;
        for (int i = 0; i < lines.length; i++) {
            double along = loop[2 * i] * cos + loop[2 * i + 1] * sin;
            double across = (loop[2 * i + 1] * cos - loop[2 * i] * sin - TIE_BREAK) * linesPerMm - 0.5;
            loop[2 * i] = along;
            loop[2 * i + 1] = across;
            lines[i] = (int) Math.ceil(across);
            range[0] = Math.min(range[0], lines[i]);
            range[1] = Math.max(range[1], lines[i]);
            minAlong = along < minAlong ? along : minAlong;
            maxAlong = along > maxAlong ? along : maxAlong;
        }
        return lines;
    }

    /** Notes by how much the number of crossings changes at each line. */
    private void countChanges(int[] lines) {
        for (int a = lines.length - 1, b = 0; b < lines.length; a = b++) {
            starts[Math.min(lines[a], lines[b]) - firstLine]++;
            starts[Math.max(lines[a], lines[b]) - firstLine]--;
        }
    }

    /** Turns the changes into the end of each line's crossings, and returns their total. */
    private int accumulate() {
        int onLine = 0;
        int total = 0;
        for (int line = 0; line < starts.length; line++) {
            onLine += starts[line];
            total += onLine;
            if (total > 2 * LayerPlanner.MAX_VECTORS) {
                throw LayerPlanner.tooManyVectors();
            }
            starts[line] = total;
        }
        return total;
    }

    private void cut(double[] loop, int[] lines) {
        for (int a = lines.length - 1, b = 0; b < lines.length; a = b++) {
            if (lines[a] != lines[b]) {
                double slope = (loop[2 * b] - loop[2 * a]) / (loop[2 * b + 1] - loop[2 * a + 1]);
                int end = Math.max(lines[a], lines[b]);
                for (int line = Math.min(lines[a], lines[b]); line < end; line++) {
                    crossings[--starts[line - firstLine]] = loop[2 * a] + (line - loop[2 * a + 1]) * slope;
                }
            }
        }
    }

    /** The number of the first line that can meet the region. */
    public int firstLine() {
        return firstLine;
    }

    /** One more than the number of the last line that can meet the region. */
    public int endLine() {
        return firstLine + starts.length - 1;
    }

    /** How far across a line lies. */
    public double across(int line) {
        return (line + 0.5) * spacing;
    }

    /** The box around the region in the lines' frame, with x along and y across, up to one spacing too large. */
    public Bounds extent() {
        return region.isEmpty()
                ? Bounds.EMPTY
                : new Bounds(minAlong, across(firstLine - 1), 0, maxAlong, across(endLine()) + TIE_BREAK, 0);
    }

    /** Marks every span, line after line. */
    public void mark(ScanSink sink) {
        for (int line = firstLine; line < endLine(); line++) {
            markLine(line, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, sink);
        }
    }

    /** Marks what lies in a rectangle of the lines' frame. Windows that share a side never share a line. */
    public void markWindow(double fromAlong, double toAlong, double fromAcross, double toAcross, ScanSink sink) {
        int end = Math.min(endLine(), lineFrom(toAcross));
        for (int line = Math.max(firstLine, lineFrom(fromAcross)); line < end; line++) {
            markLine(line, fromAlong, toAlong, sink);
        }
    }

    private int lineFrom(double across) {
        return (int) Math.ceil((across - TIE_BREAK) / spacing - 0.5);
    }

    /** Marks what lies between two positions along one line: the step from which cells of any shape are made. */
    public void markLine(int line, double fromAlong, double toAlong, ScanSink sink) {
        if (line < firstLine || line >= endLine()) {
            return;
        }
        int first = firstBeyond(line, fromAlong) & ~1;
        int end = firstBeyond(line, toAlong) + 1 & ~1;
        boolean forwards = oneWay || (line & 1) == 0;
        for (int i = first; i < end; i += 2) {
            int span = forwards ? i : first + end - 2 - i;
            double low = crossings[span] > fromAlong ? crossings[span] : fromAlong;
            double high = crossings[span + 1] < toAlong ? crossings[span + 1] : toAlong;
            if (high - low >= MIN_SPAN) {
                emit(forwards ? low : high, forwards ? high : low, across(line), sink);
            }
        }
    }

    private int firstBeyond(int line, double along) {
        int low = starts[line - firstLine];
        int high = starts[line - firstLine + 1];
        while (low < high) {
            int middle = low + high >>> 1;
            if (crossings[middle] > along) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private void emit(double from, double to, double across, ScanSink sink) {
        double x0 = from * cos - across * sin;
        double y0 = from * sin + across * cos;
        double x1 = to * cos - across * sin;
        double y1 = to * sin + across * cos;
        if (sink instanceof BlockCollector collector && collector.fills(region)) {
            collector.markInside(x0, y0, x1, y1);
        } else {
            sink.mark(x0, y0, x1, y1);
        }
    }
}
