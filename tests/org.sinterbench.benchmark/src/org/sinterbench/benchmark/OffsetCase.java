package org.sinterbench.benchmark;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Region;

final class OffsetCase implements Case {
    private static final int STEPS = 50;

    /** Of the polygon that JTS is given, and of the arcs that it makes, in mm. */
    private static final double CHORD_ERROR = 0.001;

    @Override
    public String name() {
        return "offset";
    }

    @Override
    public String description() {
        return "50 successive 1 mm offsets of a line and arc profile, beside JTS buffer";
    }

    @Override
    public void run(Bench bench) {
        Region small = profile(1000, 1);
        Region large = profile(10_000, 10);
        Region dense = profile(10_000, 1);
        double largeSeconds = bench.warm("10,000 segments", 41, () -> shrink(large, STEPS, 2_729_592.522));
        double smallSeconds = bench.warm("1,000 segments", 41, () -> shrink(small, STEPS, 2444.666));
        bench.warm("dense, one offset", 41, () -> shrink(dense, 1, 31_032.39));
        Geometry polygon = polygon(large);
        double peerSeconds = bench.warm("JTS, 10,000 segments", 3, () -> buffer(polygon));
        bench.note("JTS takes " + Numbers.significant(peerSeconds / largeSeconds, 3)
                + " times our time; ten times the segments take " + Numbers.significant(largeSeconds / smallSeconds, 3)
                + " times as long");
    }

    /** Lines between convex and concave arcs, on a wavy ring of {@code scale} times 100 mm radius. */
    private static Region profile(int segments, int scale) {
        double[] bulges = {0, 0.2, 0, -0.2};
        double[] vertices = IntStream.range(0, segments)
                .boxed()
                .flatMapToDouble(i -> {
                    double t = 2 * Math.PI * i / segments;
                    double r = 100 * scale + 20 * Math.sin(7 * scale * t) + 5 * Math.sin(31 * scale * t);
                    return DoubleStream.of(r * Math.cos(t), r * Math.sin(t), bulges[i % bulges.length]);
                })
                .toArray();
        return Region.enclosedBy(List.of(Contour.closed(vertices)), new Warnings(), Progress.NONE);
    }

    private static void shrink(Region start, int steps, double area) {
        Region region = start;
        for (int step = 0; step < steps; step++) {
            region = region.offset(-1, Join.ROUND, Progress.NONE);
        }
        Bench.expect("the area", area, region.area(), 1e-6);
    }

    private static Geometry polygon(Region region) {
        double[] xy = region.loops().get(0).flatten(CHORD_ERROR);
        return new GeometryFactory()
                .createPolygon(IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                        .toArray(Coordinate[]::new));
    }

    private static void buffer(Geometry start) {
        BufferParameters parameters = new BufferParameters((int) Math.ceil(Math.PI / 4 / Math.acos(1 - CHORD_ERROR)));
        // By default JTS would first simplify its input by ten times the chord error.
        parameters.setSimplifyFactor(CHORD_ERROR);
        Geometry geometry = start;
        for (int step = 0; step < STEPS; step++) {
            geometry = BufferOp.bufferOp(geometry, -1, parameters);
        }
        Bench.expect("the area by JTS", 2_729_592.522, geometry.getArea(), 1e-3);
    }
}
