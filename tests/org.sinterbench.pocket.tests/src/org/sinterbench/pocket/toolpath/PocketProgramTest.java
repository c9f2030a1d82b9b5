package org.sinterbench.pocket.toolpath;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.export.ToolpathFormat;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Oracle;
import org.sinterbench.pocket.geometry.Oracle.Arc;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Profiles;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.pocket.toolpath.Mill.Motion;

/** Writes programs, reads the G-code back and sweeps it with JTS. {@code -Dsinterbench.pockets=N} sets how many. */
class PocketProgramTest {
    private static final int POCKETS = Integer.getInteger("sinterbench.pockets", 24);

    /** In mm: the chord error of the oracle, the deepest gouge, and the thickest foil that may stand. */
    private static final double CHORD = 5e-4;

    private static final double GOUGE = 5e-4;
    private static final double FOIL = 4e-3;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private static Region region(Contour... loops) {
        return new Profiles.Profile(List.of(loops), 0).region();
    }

    private static Values settings(String... assignments) {
        Values values = Values.DEFAULTS;
        for (String assignment : assignments) {
            values = values.assign(assignment, ParameterGroup.flatten(PocketProject.GROUPS));
        }
        return values;
    }

    private Toolpath plan(Region region, Values values) {
        return Toolpath.plan(region, Cutting.of(values), warnings, Progress.NONE);
    }

    private List<Motion> run(Toolpath toolpath) throws IOException {
        ToolpathFormat.NC.write(toolpath, "a (b)\nG0 Z-9.dxf", folder.resolve("a.nc"), warnings);
        return Mill.run(Files.readAllLines(folder.resolve("a.nc")));
    }

    private List<Motion> prove(Toolpath toolpath) throws IOException {
        List<Motion> motions = run(toolpath);
        Cutting cutting = toolpath.cutting();
        double clearance = cutting.radius() + (cutting.finish() ? 0 : cutting.allowance());
        Geometry pocket = Oracle.polygon(toolpath.region().loops(), CHORD);
        PreparedGeometry inside = PreparedGeometryFactory.prepare(pocket);
        List<Arc> walls = Oracle.arcs(toolpath.region().loops());
        TreeMap<Double, List<Geometry>> floors = new TreeMap<>();
        for (Motion motion : motions) {
            if (motion.rapid()) {
                boolean vertical = motion.path().start().equals(motion.path().end());
                assertTrue(
                        vertical || motion.startZ() == cutting.safeZ() && motion.endZ() == cutting.safeZ(),
                        "a low rapid");
                continue;
            }
            assertTrue(inside.contains(Oracle.FACTORY.createPoint(motion.path().end())), "outside the pocket");
            int samples = 2 + (int) (motion.length() / cutting.radius() * 20);
            for (int i = 0; i <= samples; i++) {
                assertTrue(
                        Oracle.distance(walls, motion.path().at((double) i / samples)) > clearance - GOUGE,
                        () -> "gouge: " + motion);
            }
            assertTrue(motion.feed() * (motion.startZ() - motion.endZ()) / motion.length() < cutting.plungeFeed() * 1.01
                    || motion.length() < 0.01);
        }
        double step = cutting.depth() / cutting.depthSteps();
        for (Motion motion : motions) {
            double level = Math.rint(motion.endZ() / step);
            if (!motion.rapid() && level < 0 && Math.abs(motion.endZ() - level * step) < 1e-4) {
                List<Coordinate> points = motion.startZ() == motion.endZ()
                        ? motion.path().points(CHORD)
                        : List.of(motion.path().end(), motion.path().end());
                floors.computeIfAbsent(level, key -> new ArrayList<>())
                        .add(Oracle.FACTORY.createLineString(points.toArray(Coordinate[]::new)));
            }
            double cleared = floors.isEmpty() ? 0 : floors.firstKey() * step;
            assertTrue(!motion.rapid() || motion.endZ() > cleared + 0.1, "a rapid into the stock");
        }
        assertEquals(
                -cutting.depth(),
                motions.stream().mapToDouble(Motion::endZ).min().orElseThrow(),
                1e-4);
        assertEquals(cutting.depthSteps(), floors.size());
        // JTS cuts across slight corners, by up to an 800th of the distance.
        Geometry reachable =
                Oracle.buffer(Oracle.buffer(pocket, -clearance * 1.00125 - 2 * CHORD, CHORD), cutting.radius(), CHORD);
        for (List<Geometry> cuts : floors.values()) {
            Geometry swept = OverlayNGRobust.union(cuts.stream()
                    .map(cut -> Oracle.buffer(cut, cutting.radius() + FOIL / 2, CHORD))
                    .toList());
            Geometry left = OverlayNGRobust.overlay(reachable, swept, OverlayNG.DIFFERENCE);
            assertEquals(0, left.getArea(), 1e-7, () -> "stock stands at " + left.getInteriorPoint());
            assertEquals(
                    pocket.getArea() - swept.getArea(),
                    toolpath.uncutArea(),
                    FOIL * (swept.getLength() + pocket.getLength()));
        }
        double length = motions.stream()
                .filter(motion -> !motion.rapid())
                .mapToDouble(Motion::length)
                .sum();
        assertEquals(1, length / toolpath.cutLength(), 1e-3);
        return motions;
    }

    @Test
    void randomPocketsAreClearedWithNoGougeAtEveryStepover() throws IOException {
        int proven = 0;
        for (int seed = 0; seed < POCKETS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double tool = random.nextInt(2, 5) * (seed % 3 == 0 ? 2 : 1);
            Values values = settings("depth=1", "ramp-angle=10")
                    .with(Cutting.TOOL, tool)
                    .with(Cutting.STEPOVER, tool * new double[] {1, 0.5, random.nextDouble(0.3, 1), 0.9}[seed % 4])
                    .with(Cutting.ENTRY, Cutting.Entry.values()[random.nextInt(3)])
                    .with(Cutting.DIRECTION, Cutting.Direction.values()[random.nextInt(2)])
                    .with(Cutting.ALLOWANCE, random.nextInt(2) * 0.5)
                    .with(Cutting.FINISH, random.nextBoolean());
            Toolpath toolpath = plan(Profiles.random(seed).region(), values);
            if (toolpath.whyEmpty().isEmpty()) {
                assertDoesNotThrow(() -> prove(toolpath), "seed " + seed);
                proven++;
            }
        }
        assertTrue(proven > 0.7 * POCKETS);
    }

    @Test
    void aRectangleKeepsItsFourCornersAndIsCutInOneRunAtEachDepth() throws IOException {
        Toolpath toolpath =
                plan(region(Profiles.rectangle(0, 0, 50, 30)), settings("stepover=6", "depth=5", "stepdown=2"));
        prove(toolpath);
        assertEquals(9 * (4 - Math.PI), toolpath.uncutArea(), 1e-3);
        assertEquals(1, toolpath.runs().size());
        assertEquals(3, toolpath.cutting().depthSteps());
    }

    @Test
    void aSlotAndAHoleExactlyAsWideAsTheCutterAreCut() throws IOException {
        Toolpath toolpath =
                plan(region(Profiles.rounded(0, 0, 40, 6, 3), Contour.circle(new Point2(10, 20), 3)), settings());
        prove(toolpath);
        assertEquals(0, toolpath.uncutArea(), 1e-3);
        assertTrue(warnings.list().get(0).contains("plunges"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ramp", "helix"})
    void anEntryKeepsToItsAngle(String entry) throws IOException {
        List<Motion> down =
                prove(plan(region(Profiles.rectangle(0, 0, 50, 30)), settings("entry=" + entry, "ramp-angle=5")))
                        .stream()
                        .filter(motion -> motion.endZ() < Math.min(0, motion.startZ()))
                        .toList();
        assertEquals(
                3 / Math.sin(Math.toRadians(5)),
                down.stream().mapToDouble(Motion::length).sum(),
                0.01);
        assertEquals(
                entry.equals("helix"),
                down.stream().allMatch(motion -> motion.path().sweep() > 0));
    }

    @ParameterizedTest
    @CsvSource({"climb, 1", "conventional, -1"})
    void theWallIsCutLastAndInTheChosenDirection(String direction, int sign) throws IOException {
        List<Motion> motions =
                prove(plan(region(Contour.circle(new Point2(0, 0), 15)), settings("direction=" + direction)));
        Arc last = motions.get(motions.size() - 2).path();
        assertEquals(12, last.start().distance(last.center()), 1e-3);
        assertEquals(sign, Math.signum(last.sweep()));
    }

    @Test
    void tinyAndNearlyFlatArcsAreSafe() throws IOException {
        Contour flat = Contour.closed(0, 0, 1e-4, 60, 0, 0, 60, 20, 1e-7, 30, 20.00002, -1e-3, 0, 20, 0);
        prove(plan(
                region(flat, Contour.circle(new Point2(80, 0), 3.004), Contour.circle(new Point2(90, 0), 3.1)),
                settings()));
    }

    @Test
    void theWorkZeroBringsAFarDrawingHome() throws IOException {
        Region far = region(Profiles.rounded(4e8, -5e9, 50, 30, 5));
        List<Motion> motions = run(plan(far, settings("origin=lower-left")));
        assertEquals(
                3,
                motions.stream()
                        .mapToDouble(motion -> motion.path().end().x)
                        .min()
                        .orElseThrow(),
                1e-4);
        assertEquals(List.of(), warnings.list());
        run(plan(far, settings()));
        assertTrue(warnings.list().get(0).contains("work zero"));
    }

    @Test
    void impossibleJobsAreRefused() {
        Region square = region(Profiles.rectangle(0, 0, 5, 5));
        assertTrue(assertThrows(InputException.class, () -> run(plan(square, settings())))
                .getMessage()
                .contains("fits nowhere"));
        assertThrows(InputException.class, () -> plan(square, settings("stepover=6.1")));
        assertThrows(InputException.class, () -> plan(square, settings("tool=3", "stepdown=0.0000001")));
        assertThrows(InputException.class, () -> plan(region(Profiles.rectangle(0, 0, 1e6, 1e6)), settings()));
    }
}
