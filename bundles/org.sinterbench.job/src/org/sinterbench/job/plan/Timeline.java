package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.IntList;
import org.sinterbench.scan.ScanBlock;

/** A layer's marks one by one, in the order of exposure, with the time of each in seconds from the first. */
public final class Timeline {
    private final float[] points;
    private final double[] starts;
    private final double[] ends;
    private final int[] blockOfMark;
    private final List<ScanBlock> blocks = new ArrayList<>();
    private final IntList partOfBlock = new IntList();
    private double seconds;
    private int filled;

    public Timeline(ScanLayer layer, Timing timing) {
        int count = layer.blocks().stream().mapToInt(ScanBlock::markCount).sum();
        points = new float[4 * count];
        starts = new double[count];
        ends = new double[count];
        blockOfMark = new int[count];
        for (PartScan part : layer.parts()) {
            for (ScanBlock block : part.blocks()) {
                append(block, timing);
                blocks.add(block);
                partOfBlock.add(part.part());
            }
        }
    }

    private void append(ScanBlock block, Timing timing) {
        boolean separate = block.shape() == ScanBlock.Shape.SEGMENTS;
        for (int i = 0; i < block.markCount(); i++) {
            int mark = filled++;
            System.arraycopy(block.points(), i * block.stride(), points, 4 * mark, 4);
            if (mark > 0 && (separate || i == 0)) {
                seconds += distance(4 * mark - 2) / timing.jumpSpeed() + timing.jumpDelay();
            }
            starts[mark] = seconds;
            ends[mark] = seconds + length(mark) / block.speed();
            seconds = ends[mark] + (separate || i == block.markCount() - 1 ? timing.markDelay() : timing.cornerDelay());
            blockOfMark[mark] = blocks.size();
        }
    }

    public int markCount() {
        return starts.length;
    }

    /** The shared array of x0, y0, x1, y1 for each mark. Never change it. */
    public float[] points() {
        return points;
    }

    /** The time to scan the whole layer. */
    public double seconds() {
        return seconds;
    }

    public double start(int mark) {
        return starts[mark];
    }

    public double end(int mark) {
        return ends[mark];
    }

    /** A mark's length in mm. */
    public double length(int mark) {
        return distance(4 * mark);
    }

    public ScanBlock block(int mark) {
        return blocks.get(blockOfMark[mark]);
    }

    public int part(int mark) {
        return partOfBlock.get(blockOfMark[mark]);
    }

    /** How many marks are complete at a time. */
    public int finishedAt(double time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private double distance(int from) {
        double dx = points[from + 2] - points[from];
        double dy = points[from + 3] - points[from + 1];
        return Math.sqrt(dx * dx + dy * dy);
    }
}
