package org.sinterbench.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Shapes;

class RegionTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final double GRID_STEP = 1.0 / 65536;

    private static double[] randomLoop(Random random, int vertices, DoubleSupplier coordinate) {
        return DoubleStream.generate(coordinate)
                .limit(2L * (3 + random.nextInt(vertices)))
                .toArray();
    }

    private static double[] star(Random random, int vertices) {
        double[] loop = new double[2 * vertices];
        double x = random.nextDouble(10);
        double y = random.nextDouble(10);
        double roughness = random.nextDouble(4);
        for (int i = 0; i < vertices; i++) {
            double radius = 5 - random.nextDouble(roughness);
            loop[2 * i] = x + radius * Math.cos(2 * Math.PI * i / vertices);
            loop[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / vertices);
        }
        return loop;
    }

    private static Geometry polygon(double[] loop) {
        Coordinate[] ring = new Coordinate[loop.length / 2 + 1];
        Arrays.setAll(ring, i -> new Coordinate(loop[2 * i % loop.length], loop[(2 * i + 1) % loop.length]));
        return JTS.createPolygon(ring);
    }

    private static Geometry polygons(Region region) {
        Geometry all = JTS.createPolygon();
        for (int i = 0; i < region.loopCount(); i++) {
            all = OverlayNGRobust.overlay(all, polygon(region.loop(i)).buffer(0), OverlayNG.SYMDIFFERENCE)
                    .buffer(0);
        }
        return all;
    }

    private static void assertSameArea(Geometry expected, Region actual, double tolerance) {
        double allowed = tolerance * (1 + expected.getLength());
        assertEquals(expected.getArea(), actual.area(), allowed);
        assertEquals(
                0,
                OverlayNGRobust.overlay(expected.buffer(0), polygons(actual), OverlayNG.SYMDIFFERENCE)
                        .getArea(),
                allowed);
    }

    private static void assertBooleans(Geometry a, Geometry b, Region first, Region second) {
        assertSameArea(OverlayNGRobust.overlay(a, b, OverlayNG.UNION), first.union(second), GRID_STEP);
        assertSameArea(OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE), first.minus(second), GRID_STEP);
        assertSameArea(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION), first.intersect(second), GRID_STEP);
    }

    @Test
    void booleansOfStarsMatchJts() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double[] a = star(random, 3 + i);
            double[] b = star(random, 40);
            assertBooleans(polygon(a), polygon(b), Region.ofLoops(List.of(a)), Region.ofLoops(List.of(b)));
        }
    }

    @Test
    void booleansWithCoincidentEdgesMatchJts() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            Geometry[] expected = {JTS.createPolygon(), JTS.createPolygon()};
            Region[] actual = {Region.EMPTY, Region.EMPTY};
            for (int box = 0; box < 16; box++) {
                int x = random.nextInt(8) - 4;
                int y = random.nextInt(8) - 4;
                Envelope sides = new Envelope(x, x + 1 + random.nextInt(3), y, y + 1 + random.nextInt(3));
                expected[box % 2] = expected[box % 2].union(JTS.toGeometry(sides));
                actual[box % 2] = actual[box % 2].union(Region.rectangle(x, y, sides.getMaxX(), sides.getMaxY()));
            }
            assertBooleans(expected[0], expected[1], actual[0], actual[1]);
            assertEquals(expected[0].getLength(), actual[0].perimeter(), 1e-9);
            assertSameArea(expected[0].buffer(-0.5, 32), actual[0].inset(0.5), 0.001);
        }
    }

    @Test
    void insetsAndOutsetsMatchJts() {
        Random random = new Random(3);
        for (int i = 0; i < 60; i++) {
            double[] outer = star(random, 3 + 2 * i);
            double[] bite = star(random, 12);
            Region region = Region.ofLoops(List.of(outer, bite));
            double distance = (i % 3 == 0 ? -1 : 1) * Math.pow(10, random.nextDouble(-2, 0.3));
            assertSameArea(
                    polygon(outer).symDifference(polygon(bite)).buffer(-distance, 32), region.inset(distance), 0.002);
        }
    }

    @Test
    void insetsOfShortEdgesKeepTheirDistance() {
        Random random = new Random(6);
        for (int i = 0; i < 400; i++) {
            DoubleList loop = new DoubleList();
            double roughness = Math.pow(10, random.nextDouble(-3, 0));
            for (double turn = 0; turn < 6; turn += Math.pow(10, random.nextDouble(-3, 0))) {
                double radius = 2 + random.nextDouble(roughness);
                loop.add(radius * Math.cos(turn), radius * Math.sin(turn) / (1 + i % 4));
            }
            Region region = Region.ofLoops(List.of(loop.toArray()));
            double distance = (i % 3 == 0 ? -1 : 1) * Math.pow(10, random.nextDouble(-1.5, 0.3));
            Region inset = region.inset(distance);
            var boundary = new IndexedFacetDistance(polygon(loop.toArray()));
            for (int sample = 0; sample < 300; sample++) {
                Coordinate point = new Coordinate(random.nextDouble(-3, 3), random.nextDouble(-3, 3));
                double depth = boundary.distance(JTS.createPoint(point)) * (region.contains(point.x, point.y) ? 1 : -1);
                if (Math.abs(depth - distance) > 0.003) {
                    assertEquals(depth > distance, inset.contains(point.x, point.y), "shape " + i);
                }
            }
            for (int k = 0; k < inset.loopCount(); k++) {
                for (Coordinate vertex : polygon(inset.loop(k)).getCoordinates()) {
                    assertEquals(Math.abs(distance), boundary.distance(JTS.createPoint(vertex)), 0.0025, "shape " + i);
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> insetsOfRealSlicesMatchJts() {
        return Corpus.each("stl", entry -> entry.has("shells"), entry -> {
            Mesh read = MeshFiles.read(entry.file(), new Warnings(), Progress.NONE);
            Mesh mesh = Shapes.moved(read, 0, 0, -read.bounds().minZ());
            Slicer slicer = new Slicer(mesh, Layering.byCount(mesh.bounds().maxZ(), 4, 0, 0));
            double area = 0;
            for (int layer = 0; layer < 4; layer++) {
                Region region = slicer.slice(layer).region();
                assertSameArea(polygons(region).buffer(-0.05, 16), region.inset(0.05), 0.001);
                area += region.area();
            }
            assertTrue(area > 0);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.001, 3 * GRID_STEP, GRID_STEP, 1e6})
    void tangledLoopsOnACoarseLatticeGiveLoopsThatDoNotCross(double pitch) {
        Random random = new Random(4);
        int filled = 0;
        for (int i = 0; i < 600; i++) {
            int points = 3 + i % 20;
            double[] loop = randomLoop(random, 25, () -> pitch * (random.nextInt(points) - 2));
            Region region = i % 2 == 0 ? Region.ofLoops(List.of(loop)) : Region.ofDirectedLoops(List.of(loop));
            assertNoCrossings(region);
            for (int sample = 0; pitch >= 1 && sample < 20; sample++) {
                double x = pitch * random.nextDouble(-2, points);
                double y = pitch * random.nextDouble(-2, points);
                int winding = Loops.winding(loop, x, y);
                assertEquals(i % 2 == 0 ? winding % 2 != 0 : winding != 0, region.contains(x, y), "loop " + i);
            }
            filled += region.isEmpty() ? 0 : 1;
        }
        assertTrue(filled > 40);
    }

    private static void assertNoCrossings(Region region) {
        List<LineSegment> edges = new ArrayList<>();
        for (int i = 0; i < region.loopCount(); i++) {
            Coordinate[] ring = polygon(region.loop(i)).getCoordinates();
            for (int k = 1; k < ring.length; k++) {
                edges.add(new LineSegment(ring[k - 1], ring[k]));
            }
        }
        var intersector = new RobustLineIntersector();
        for (int a = 0; a < edges.size(); a++) {
            for (LineSegment other : edges.subList(0, a)) {
                intersector.computeIntersection(edges.get(a).p0, edges.get(a).p1, other.p0, other.p1);
                assertFalse(intersector.isInteriorIntersection());
            }
        }
    }

    @Test
    void loopsFromFilesNeedNoDirectionAndMayHaveNoArea() {
        double[] clockwise = {0, 0, 0, 10, 10, 10, 10, 0, 0, 0};
        double[] hole = {2, 2, 2, 8, 8, 8, 8, 2};
        double[] island = {4, 4, 6, 4, 6, 6, 4, 6};
        Region region =
                Region.ofLoops(List.of(clockwise, hole, island, new double[] {1, 1, 1, 9, 1, 1}, new double[0]));
        assertEquals(100 - 36 + 4, region.area());
        assertEquals(
                List.of(false, true, false),
                IntStream.range(0, region.loopCount()).mapToObj(region::isHole).toList());
        assertTrue(region.moved(100, 0).contains(101, 1));
        assertFalse(region.contains(3, 3));
        assertThrows(IllegalArgumentException.class, () -> Region.rectangle(0, 0, Double.NaN, 1));
    }

    @Test
    void anInsetPastTheMiddleLeavesNothing() {
        Region diamond = Region.ofLoops(List.of(new double[] {1, 0, 0, 1, -1, 0, 0, -1}));
        assertFalse(diamond.inset(0.7).isEmpty());
        assertTrue(diamond.inset(0.72).isEmpty());
        assertTrue(diamond.inset(0.99).isEmpty());
    }

    @Test
    void aSimplifiedRegionStaysNearAndHasNoCrossings() {
        Random random = new Random(7);
        for (int i = 0; i < 30; i++) {
            Region region = Region.ofLoops(List.of(star(random, 60), star(random, 60)));
            Region simplified = region.simplified(0.3);
            assertNoCrossings(simplified);
            assertTrue(simplified.perimeter() < region.perimeter());
            assertTrue(simplified.minus(region.inset(-0.301)).isEmpty());
            assertTrue(region.inset(0.301).minus(simplified).isEmpty());
        }
    }

    @Test
    void simplifyingStaysWithinItsTolerance() {
        Random random = new Random(5);
        double[] loop = new double[20_000];
        for (int i = 0; i < loop.length; i += 2) {
            double radius = 3 + random.nextDouble(i < 10_000 ? 0.0005 : 0.004);
            loop[i] = radius * Math.cos(2 * Math.PI * i / loop.length);
            loop[i + 1] = radius * Math.sin(2 * Math.PI * i / loop.length);
        }
        double[] simplified = Loops.simplified(loop, 0.001);
        assertTrue(simplified.length < loop.length / 2);
        var distance = new IndexedFacetDistance(polygon(simplified));
        for (Coordinate vertex : polygon(loop).getCoordinates()) {
            assertTrue(distance.distance(JTS.createPoint(vertex)) <= 0.001 + 1e-9);
        }
    }
}
