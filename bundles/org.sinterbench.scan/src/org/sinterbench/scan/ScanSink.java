package org.sinterbench.scan;

/**
 * Takes marks in the order of exposure, in mm on the plate. The laser jumps between them.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface ScanSink {
    /** Marks one straight line. */
    void mark(double x0, double y0, double x1, double y1);

    /** Marks through x, y pairs without switching the laser off. */
    default void polyline(double[] points) {
        for (int i = 2; i < points.length; i += 2) {
            mark(points[i - 2], points[i - 1], points[i], points[i + 1]);
        }
    }

    /** Ends an island, stripe or pass. If the user asks for shortest jumps, marks are reordered only within one. */
    default void endCell() {}
}
