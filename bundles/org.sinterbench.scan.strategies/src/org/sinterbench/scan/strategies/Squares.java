package org.sinterbench.scan.strategies;

import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanLines;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.slice.Region;

/** A chessboard whose dark squares are hatched crosswise. */
final class Squares implements Tiling {
    private final Layout layout;
    private final ScanLines lengthwise;
    private final ScanLines crosswise;
    private final Range range;

    Squares(Region region, ScanContext context, Layout layout) {
        this.layout = layout;
        lengthwise = context.lines(region, 0);
        crosswise = layout.alternates() ? context.lines(region, 90) : lengthwise;
        Bounds extent = lengthwise.extent().moved(-layout.shift(), -layout.shift(), 0);
        range = Range.covering(
                extent.minX() / layout.size(),
                extent.maxX() / layout.size(),
                extent.minY() / layout.size(),
                extent.maxY() / layout.size());
    }

    @Override
    public Range range() {
        return range;
    }

    @Override
    public void mark(int cell, ScanSink sink) {
        long column = range.column(cell);
        long row = range.row(cell);
        double left = border(column) - layout.margin();
        double right = border(column + 1) + layout.margin();
        double bottom = border(row) - layout.margin();
        double top = border(row + 1) + layout.margin();
        if (layout.alternates() && (column + row) % 2 != 0) {
            crosswise.markWindow(bottom, top, -right, -left, sink);
        } else {
            lengthwise.markWindow(left, right, bottom, top, sink);
        }
    }

    private double border(long index) {
        return layout.shift() + index * layout.size();
    }
}
