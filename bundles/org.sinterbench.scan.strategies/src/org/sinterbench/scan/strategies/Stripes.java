package org.sinterbench.scan.strategies;

import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanLines;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Bands across the layer, each filled with short lines before the next begins. */
public final class Stripes implements ScanStrategy {
    private static final Parameter.Decimal WIDTH = new Parameter.Decimal(
            "stripe-width",
            "Stripe width",
            Unit.MM,
            0.1,
            1000,
            5.0,
            "The width of each band, and so the length of its lines.");
    private static final Parameter.Decimal OVERLAP = new Parameter.Decimal(
            "stripe-overlap", "Overlap", Unit.MM, 0, 10, 0.0, "How far neighbouring bands reach into each other.");
    private static final Parameter.Decimal SHIFT = new Parameter.Decimal(
            "stripe-shift",
            "Shift per layer",
            Unit.MM,
            0,
            1000,
            1.0,
            "Moves the seams on each layer, so that they do not stack up.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH, OVERLAP, SHIFT);
    }

    @Override
    public double defaultRotation() {
        return Meander.ROTATION;
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        double width = context.get(WIDTH);
        double margin = context.get(OVERLAP) / 2;
        double shift = context.get(SHIFT) * context.layer() % width;
        ScanLines lines = context.lines(region, 0);
        Bounds extent = lines.extent();
        for (double band = Math.floor((extent.minX() - shift) / width); shift + band * width < extent.maxX(); band++) {
            context.checkCancelled();
            lines.markWindow(
                    shift + band * width - margin,
                    shift + (band + 1) * width + margin,
                    extent.minY(),
                    extent.maxY(),
                    sink);
            sink.endCell();
        }
    }
}
