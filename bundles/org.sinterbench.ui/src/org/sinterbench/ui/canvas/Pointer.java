package org.sinterbench.ui.canvas;

import java.util.OptionalInt;

/**
 * Where the mouse is on a {@link Canvas2D}, in mm.
 *
 * @param reach how near a thing must be to count as under the mouse
 * @param modifiers the keys held, as SWT's state mask
 */
public record Pointer(double x, double y, double reach, int modifiers) {
    /** Finds the nearest segment within reach, among segments of four numbers each. */
    public OptionalInt nearestSegment(float[] xyxy) {
        return nearest(Coordinates.of(xyxy));
    }

    public OptionalInt nearestSegment(double[] xyxy) {
        return nearest(Coordinates.of(xyxy));
    }

    private OptionalInt nearest(Coordinates ends) {
        int nearest = -1;
        double least = reach * reach;
        for (int from = 0; from + 1 < ends.size(); from += 2) {
            double dx = ends.x(from + 1) - ends.x(from);
            double dy = ends.y(from + 1) - ends.y(from);
            double px = x - ends.x(from);
            double py = y - ends.y(from);
            double t = Raster.clamp((px * dx + py * dy) / (dx * dx + dy * dy));
            double squared = (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
            if (squared < least) {
                least = squared;
                nearest = from / 2;
            }
        }
        return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(nearest);
    }
}
