package org.sinterbench.pocket.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.pocket.export.OffsetFormat;

class OffsetTest {
    private static final double EXACT = 1e-5;

    private static Region region(Contour... loops) {
        return new Profiles.Profile(List.of(loops), 0).region();
    }

    private static Region round(Region region, double distance) {
        return region.offset(distance, Join.ROUND, Progress.NONE);
    }

    private static void assertShape(Region region, int loops, int lines, int arcs, double area) {
        assertEquals(
                List.of(loops, lines, arcs), List.of(region.loops().size(), region.lineCount(), region.arcCount()));
        assertEquals(area, region.area(), EXACT);
    }

    @Test
    void linesStayLinesAndArcsStayArcs() {
        Region box = region(Profiles.rectangle(0, 0, 20, 10));
        assertShape(round(box, -2), 1, 4, 0, 16 * 6);
        assertShape(round(box, 2), 1, 4, 4, 200 + 2 * 60 + 4 * Math.PI);
        assertShape(box.offset(2, Join.SHARP, Progress.NONE), 1, 4, 0, 24 * 14);
        Region ring = region(Contour.circle(new Point2(1, 2), 10), Contour.circle(new Point2(1, 2), 4));
        assertShape(round(ring, -1), 2, 0, 4, Math.PI * (81 - 25));
        assertShape(round(ring, 4), 1, 0, 2, Math.PI * 196);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 3.5})
    void arcsNoLargerThanTheDistanceBecomeCorners(double distance) {
        assertShape(
                round(region(Profiles.rounded(0, 0, 20, 10, 3)), -distance),
                1,
                4,
                0,
                (20 - 2 * distance) * (10 - 2 * distance));
    }

    @Test
    void whatIsExactlyTwiceTheDistanceWideVanishesAndAHairWiderStays() {
        Region ring = region(Contour.circle(new Point2(0, 0), 10), Contour.circle(new Point2(0, 0), 4));
        assertTrue(round(ring, -3).isEmpty());
        assertShape(round(ring, -3 + 1e-6), 2, 0, 4, 2 * Math.PI * 7 * 2e-6);
        Region dumbbell = region(
                Profiles.rectangle(0, 0, 10, 10), Profiles.rectangle(10, 4, 10, 2), Profiles.rectangle(20, 0, 10, 10));
        assertShape(round(dumbbell, -1), 2, 10, 4, 2 * (64 + 2 - Math.PI / 2));
        assertEquals(1, round(dumbbell, -1 + 1e-6).loops().size());
    }

    @Test
    void loopsThatGrowTogetherMerge() {
        Region pair = region(Profiles.rectangle(0, 0, 10, 10), Profiles.rectangle(12, 0, 10, 10));
        assertShape(pair.offset(1, Join.SHARP, Progress.NONE), 1, 4, 0, 24 * 12);
        assertEquals(1, round(pair, 1).loops().size());
        assertEquals(2, round(pair, 0.999).loops().size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-3, -1e-6, -1e-9})
    void aTinyDistanceLosesNothing(double distance) {
        assertShape(
                round(region(Profiles.rounded(0, 0, 20, 10, 2)), distance),
                1,
                4,
                4,
                200 - 4 * (4 - Math.PI) + distance * (44 + 4 * Math.PI));
    }

    @Test
    void crossingLoopsCountByParityWithAWarning() {
        Warnings warnings = new Warnings();
        Region bowTie = Region.enclosedBy(
                List.of(Contour.closed(0, 0, 0, 10, 10, 0, 10, 0, 0, 0, 10, 0)), warnings, Progress.NONE);
        assertShape(bowTie, 2, 6, 0, 50);
        assertTrue(warnings.list().get(0).contains("(5, 5)"));
    }

    @Test
    void aDrawingFarFromTheOriginKeepsItsDigits() {
        Region far = round(
                region(Profiles.rounded(6e8, 5e9, 20, 10, 3), Contour.circle(new Point2(6e8 + 8, 5e9 + 5), 1)), -1);
        assertEquals(18 * 8 - 4 * (4 - Math.PI) - 4 * Math.PI, far.area(), 1e-4);
    }

    @Test
    void sharpJoinsOfConvexPolygonsAreMitresCutOffAtTheLimit() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 200; round++) {
            Coordinate[] points = Stream.generate(() -> new Coordinate(random.nextDouble(40), random.nextDouble(10)))
                    .limit(4)
                    .toArray(Coordinate[]::new);
            Geometry hull = Oracle.FACTORY.createMultiPointFromCoords(points).convexHull();
            Region region = region(Contour.closed(Stream.of(hull.getCoordinates())
                    .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, 0))
                    .toArray()));
            double area = hull.getArea() + hull.getLength();
            Coordinate[] ring = hull.getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                double half =
                        (Math.PI - Angle.angleBetween(ring[i - 1], ring[i], ring[i + 1 < ring.length ? i + 1 : 1])) / 2;
                area += Math.tan(half) - Math.pow(Math.max(0, 1 / Math.cos(half) - 5), 2) / Math.tan(half);
            }
            assertEquals(area, region.offset(1, Join.SHARP, Progress.NONE).area(), EXACT);
        }
    }

    @Test
    void theStagesAccountForEveryRawCurve() {
        Region source = Profiles.random(3).region();
        OffsetStages stages = source.offsetStages(-3, Join.ROUND, Progress.NONE);
        ToDoubleFunction<List<Curve>> length =
                curves -> curves.stream().mapToDouble(Curve::length).sum();
        assertEquals(round(source, -3).area(), stages.kept().area(), EXACT);
        assertEquals(
                length.applyAsDouble(stages.raw()),
                length.applyAsDouble(stages.discarded())
                        + stages.kept().loops().stream()
                                .mapToDouble(Contour::length)
                                .sum(),
                EXACT);
        assertEquals(
                4,
                region(Profiles.rectangle(0, 0, 9, 9))
                        .offsetStages(-1, Join.ROUND, Progress.NONE)
                        .splits()
                        .size());
    }

    @Test
    void theDenseProfileIsRight() {
        Region dense = region(Profiles.wavy(10_000, 1));
        Region offset = round(dense, -1);
        assertEquals(1, offset.loops().size());
        assertEquals(31_032.4, offset.area(), 0.1);
        List<Oracle.Arc> walls = Oracle.arcs(dense.loops());
        List<Oracle.Arc> result = Oracle.arcs(offset.loops());
        for (int i = 0; i < result.size(); i += 37) {
            assertEquals(1, Oracle.distance(walls, result.get(i).at(0.5)), 1e-6);
        }
    }

    @Test
    void fiftySmallOffsetsMakeOneLargeOne() {
        Region source = region(Profiles.wavy(1000, 1));
        Region stepped = source;
        for (int step = 0; step < 50; step++) {
            stepped = round(stepped, -1);
        }
        assertEquals(2444.666, stepped.area(), 1e-3);
        assertEquals(2444.666, round(source, -50).area(), 1e-3);
        RandomOffsetTest.assertAtDistance(source, stepped, 50);
    }

    @Test
    void cancellingStopsIt() {
        assertThrows(CancellationException.class, () -> region(Profiles.rectangle(0, 0, 9, 9))
                .offset(1, Join.ROUND, () -> true));
    }

    @Test
    void anOffsetThatNeededItsSourceCoarsenedSaysSo(@TempDir Path folder) {
        Contour noisy = Contour.closed(
                14.99999965,
                6e-8,
                0,
                10.00000012,
                1.08e-6,
                0,
                1.05e-6,
                14.99999958,
                1,
                9.699999999999998e-7,
                15.00000028,
                0,
                14.99999961,
                -1.3e-7,
                0,
                5.00000046,
                15.00000097,
                -1);
        Region source = Region.enclosedBy(List.of(noisy), new Warnings(), Progress.NONE);
        Region offset = source.offset(2.5, Join.ROUND, Progress.NONE);
        Contour clean = Contour.closed(15, 0, 0, 10, 0, 0, 0, 15, 0, 15, 0, 0, 5, 15, -1);
        assertEquals(
                Region.enclosedBy(List.of(clean), new Warnings(), Progress.NONE)
                        .offset(2.5, Join.ROUND, Progress.NONE)
                        .area(),
                offset.area(),
                0.01);
        Warnings warnings = new Warnings();
        OffsetFormat.TXT.write(source, offset, folder.resolve("a.txt"), warnings);
        assertTrue(warnings.list().toString().contains("only that exact"));
    }
}
