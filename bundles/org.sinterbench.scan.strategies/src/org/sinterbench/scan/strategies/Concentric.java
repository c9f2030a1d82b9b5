package org.sinterbench.scan.strategies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Loops that follow the outline, one hatch spacing apart, and a narrow one in each of the {@link Seams}. */
public final class Concentric implements ScanStrategy {

    private static final Parameter.Flag OUTWARDS =
            new Parameter.Flag("concentric-outwards", "From the middle out", false, "Marks the innermost loops first.");

    /** How far, in spacings, a loop may lie from the true offset of the one before it. It saves many short marks. */
    private static final double TOLERANCE = 0.05;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(OUTWARDS);
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        double spacing = context.spacing();
        List<double[]> loops = new ArrayList<>();
        long points = 0;
        Region ring = region.inset(spacing / 2).simplified(TOLERANCE * spacing);
        // The sink refuses more points than the limit, in the usual words.
        while (!ring.isEmpty() && points <= LayerPlanner.MAX_VECTORS) {
            context.checkCancelled();
            Region next = ring.inset(spacing).simplified(TOLERANCE * spacing);
            for (int i = 0; i < ring.loopCount(); i++) {
                loops.add(closed(ring.loop(i)));
                points += loops.get(loops.size() - 1).length / 2;
            }
            new Seams(ring, next, spacing).loops().forEach(loop -> loops.add(closed(loop)));
            ring = next;
        }
        if (context.get(OUTWARDS)) {
            Collections.reverse(loops);
        }
        loops.forEach(sink::polyline);
    }

    private static double[] closed(double[] loop) {
        double[] closed = Arrays.copyOf(loop, loop.length + 2);
        System.arraycopy(loop, 0, closed, loop.length, 2);
        return closed;
    }
}
