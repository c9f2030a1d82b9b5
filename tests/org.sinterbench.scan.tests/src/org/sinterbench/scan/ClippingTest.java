package org.sinterbench.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.sinterbench.core.InputException;
import org.sinterbench.slice.Region;

class ClippingTest {
    private static final GeometryFactory JTS = new GeometryFactory();

    /** Discs added and removed at random: several pieces, with holes. */
    private static Geometry randomShape(Random random) {
        Geometry shape = JTS.createPolygon();
        for (int i = 0; i < 14; i++) {
            Geometry disc = JTS.createPoint(new Coordinate(random.nextDouble(-8, 8), random.nextDouble(-8, 8)))
                    .buffer(random.nextDouble(1, i < 8 ? 6 : 2), 1 + random.nextInt(6));
            shape = i < 8 ? shape.union(disc) : shape.difference(disc);
        }
        return shape;
    }

    private static Region regionOf(Geometry shape) {
        Geometry rings = shape.getBoundary();
        return Region.ofLoops(IntStream.range(0, rings.getNumGeometries())
                .mapToObj(i -> Arrays.stream(rings.getGeometryN(i).getCoordinates())
                        .flatMapToDouble(c -> DoubleStream.of(c.x, c.y))
                        .toArray())
                .toList());
    }

    private static LineString line(double... points) {
        return JTS.createLineString(IntStream.range(0, points.length / 2)
                .mapToObj(i -> new Coordinate(points[2 * i], points[2 * i + 1]))
                .toArray(Coordinate[]::new));
    }

    private static double length(Consumer<ScanSink> marker) {
        double[] sum = {0};
        marker.accept((x0, y0, x1, y1) -> sum[0] += Math.hypot(x1 - x0, y1 - y0));
        return sum[0];
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void hatchesMatchJtsLineByLine(long seed) {
        Random random = new Random(seed);
        Geometry shape = randomShape(random);
        Geometry grown = shape.buffer(0.001);
        double angle = random.nextDouble(-360, 360);
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        ScanLines lines = new ScanLines(regionOf(shape), angle, 0.37);
        for (int k = -60; k < 60; k++) {
            int number = k;
            double across = (k + 0.5) * 0.37;
            Geometry expected = shape.intersection(line(
                    -30 * cos - across * sin,
                    -30 * sin + across * cos,
                    30 * cos - across * sin,
                    30 * sin + across * cos));
            assertEquals(
                    expected.getLength(), length(sink -> lines.markLine(number, -30, 30, sink)), 0.02, "line " + k);
        }
        lines.mark((x0, y0, x1, y1) -> assertTrue(grown.covers(line(x0, y0, x1, y1))));
        assertEquals(1, length(lines::mark) * 0.37 / shape.getArea(), 0.02);
    }

    @Test
    void edgesExactlyOnLinesCountOnce() {
        for (int step = 0; step < 400; step++) {
            float low = step * 0.85f;
            Region square = Region.rectangle(low, low, low + 1f, low + 1f);
            ScanLines lines = new ScanLines(square, 90 * step, 0.1);
            assertEquals(10, length(lines::mark), 0.001, "from " + low);
        }
    }

    @Test
    void windowsShareOutEverySpan() {
        ScanLines lines = new ScanLines(regionOf(randomShape(new Random(9))), 20, 0.1);
        double sum = 0;
        for (int cell = 0; cell < 40 * 40; cell++) {
            int column = cell % 40 - 20;
            int row = cell / 40 - 20;
            sum += length(
                    sink -> lines.markWindow(column * 1.05, (column + 1) * 1.05, row * 1.05, (row + 1) * 1.05, sink));
        }
        assertEquals(length(lines::mark), sum, 0.001);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void clippedPolylinesMatchJts(long seed) {
        Random random = new Random(seed);
        Geometry shape = randomShape(random);
        Geometry grown = shape.buffer(0.001);
        Clipper clipper = new Clipper(regionOf(shape));
        double[] path = random.doubles(80, -12, 12).toArray();
        assertEquals(shape.intersection(line(path)).getLength(), length(sink -> clipper.clip(path, sink)), 0.01);
        clipper.clip(path, (x0, y0, x1, y1) -> assertTrue(grown.covers(line(x0, y0, x1, y1))));
    }

    @Test
    void aPolylineMayPassThroughCorners() {
        Clipper frame = new Clipper(Region.rectangle(0, 0, 3, 3).minus(Region.rectangle(1, 1, 2, 2)));
        assertEquals(2 * Math.sqrt(2), length(sink -> frame.clip(new double[] {-1, -1, -1, -1, 4, 4}, sink)), 1e-9);
    }

    @Test
    void tooManyLinesAreRefusedBeforeTheyAreMade() {
        assertThrows(InputException.class, () -> new ScanLines(Region.rectangle(0, 0, 100, 100), 0, 1e-9));
    }
}
