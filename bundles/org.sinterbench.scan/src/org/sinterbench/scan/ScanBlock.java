package org.sinterbench.scan;

import java.util.Arrays;
import java.util.Objects;

/**
 * Marks that share their purpose, power and speed, in the order of exposure.
 *
 * @param points x, y pairs in mm, at least two. The array is shared, not copied: never change it. A closed polyline
 *     repeats its first point.
 * @param power in W
 * @param speed in mm/s
 */
public record ScanBlock(Role role, Skin skin, Shape shape, float[] points, double power, double speed) {
    /** Whether marks trace the outline or fill it. */
    public enum Role {
        CONTOUR,
        HATCH
    }

    /** Whether marks lie in the bulk, under an upward surface, or over loose powder. */
    public enum Skin {
        CORE,
        UP,
        DOWN
    }

    /** How points make marks. */
    public enum Shape {
        /** One unbroken line through all points. */
        POLYLINE,
        /** A mark for each two points, with jumps between. */
        SEGMENTS
    }

    public ScanBlock {
        if (points.length < 4 || points.length % stride(shape) != 0) {
            throw new IllegalArgumentException(points.length + " coordinates do not make " + shape);
        }
    }

    private static int stride(Shape shape) {
        return shape == Shape.POLYLINE ? 2 : 4;
    }

    /** Mark {@code i} has its x0, y0, x1, y1 in {@link #points} from {@code i * stride()}. */
    public int stride() {
        return stride(shape);
    }

    /** The number of straight marks. */
    public int markCount() {
        return (points.length - 4) / stride() + 1;
    }

    /** The distance travelled with the laser on, in mm. */
    public double markLength() {
        return length(0, stride());
    }

    /** The distance travelled with the laser off between this block's marks, in mm. */
    public double jumpLength() {
        return shape == Shape.POLYLINE ? 0 : length(2, 4);
    }

    /** The distance from the end of this block to the start of another, in mm. */
    public double jumpTo(ScanBlock next) {
        return distance(next.points[0] - points[points.length - 2], next.points[1] - points[points.length - 1]);
    }

    private double length(int first, int stride) {
        double sum = 0;
        for (int i = first; i + 3 < points.length; i += stride) {
            sum += distance(points[i + 2] - points[i], points[i + 3] - points[i + 1]);
        }
        return sum;
    }

    private static double distance(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ScanBlock block
                && role == block.role
                && skin == block.skin
                && shape == block.shape
                && Arrays.equals(points, block.points)
                && Double.compare(power, block.power) == 0
                && Double.compare(speed, block.speed) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(role, skin, shape, Arrays.hashCode(points), power, speed);
    }
}
