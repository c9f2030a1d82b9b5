package org.sinterbench.scan.strategies;

import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Back-and-forth lines that turn from layer to layer. */
public final class Meander implements ScanStrategy {
    /** Shares no factor with 180, so a direction returns only after 180 layers. */
    static final double ROTATION = 67;

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        context.lines(region, 0).mark(sink);
    }

    @Override
    public double defaultRotation() {
        return ROTATION;
    }
}
