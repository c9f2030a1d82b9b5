package org.sinterbench.ui.canvas;

import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.FloatList;

/** Pixels being drawn, anti-aliased. SWT's own drawing takes a native call a line, and only on the UI thread. */
final class Raster {
    private static final int SUBROWS = 4;

    final int width;
    final int height;
    final int[] pixels;
    /** Pixels to a point. */
    final double density;
    /** From the world to pixels. */
    final Mapping mapping;

    Raster(int width, int height, double density, Mapping inPoints, int background) {
        this.width = width;
        this.height = height;
        this.density = density;
        mapping = inPoints.zoomed(0, 0, density, density);
        pixels = new int[width * height];
        Arrays.fill(pixels, background);
    }

    void blend(int index, int color, double coverage) {
        pixels[index] = Palette.blend(pixels[index], color, (int) (256 * coverage));
    }

    /** Draws a line between pixel positions, in dashes of {@code dash} pixels unless that is 0. */
    void line(double x0, double y0, double x1, double y1, int color, double thickness, double opacity, int dash) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        double along0 = steep ? y0 : x0;
        double along1 = steep ? y1 : x1;
        double across0 = steep ? x0 : y0;
        double slope = ((steep ? x1 : y1) - across0) / (along1 - along0);
        int acrossSize = steep ? width : height;
        int alongStride = steep ? width : 1;
        int acrossStride = steep ? 1 : width;
        double half = thickness * Math.sqrt(1 + slope * slope) / 2;
        double from = Math.max(0, Math.min(along0, along1));
        double to = Math.min(steep ? height : width, Math.max(along0, along1));
        if (slope != 0) {
            double enter = along0 + (-half - across0) / slope;
            double leave = along0 + (acrossSize + half - across0) / slope;
            from = Math.max(from, Math.min(enter, leave));
            to = Math.min(to, Math.max(enter, leave));
        }
        if (!(from < to)) {
            return;
        }
        int last = (int) Math.ceil(to) - 1;
        for (int along = (int) from; along <= last; along++) {
            if (dash > 0 && (along / dash & 1) == 1) {
                continue;
            }
            double weight = opacity * ((to < along + 1 ? to : along + 1) - (from > along ? from : along));
            double centre = across0 + slope * (along + 0.5 - along0);
            double low = centre > half ? centre - half : 0;
            double high = centre + half < acrossSize ? centre + half : acrossSize;
            for (int across = (int) low; low < high; across++) {
                double next = high < across + 1 ? high : across + 1;
                blend(along * alongStride + across * acrossStride, color, weight * (next - low));
                low = next;
            }
        }
    }

    /** Draws a disc at a pixel position. */
    void disc(double x, double y, double radius, int color) {
        if (!Double.isFinite(x + y)) {
            return;
        }
        for (int row = (int) Math.max(0, y - radius - 1); row < Math.min(height, y + radius + 1); row++) {
            for (int column = (int) Math.max(0, x - radius - 1); column < Math.min(width, x + radius + 1); column++) {
                double dx = column + 0.5 - x;
                double dy = row + 0.5 - y;
                blend(row * width + column, color, clamp(radius + 0.5 - Math.sqrt(dx * dx + dy * dy)));
            }
        }
    }

    /** Fills rings, in world coordinates, by the even-odd rule. */
    void fill(List<Coordinates> rings, int color, double opacity) {
        FloatList[] crossings = new FloatList[height * SUBROWS];
        for (Coordinates ring : rings) {
            for (int to = 0, from = ring.size() - 1; to < ring.size(); from = to++) {
                addCrossings(ring, from, to, crossings);
            }
        }
        // Each entry is the change in coverage from the pixel before.
        float[] steps = new float[width + 2];
        for (int row = 0; row < height; row++) {
            int first = width;
            int last = -1;
            for (int subrow = row * SUBROWS; subrow < (row + 1) * SUBROWS; subrow++) {
                FloatList xs = crossings[subrow];
                if (xs == null) {
                    continue;
                }
                Arrays.sort(xs.array(), 0, xs.size());
                for (int i = 0; i < xs.size(); i++) {
                    int column = (int) xs.get(i);
                    float share = (i % 2 == 0 ? 1f : -1f) / SUBROWS;
                    steps[column] += share * (column + 1 - xs.get(i));
                    steps[column + 1] += share * (xs.get(i) - column);
                    first = Math.min(first, column);
                    last = Math.max(last, column + 1);
                }
            }
            double coverage = 0;
            for (int column = first; column <= last; column++) {
                coverage += steps[column];
                steps[column] = 0;
                if (column < width) {
                    blend(row * width + column, color, opacity * clamp(coverage + 1e-4));
                }
            }
        }
    }

    private void addCrossings(Coordinates ring, int from, int to, FloatList[] crossings) {
        double x0 = mapping.screenX(ring.x(from));
        double y0 = mapping.screenY(ring.y(from)) * SUBROWS - 0.5;
        double y1 = mapping.screenY(ring.y(to)) * SUBROWS - 0.5;
        double slope = (mapping.screenX(ring.x(to)) - x0) / (y1 - y0);
        double end = Math.min(crossings.length, Math.max(y0, y1));
        for (int subrow = (int) Math.max(0, Math.ceil(Math.min(y0, y1))); subrow < end; subrow++) {
            if (crossings[subrow] == null) {
                crossings[subrow] = new FloatList();
            }
            crossings[subrow].add((float) Math.max(0, Math.min(width, x0 + slope * (subrow - y0))));
        }
    }

    static double clamp(double fraction) {
        return fraction > 1 ? 1 : fraction > 0 ? fraction : 0;
    }
}
