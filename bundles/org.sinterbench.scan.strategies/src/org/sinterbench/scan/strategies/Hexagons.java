package org.sinterbench.scan.strategies;

import java.util.Arrays;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanLines;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.slice.Region;

/**
 * A honeycomb hatched in three directions, so that no neighbours share one. Turning a hexagon by 60 degrees leaves it
 * the same, so in the frame of any of the three it has two flats at the ends of its lines.
 */
final class Hexagons implements Tiling {
    private static final double ROOT_THREE = Math.sqrt(3);
    private static final double[] COSINES = {1, 0.5, -0.5};
    private static final double[] SINES = {0, ROOT_THREE / 2, ROOT_THREE / 2};

    private final Layout layout;
    private final double spacing;
    private final double rowPitch;
    private final ScanLines[] lines;
    private final Range range;

    Hexagons(Region region, ScanContext context, Layout layout) {
        this.layout = layout;
        spacing = context.spacing();
        rowPitch = layout.size() * ROOT_THREE / 2;
        lines = new ScanLines[layout.alternates() ? 3 : 1];
        Arrays.setAll(lines, direction -> context.lines(region, 60 * direction));
        Bounds extent = lines[0].extent().moved(-layout.shift(), -layout.shift(), 0);
        range = Range.covering(
                extent.minX() / layout.size(),
                extent.maxX() / layout.size() + 1,
                extent.minY() / rowPitch,
                extent.maxY() / rowPitch + 1);
    }

    @Override
    public Range range() {
        return range;
    }

    @Override
    public void mark(int cell, ScanSink sink) {
        long column = range.column(cell);
        long odd = range.row(cell) & 1;
        double x = layout.shift() + (column - odd / 2.0) * layout.size();
        double y = layout.shift() + range.row(cell) * rowPitch;
        int direction = Math.floorMod(column + odd, lines.length);
        double along = x * COSINES[direction] + y * SINES[direction];
        double across = y * COSINES[direction] - x * SINES[direction];
        double toFlat = layout.size() / 2 + layout.margin();
        double toTip = 2 * toFlat / ROOT_THREE;
        ScanLines cut = lines[direction];
        int end = (int) Math.min(cut.endLine(), Math.ceil((across + toTip) / spacing));
        for (int line = (int) Math.max(cut.firstLine(), Math.floor((across - toTip) / spacing)); line < end; line++) {
            double half = Math.min(toFlat, (toTip - Math.abs(cut.across(line) - across)) * ROOT_THREE);
            if (half > 0) {
                cut.markLine(line, along - half, along + half, sink);
            }
        }
    }
}
