package org.sinterbench.ui.canvas;

import java.util.BitSet;
import java.util.function.Consumer;

/** Lines of one pen, ready to be drawn. */
record Stroke(Coordinates points, Topology topology, Pen pen) implements Consumer<Raster> {
    private static final double DASH_POINTS = 4;
    private static final double ARROW_POINTS = 6;
    private static final double ARROW_SPACING_POINTS = 36;
    private static final int REMEMBERED_LINES = 1024;
    private static final double LONG_LINE_PIXELS = 12;
    private static final double REPEAT_GRID_PIXELS = 0.25;

    /** How points pair up into segments. */
    enum Topology {
        SEGMENTS,
        OPEN,
        CLOSED
    }

    @Override
    public void accept(Raster raster) {
        int size = points.size();
        int count = Math.min(
                pen.limit, topology == Topology.SEGMENTS ? size / 2 : topology == Topology.OPEN ? size - 1 : size);
        double thickness = Math.max(pen.width * raster.density, pen.widthMm * raster.mapping.scaleX());
        int dash = pen.dashed ? (int) (DASH_POINTS * raster.density) : 0;
        byte[] track = pen.widthMm > 0 ? new byte[raster.pixels.length] : null;
        long[] drawn = count > REMEMBERED_LINES ? new long[REMEMBERED_LINES] : null;
        BitSet arrowCells = new BitSet();
        double sinceArrow = 0;
        for (int segment = 0; segment < count; segment++) {
            int from = topology == Topology.SEGMENTS ? 2 * segment : segment;
            int to = from + 1 == size ? 0 : from + 1;
            double x0 = raster.mapping.screenX(points.x(from));
            double y0 = raster.mapping.screenY(points.y(from));
            double x1 = raster.mapping.screenX(points.x(to));
            double y1 = raster.mapping.screenY(points.y(to));
            if (!Double.isFinite(x0 + y0 + x1 + y1)
                    || isOutside(x0, x1, raster.width, thickness)
                    || isOutside(y0, y1, raster.height, thickness)) {
                continue;
            }
            if (track != null) {
                sweep(raster, track, x0, y0, x1 - x0, y1 - y0, thickness / 2);
                continue;
            }
            if (drawn != null && isRepeat(drawn, x0, y0, x1, y1)) {
                continue;
            }
            int color = Palette.resolve(pen.colors == null ? pen.color : pen.colors.applyAsInt(segment));
            raster.line(x0, y0, x1, y1, color, thickness, pen.opacity, dash);
            if (pen.arrows) {
                sinceArrow = (topology == Topology.SEGMENTS ? 0 : sinceArrow) + Math.abs(x1 - x0) + Math.abs(y1 - y0);
                if (sinceArrow > ARROW_SPACING_POINTS * raster.density && hasRoom(raster, segment)) {
                    sinceArrow = 0;
                    arrow(raster, arrowCells, (x0 + x1) / 2, (y0 + y1) / 2, Math.atan2(y1 - y0, x1 - x0), color);
                }
            }
        }
        for (int i = 0; track != null && i < track.length; i++) {
            if (track[i] > 0) {
                raster.blend(i, Palette.resolve(pen.color), pen.opacity * track[i] / Byte.MAX_VALUE);
            }
        }
    }

    private static boolean isOutside(double from, double to, int size, double margin) {
        return from < -margin && to < -margin || from > size + margin && to > size + margin;
    }

    /** Says whether a long line lies on one drawn lately, which bounds the cost of hatching far finer than a pixel. */
    private static boolean isRepeat(long[] drawn, double x0, double y0, double x1, double y1) {
        if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < LONG_LINE_PIXELS) {
            return false;
        }
        long key = mixIn(mixIn(mixIn(mixIn(1, x0), y0), x1), y1);
        int slot = (int) (key >>> Integer.SIZE) & drawn.length - 1;
        boolean repeat = drawn[slot] == key;
        drawn[slot] = key;
        return repeat;
    }

    private static long mixIn(long hash, double pixel) {
        return (hash + Math.round(pixel / REPEAT_GRID_PIXELS)) * 0x9E3779B97F4A7C15L;
    }

    /** Arrowheads on hatching that is too dense to tell apart would only speckle it. */
    private boolean hasRoom(Raster raster, int segment) {
        if (topology != Topology.SEGMENTS || points.size() < 4) {
            return true;
        }
        int from = 2 * segment;
        int other = segment == 0 ? 2 : from - 2;
        double dx = points.x(from + 1) - points.x(from);
        double dy = points.y(from + 1) - points.y(from);
        double ox = (points.x(other) + points.x(other + 1)) / 2 - points.x(from);
        double oy = (points.y(other) + points.y(other + 1)) / 2 - points.y(from);
        double gap = Math.abs(dx * oy - dy * ox) / Math.sqrt(dx * dx + dy * dy);
        return gap * raster.mapping.scaleX() > ARROW_POINTS * raster.density / 2;
    }

    private void arrow(Raster raster, BitSet taken, double x, double y, double angle, int color) {
        double length = ARROW_POINTS * raster.density;
        if (x < 0 || y < 0 || x >= raster.width || y >= raster.height) {
            return;
        }
        int cell = (int) (y / length) * raster.width + (int) (x / length);
        if (!taken.get(cell)) {
            taken.set(cell);
            for (double barb : new double[] {angle - 0.45, angle + 0.45}) {
                raster.line(
                        x,
                        y,
                        x - length * Math.cos(barb),
                        y - length * Math.sin(barb),
                        color,
                        pen.width * raster.density,
                        pen.opacity,
                        0);
            }
        }
    }

    /** Adds the coverage of a disc moved along a segment. Overlaps do not darken. */
    private static void sweep(Raster raster, byte[] track, double x, double y, double dx, double dy, double radius) {
        double reach = radius + 1;
        double squared = dx * dx + dy * dy;
        double bottom = Math.min(raster.height, Math.max(y, y + dy) + reach);
        for (int row = (int) Math.max(0, Math.min(y, y + dy) - reach); row < bottom; row++) {
            double py = row + 0.5 - y;
            double xa = x + dx * (dy == 0 ? 0 : Raster.clamp((py - reach) / dy));
            double xb = x + dx * (dy == 0 ? 1 : Raster.clamp((py + reach) / dy));
            double right = Math.min(raster.width, Math.max(xa, xb) + reach);
            for (int column = (int) Math.max(0, Math.min(xa, xb) - reach); column < right; column++) {
                int index = row * raster.width + column;
                if (track[index] < Byte.MAX_VALUE) {
                    double px = column + 0.5 - x;
                    double t = Raster.clamp((px * dx + py * dy) / squared);
                    double distance = Math.sqrt((px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy));
                    track[index] =
                            (byte) Math.max(track[index], Byte.MAX_VALUE * Raster.clamp(radius + 0.5 - distance));
                }
            }
        }
    }
}
