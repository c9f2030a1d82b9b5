package org.sinterbench.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.slice.Region;

/** The sink that strategies are given. It gathers marks into blocks, and holds back any that leave the region. */
final class BlockCollector implements ScanSink {
    /** How far outside its region a mark may stray through rounding, in mm. */
    private static final double MARGIN = 0.002;

    private static final int MARKS_BETWEEN_CHECKS = 4096;

    private final Region region;
    private final Exposure exposure;
    private final ScanContext context;
    private final List<ScanBlock> blocks = new ArrayList<>();
    private final FloatList segments = new FloatList(4096);
    private Fence fence;
    private String strayMark;
    private int count;
    private int cellStart;

    BlockCollector(Region region, Exposure exposure, ScanContext context) {
        this.region = region;
        this.exposure = exposure;
        this.context = context;
    }

    /** Says whether marks that were cut from a region are known to be inside, and so need no check. */
    boolean fills(Region source) {
        return source == region;
    }

    @Override
    public void mark(double x0, double y0, double x1, double y1) {
        if (admits(x0, y0, x1, y1)) {
            markInside(x0, y0, x1, y1);
        }
    }

    void markInside(double x0, double y0, double x1, double y1) {
        countMark();
        double shortest = context.rules().shortest();
        boolean longEnough = shortest == 0 || (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0) >= shortest * shortest;
        if (longEnough && ((float) x0 != (float) x1 || (float) y0 != (float) y1)) {
            segments.add((float) x0, (float) y0);
            segments.add((float) x1, (float) y1);
        }
    }

    @Override
    public void polyline(double[] points) {
        for (int i = 2; i < points.length; i += 2) {
            if (!admits(points[i - 2], points[i - 1], points[i], points[i + 1])) {
                return;
            }
        }
        polylineInside(points);
    }

    void polylineInside(double[] points) {
        if (points.length < 4) {
            return;
        }
        flushSegments();
        float[] rounded = new float[points.length];
        for (int i = 0; i < points.length; i += 2) {
            countMark();
            rounded[i] = (float) points[i];
            rounded[i + 1] = (float) points[i + 1];
        }
        ScanBlock block = exposure.block(ScanBlock.Shape.POLYLINE, rounded);
        if (context.rules().shortest() == 0
                || block.markLength() >= context.rules().shortest()) {
            blocks.add(block);
        }
    }

    @Override
    public void endCell() {
        if (context.rules().shortestJumps()) {
            JumpOrder.shorten(
                    segments.array(),
                    cellStart,
                    segments.size(),
                    !context.rules().oneWay());
        }
        cellStart = segments.size();
    }

    /** Says where the first mark outside the region ran. */
    Optional<String> strayMark() {
        return Optional.ofNullable(strayMark);
    }

    List<ScanBlock> finish() {
        flushSegments();
        return blocks;
    }

    private boolean admits(double x0, double y0, double x1, double y1) {
        if (fence == null) {
            fence = new Fence(region.inset(-MARGIN));
        }
        if (strayMark == null && !fence.covers(x0, y0, x1, y1)) {
            strayMark = "from " + place(x0, y0) + " to " + place(x1, y1);
        }
        if (strayMark != null) {
            countMark();
        }
        return strayMark == null;
    }

    private static String place(double x, double y) {
        return Double.isFinite(x + y)
                ? "(" + Numbers.format(x, 3) + ", " + Numbers.format(y, 3) + ")"
                : "(" + x + ", " + y + ")";
    }

    private void countMark() {
        if (++count > LayerPlanner.MAX_VECTORS) {
            throw LayerPlanner.tooManyVectors();
        }
        if (count % MARKS_BETWEEN_CHECKS == 0) {
            context.checkCancelled();
        }
    }

    private void flushSegments() {
        if (!segments.isEmpty()) {
            endCell();
            blocks.add(exposure.block(ScanBlock.Shape.SEGMENTS, segments.toArray()));
            segments.truncate(0);
            cellStart = 0;
        }
    }
}
