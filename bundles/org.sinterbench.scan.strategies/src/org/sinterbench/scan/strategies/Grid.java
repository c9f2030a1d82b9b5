package org.sinterbench.scan.strategies;

import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Horizontal lines, then vertical ones, so that every point is exposed twice. */
public final class Grid implements ScanStrategy {
    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        context.lines(region, 0).mark(sink);
        sink.endCell();
        context.lines(region, 90).mark(sink);
    }
}
