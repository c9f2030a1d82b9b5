package org.sinterbench.formats.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.slice.Layering;

/** Stands between a reader and its listener, and enforces what holds for every scan format. */
public final class CheckedLayers {
    /** The most coordinates in one layer, and so in one record. */
    public static final int MAX_COORDINATES = 4 * BuildPlan.MAX_LAYER_MARKS;

    private static final int MAX_BLOCKS = 2_000_000;

    /** The farthest from the origin that a point or a layer may lie, in mm. */
    private static final double REACH = 10_000;

    private final ScanListener listener;
    private final Progress progress;
    private final Set<String> parts = new HashSet<>();
    private int count;
    private double lastZ;
    private long coordinates;
    private int blocks;

    /** Makes errors that name the file and the place that a reader has reached. */
    @FunctionalInterface
    public interface Place {
        InputException error(String cause);
    }

    public CheckedLayers(ScanListener listener, Progress progress) {
        this.listener = listener;
        this.progress = progress;
    }

    public int count() {
        return count;
    }

    /** Starts a layer, of {@code expected} in all. */
    public void layer(double z, int expected, Place place) {
        progress.checkCancelled();
        progress.report("Reading", count, expected);
        if (!(Math.abs(z) <= REACH)) {
            throw place.error("the layer's height " + z + " is not within " + Numbers.exact(REACH) + " mm");
        }
        if (count > 0 && z < lastZ) {
            throw place.error("the layer at " + Numbers.format(z, 6) + " mm lies below the one before it, at "
                    + Numbers.format(lastZ, 6) + " mm");
        }
        if (++count > Layering.MAX_LAYERS) {
            throw place.error("more than the limit of " + Numbers.counted(Layering.MAX_LAYERS, "layer"));
        }
        lastZ = z;
        coordinates = 0;
        blocks = 0;
        listener.layer(z);
    }

    public void block(String part, ScanBlock block, Place place) {
        if (count == 0) {
            throw place.error("geometry comes before the first layer");
        }
        coordinates += block.points().length;
        if (coordinates > MAX_COORDINATES || ++blocks > MAX_BLOCKS) {
            throw place.error("a layer may have at most " + Numbers.counted(MAX_COORDINATES / 2, "point") + " in "
                    + Numbers.counted(MAX_BLOCKS, "record"));
        }
        if (parts.add(part) && parts.size() > Project.MAX_PARTS) {
            throw place.error("more than the limit of " + Numbers.counted(Project.MAX_PARTS, "part"));
        }
        for (float coordinate : block.points()) {
            if (!(Math.abs(coordinate) <= REACH)) {
                throw place.error("the coordinate " + coordinate + " is not within " + Numbers.exact(REACH) + " mm");
            }
        }
        if (block.power() < 0
                || block.speed() <= 0
                || Double.isInfinite(block.power())
                || Double.isInfinite(block.speed())) {
            throw place.error("a power of " + block.power() + " W at " + block.speed() + " mm/s cannot be marked");
        }
        listener.block(part, block);
    }

    /** Returns a polyline's points with a lone point doubled and, if it is a loop, the first repeated at the end. */
    public static float[] polyline(float[] points, boolean loop) {
        if (points.length > 2 && (!loop || isClosed(points))) {
            return points;
        }
        float[] closed = Arrays.copyOf(points, points.length + 2);
        System.arraycopy(points, 0, closed, points.length, 2);
        return closed;
    }

    public static boolean isClosed(float[] points) {
        return points[0] == points[points.length - 2] && points[1] == points[points.length - 1];
    }

    /** Widens a float to the shortest decimal that gives it, so that 0.05f is 0.05. */
    public static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }
}
