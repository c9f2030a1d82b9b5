package org.example.hilbert;

import java.util.List;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.Clipper;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Fills a region with square tiles of the Hilbert curve. */
public final class Hilbert implements ScanStrategy {
    private static final Parameter.Whole ORDER =
            new Parameter.Whole("hilbert-order", "Order", Unit.NONE, 1, 9, 6, "A tile is 2 to this power lines wide.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER);
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        int order = context.get(ORDER);
        double side = context.spacing() * (1 << order);
        Bounds box = region.bounds();
        Clipper clipper = new Clipper(region);
        for (double row = Math.floor(box.minY() / side); row * side < box.maxY(); row++) {
            for (double column = Math.floor(box.minX() / side); column * side < box.maxX(); column++) {
                context.checkCancelled();
                DoubleList points = new DoubleList();
                curve(column * side, row * side, side, 0, 0, side, order, points);
                clipper.clip(points.toArray(), sink);
            }
        }
    }

    /** Visits the square with the corner (x, y) and the sides u and v, from that corner to the end of u. */
    private static void curve(
            double x, double y, double ux, double uy, double vx, double vy, int order, DoubleList points) {
        if (order == 0) {
            points.add(x + (ux + vx) / 2, y + (uy + vy) / 2);
            return;
        }
        curve(x, y, vx / 2, vy / 2, ux / 2, uy / 2, order - 1, points);
        curve(x + vx / 2, y + vy / 2, ux / 2, uy / 2, vx / 2, vy / 2, order - 1, points);
        curve(x + (ux + vx) / 2, y + (uy + vy) / 2, ux / 2, uy / 2, vx / 2, vy / 2, order - 1, points);
        curve(x + ux + vx / 2, y + uy + vy / 2, -vx / 2, -vy / 2, -ux / 2, -uy / 2, order - 1, points);
    }
}
