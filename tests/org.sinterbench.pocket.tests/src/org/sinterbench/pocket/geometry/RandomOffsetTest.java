package org.sinterbench.pocket.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.pocket.geometry.Oracle.Arc;
import org.sinterbench.pocket.geometry.Profiles.Profile;

/** Offsets seeded profiles. {@code -Dsinterbench.profiles=10000} runs them all. */
class RandomOffsetTest {
    private static final int PROFILES = Integer.getInteger("sinterbench.profiles", 240);
    private static final double CHORD = 1e-3;

    private static void forEachSeed(int count, IntConsumer check) {
        List<String> failures = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            try {
                check.accept(seed);
            } catch (AssertionError | JobException e) {
                failures.add("seed " + seed + ": " + e.getMessage());
            }
        }
        assertTrue(
                failures.isEmpty(),
                failures.size() + " failed: " + failures.stream().limit(12).collect(Collectors.joining("\n")));
    }

    private static double length(List<Contour> contours) {
        return contours.stream().mapToDouble(Contour::length).sum();
    }

    static void assertAtDistance(Region source, Region result, double distance) {
        List<Arc> walls = Oracle.arcs(source.loops());
        for (Contour loop : result.loops()) {
            Point2 at = loop.end();
            for (Curve curve : loop.curves()) {
                assertEquals(0, at.distance(curve.start()), "a loop is open");
                at = curve.end();
                for (double fraction : new double[] {0, 0.1, 0.5, 0.9}) {
                    assertEquals(
                            Math.abs(distance),
                            Oracle.distance(walls, Arc.of(curve).at(fraction)),
                            1e-6,
                            "distance");
                }
            }
        }
    }

    @Test
    void roundOffsetsAreClosedAtTheDistanceAndAgreeWithJts() {
        int[] nonEmpty = {0};
        forEachSeed(PROFILES, seed -> {
            Profile profile = Profiles.random(seed);
            Region source = profile.region();
            assertEquals(
                    Oracle.polygon(profile.contours(), CHORD).getArea(),
                    source.area(),
                    CHORD * length(profile.contours()),
                    "input area");
            Region result = source.offset(profile.distance(), Join.ROUND, Progress.NONE);
            assertAtDistance(source, result, profile.distance());
            double tolerance = CHORD * (length(source.loops()) + length(result.loops()));
            assertEquals(bufferedArea(source, profile.distance()), result.area(), tolerance, "area");
            nonEmpty[0] += result.isEmpty() ? 0 : 1;
        });
        assertTrue(nonEmpty[0] > 0.7 * PROFILES);
    }

    private static double bufferedArea(Region source, double distance) {
        return Oracle.buffer(Oracle.polygon(source.loops(), CHORD), distance, CHORD)
                .getArea();
    }

    @Test
    void reversingRotatingAndMovingTheInputChangesNothing() {
        forEachSeed(PROFILES, seed -> {
            Profile profile = Profiles.random(seed);
            for (Join join : Join.values()) {
                Region expected = profile.region().offset(profile.distance(), join, Progress.NONE);
                List<Contour> other = profile.contours().stream()
                        .map(contour -> disguised(contour, seed))
                        .toList();
                Region actual = new Profile(other, 0).region().offset(profile.distance(), join, Progress.NONE);
                assertEquals(expected.area(), actual.area(), 1e-4, join + " area");
                assertEquals(expected.loops().size(), actual.loops().size(), join + " loops");
            }
        });
    }

    private static Contour disguised(Contour contour, int seed) {
        Point2 axis = new Point2(Math.cos(seed), Math.sin(seed));
        Point2 shift = new Point2(seed % 2 * 250_000, seed % 5 * -7.3);
        UnaryOperator<Point2> place = point -> shift.plus(axis, point.x()).plus(axis.left(), point.y());
        List<Curve> curves = new ArrayList<>();
        contour.reversed()
                .curves()
                .forEach(curve ->
                        curves.add(Curve.of(place.apply(curve.start()), place.apply(curve.end()), curve.bulge())));
        Collections.rotate(curves, seed);
        return new Contour(curves);
    }

    @Test
    void offsetsOfOffsetsAddUp() {
        forEachSeed(PROFILES, seed -> {
            Profile profile = Profiles.random(seed);
            Region source = profile.region();
            Region stepped = source;
            for (int step = 0; step < 4; step++) {
                stepped = stepped.offset(profile.distance() / 2, Join.ROUND, Progress.NONE);
            }
            Region direct = source.offset(2 * profile.distance(), Join.ROUND, Progress.NONE);
            assertEquals(direct.area(), stepped.area(), 1e-4, "area");
            Region back = direct.offset(-2 * profile.distance(), Join.ROUND, Progress.NONE);
            assertAtDistance(direct, back, 2 * profile.distance());
            assertTrue(Math.signum(profile.distance()) * (back.area() - source.area()) > -1e-4, "there and back");
        });
    }

    @Test
    void coordinatesThatWereRoundedByACadProgramDoNoHarm() {
        forEachSeed(PROFILES, seed -> {
            Profile profile = Profiles.random(seed);
            SplittableRandom random = new SplittableRandom(seed);
            double noise = Math.pow(10, random.nextDouble(-9, -3));
            Region source = new Profile(
                            profile.contours().stream()
                                    .map(contour -> shaken(contour, noise, random))
                                    .toList(),
                            0)
                    .region();
            assertEquals(
                    profile.region().area(),
                    source.area(),
                    1e-3 + 2 * noise * length(profile.contours()),
                    "input area");
            Region result = source.offset(profile.distance(), Join.ROUND, Progress.NONE);
            assertAtDistance(source, result, profile.distance());
            double beyondRound =
                    source.offset(profile.distance(), Join.SHARP, Progress.NONE).area() - result.area();
            assertTrue(Math.signum(profile.distance()) * beyondRound > -1e-4, "sharp");
        });
    }

    /** Moves every vertex a little, and doubles some. */
    private static Contour shaken(Contour contour, double noise, SplittableRandom random) {
        DoubleList vertices = new DoubleList();
        for (Curve curve : contour.curves()) {
            for (int copy = random.nextInt(20) == 0 ? 1 : 0; copy >= 0; copy--) {
                vertices.add(
                        curve.start().x() + random.nextDouble(-noise, noise),
                        curve.start().y() + random.nextDouble(-noise, noise),
                        copy == 0 ? curve.bulge() : 0);
            }
        }
        return Contour.closed(vertices.toArray());
    }

    @Test
    void aSharpOffsetIsTheRoundOneWithAMitreAtEachCorner() {
        forEachSeed(PROFILES, seed -> {
            Profile profile = Profiles.random(seed);
            Region source = profile.region();
            double distance = profile.distance();
            Region round = source.offset(distance, Join.ROUND, Progress.NONE);
            Region side = distance > 0 ? source.complement() : source;
            List<Geometry> mitres = new ArrayList<>(List.of(Oracle.FACTORY.createPolygon()));
            for (Contour loop : side.loops()) {
                Curve in = loop.curves().get(loop.curves().size() - 1);
                for (Curve out : loop.curves()) {
                    mitre(in, out, Math.abs(distance)).ifPresent(mitres::add);
                    in = out;
                }
            }
            Geometry expected = OverlayNGRobust.overlay(
                    Oracle.polygon(round.loops(), CHORD),
                    OverlayNGRobust.union(mitres),
                    distance > 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE);
            assertEquals(
                    expected.getArea(),
                    source.offset(distance, Join.SHARP, Progress.NONE).area(),
                    1e-6 + CHORD * length(round.loops()));
        });
    }

    /** What a sharp join covers on the left of a corner, if the corner turns right. */
    private static Optional<Geometry> mitre(Curve in, Curve out, double distance) {
        Point2 arriving = in.directionAt(1);
        Point2 leaving = out.directionAt(0);
        double turn = -arriving.angleTo(leaving);
        if (Math.abs(turn) > Math.PI - 1e-3) {
            // At a cusp, which way it turns shows only a little way from the tip.
            double back = Math.min(0.01, Math.min(in.length(), out.length()) / 2);
            turn = Math.copySign(
                    turn, arriving.cross(in.pointAt(1 - back / in.length()).minus(out.pointAt(back / out.length()))));
        }
        if (turn < 1e-6) {
            return Optional.empty();
        }
        double run = distance * Math.min(Math.tan(turn / 2), (5 - Math.cos(turn / 2)) / Math.sin(turn / 2));
        Point2 start = in.end().plus(arriving.left(), distance);
        Point2 end = in.end().plus(leaving.left(), distance);
        return Optional.of(Oracle.FACTORY
                        .createMultiPointFromCoords(
                                Stream.of(start, start.plus(arriving, run), end.plus(leaving, -run), end)
                                        .map(point -> new Coordinate(point.x(), point.y()))
                                        .toArray(Coordinate[]::new))
                        .convexHull())
                .filter(hull -> hull.getArea() > 0);
    }
}
