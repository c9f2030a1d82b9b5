package org.sinterbench.scan.strategies;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Loops that follow the outline, one hatch spacing apart. */
public final class Concentric implements ScanStrategy {
    private static final Parameter.Flag OUTWARDS =
            new Parameter.Flag("concentric-outwards", "From the middle out", false, "Marks the innermost loops first.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(OUTWARDS);
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        Deque<Region> held = new ArrayDeque<>();
        long heldPoints = 0;
        for (Region ring = region.inset(context.spacing() / 2); !ring.isEmpty(); ring = ring.inset(context.spacing())) {
            context.checkCancelled();
            if (context.get(OUTWARDS)) {
                held.push(ring);
                heldPoints += trace(ring, (x0, y0, x1, y1) -> {});
            } else {
                trace(ring, sink);
            }
            if (heldPoints > LayerPlanner.MAX_VECTORS) {
                // The sink refuses this many, in the usual words.
                break;
            }
        }
        held.forEach(ring -> trace(ring, sink));
    }

    /** Returns the number of points. */
    private static int trace(Region ring, ScanSink sink) {
        int points = 0;
        for (int i = 0; i < ring.loopCount(); i++) {
            double[] loop = ring.loop(i);
            double[] closed = Arrays.copyOf(loop, loop.length + 2);
            System.arraycopy(loop, 0, closed, loop.length, 2);
            sink.polyline(closed);
            points += loop.length / 2;
        }
        return points;
    }
}
