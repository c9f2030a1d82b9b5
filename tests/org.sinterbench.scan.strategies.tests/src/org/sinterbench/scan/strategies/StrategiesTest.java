package org.sinterbench.scan.strategies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanBlock.Role;
import org.sinterbench.scan.ScanBlock.Skin;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;
import org.sinterbench.slice.Slicer;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Shapes;

class StrategiesTest {
    private static final Region SQUARE = Region.rectangle(0, 0, 20, 20);
    private static final Values TO_THE_SURFACE =
            Values.DEFAULTS.with(ScanSettings.CONTOURS, 0).with(ScanSettings.BEAM_OFFSET, 0.0);

    private static Values with(Values base, String... assignments) {
        Values values = base;
        for (String assignment : assignments) {
            values = values.assign(assignment, ParameterGroup.flatten(ScanSettings.groups(values)));
        }
        return values;
    }

    private static List<ScanBlock> plan(Values values, IntFunction<Region> stack, int layer) {
        LayerPlanner planner = new LayerPlanner(values);
        return planner.plan(planner.prepare(stack, layer), 0, 0, layer, Progress.NONE);
    }

    private static double length(List<ScanBlock> blocks) {
        return blocks.stream().mapToDouble(ScanBlock::markLength).sum();
    }

    private static long direction(int layer, String... assignments) {
        ScanBlock block =
                plan(with(TO_THE_SURFACE, assignments), i -> SQUARE, layer).get(0);
        float[] points = block.points();
        int mark = block.markCount() / 4 * block.stride();
        return Math.floorMod(
                Math.round(Math.toDegrees(
                        Math.atan2(points[mark + 3] - points[mark + 1], points[mark + 2] - points[mark]))),
                180);
    }

    @ParameterizedTest
    @CsvSource({
        "horizontal, 0, 0",
        "vertical, 90, 90",
        "diagonal-right, 45, 45",
        "diagonal-left, 135, 135",
        "grid, 0, 0",
        "meander, 0, 134"
    })
    void directionsFollowTheStrategyAndThenTheUser(String id, int first, int third) {
        assertEquals(first, direction(0, "strategy=" + id));
        assertEquals(third, direction(2, "strategy=" + id));
        assertEquals((first + 30) % 180, direction(2, "strategy=" + id, "angle=10", "rotate=10"));
    }

    @TestFactory
    Stream<DynamicTest> hatchesAddUpToTheVolumeOfClosedParts() {
        return Corpus.each("stl", entry -> entry.has("volume"), entry -> {
            Mesh read = MeshFiles.read(entry.file(), new Warnings(), Progress.NONE);
            Bounds bounds = read.bounds();
            double scale = Math.max(1, 40 / bounds.diagonal());
            float[] points = Shapes.moved(read, -bounds.minX(), -bounds.minY(), -bounds.minZ())
                    .coordinates()
                    .clone();
            for (int i = 0; i < points.length; i++) {
                points[i] *= (float) scale;
            }
            Mesh mesh = new Mesh(points, read.corners());
            Layering layering = Layering.byCount(bounds.sizeZ() * scale, 300, 0, 0);
            Slicer slicer = new Slicer(mesh, layering);
            for (String id : List.of("meander", "island")) {
                LayerPlanner planner = new LayerPlanner(with(TO_THE_SURFACE, "strategy=" + id, "rotate=67"));
                double length = IntStream.range(0, layering.count())
                        .mapToDouble(layer -> length(planner.plan(
                                planner.prepare(i -> slicer.slice(i).region(), layer), 0, 0, layer, Progress.NONE)))
                        .sum();
                assertEquals(
                        1,
                        length * 0.1 * layering.thickness() / (entry.number("volume") * Math.pow(scale, 3)),
                        0.01,
                        id);
            }
        });
    }

    @Test
    void islandOrderDependsOnSeedAndLayer() {
        Values values = with(TO_THE_SURFACE, "strategy=island");
        List<ScanBlock> blocks = plan(values, i -> SQUARE, 0);
        assertEquals(16 * 50, blocks.get(0).markCount());
        assertEquals(16 * 50 * 5, length(blocks), 1e-3);
        assertNotEquals(blocks, plan(values, i -> SQUARE, 1));
        assertNotEquals(blocks, plan(with(values, "seed=2"), i -> SQUARE, 0));
    }

    @Test
    void linesGoBackAndForthOnThePlatesGrid() {
        LayerPlanner planner = new LayerPlanner(with(TO_THE_SURFACE, "hatch=10"));
        ScanBlock block = planner.plan(planner.prepare(i -> SQUARE, 0), 1, 2, 0, Progress.NONE)
                .get(0);
        assertArrayEquals(new float[] {1, 5, 21, 5, 21, 15, 1, 15}, block.points());
        assertEquals(10, block.jumpLength());
    }

    @Test
    void contoursStepInwardsAndFollowTheHatchPower() {
        Values values = with(
                Values.DEFAULTS,
                "contours=2",
                "beam-offset=0.5",
                "contour-spacing=1",
                "hatch-offset=0.5",
                "power=90",
                "contour-speed=300");
        List<ScanBlock> blocks = plan(values, i -> SQUARE, 0);
        assertEquals(
                List.of(Role.CONTOUR, Role.CONTOUR, Role.HATCH),
                blocks.stream().map(ScanBlock::role).toList());
        assertArrayEquals(
                new double[] {4 * 19, 4 * 17, 16 * 160},
                blocks.stream().mapToDouble(ScanBlock::markLength).toArray(),
                1e-3);
        assertEquals(90, blocks.get(0).power());
        assertEquals(300, blocks.get(0).speed());
        assertEquals(
                Role.HATCH,
                plan(with(values, "contours-first=no"), i -> SQUARE, 0).get(0).role());
    }

    @Test
    void skinsLieOverPowderAndUnderAir() {
        List<Region> steps = List.of(Region.rectangle(0, 0, 15, 20), SQUARE, Region.rectangle(2, 0, 20, 20));
        Values values =
                with(TO_THE_SURFACE, "rotate=0", "up-skin-layers=1", "down-skin-layers=1", "down-skin-power=60");
        List<ScanBlock> blocks = plan(values, steps::get, 1);
        assertEquals(
                List.of(Skin.DOWN, Skin.CORE, Skin.UP),
                blocks.stream().map(ScanBlock::skin).toList());
        assertArrayEquals(
                new double[] {1000, 2600, 400},
                blocks.stream().mapToDouble(ScanBlock::markLength).toArray(),
                0.01);
        assertEquals(60, blocks.get(0).power());
    }

    @Test
    void withoutSkinsOnlyTheLayerItselfIsSliced() {
        List<Integer> asked = new ArrayList<>();
        plan(
                Values.DEFAULTS,
                layer -> {
                    asked.add(layer);
                    return SQUARE;
                },
                7);
        assertEquals(List.of(7), asked);
    }

    private static List<LineSegment> marks(Region region, int layer, String... assignments) {
        List<LineSegment> marks = new ArrayList<>();
        for (ScanBlock block : plan(with(TO_THE_SURFACE, assignments), i -> region, layer)) {
            float[] points = block.points();
            for (int at = 0; at + 3 < points.length; at += block.stride()) {
                marks.add(new LineSegment(points[at], points[at + 1], points[at + 2], points[at + 3]));
            }
        }
        return marks;
    }

    private static double jumps(List<LineSegment> marks) {
        return IntStream.range(1, marks.size())
                .mapToDouble(i -> marks.get(i - 1).p1.distance(marks.get(i).p0))
                .sum();
    }

    private static List<LineSegment> undirected(List<LineSegment> marks) {
        return marks.stream()
                .map(LineSegment::new)
                .peek(LineSegment::normalize)
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"meander", "island", "hexagon", "stripes", "grid"})
    void shortestJumpsKeepsEveryMarkAndOneWayKeepsItsDirection(String id) {
        Region ring = SQUARE.minus(Region.rectangle(2, 2, 18, 18));
        List<LineSegment> strict = marks(ring, 1, "strategy=" + id);
        List<LineSegment> shortest = marks(ring, 1, "strategy=" + id, "line-order=shortest-jumps");
        assertEquals(undirected(strict), undirected(shortest));
        assertTrue(jumps(shortest) < (id.equals("meander") ? 0.1 : 1.1) * jumps(strict));
        List<LineSegment> oneWay =
                marks(ring, 1, "strategy=" + id, "line-direction=one-way", "line-order=shortest-jumps");
        assertEquals(undirected(strict), undirected(oneWay));
        Set<Long> headings = oneWay.stream()
                .filter(mark -> mark.getLength() > 0.1)
                .map(mark -> Math.round(Math.toDegrees(mark.angle())))
                .collect(Collectors.toSet());
        assertEquals(
                Map.of("meander", 1, "stripes", 1, "grid", 2, "island", 2, "hexagon", 3)
                        .get(id),
                headings.size());
    }

    @Test
    void onlyShortVectorsAreLeftOut() {
        assertEquals(
                marks(SQUARE, 1).stream().filter(mark -> mark.getLength() >= 1).toList(),
                marks(SQUARE, 1, "min-vector=1"));
    }

    @ParameterizedTest
    @CsvSource({"island, island, 2", "hexagon, island, 2", "stripes, stripe, 1"})
    void overlapGrowsEachCellAndSeamsShift(String id, String prefix, int dimensions) {
        Region plate = Region.rectangle(0, 0, 200, 200);
        List<LineSegment> overlapping = marks(plate, 0, "strategy=" + id, "hatch=0.25", prefix + "-overlap=0.5");
        assertEquals(
                Math.pow(5.5 / 5, dimensions),
                overlapping.stream().mapToDouble(LineSegment::getLength).sum() * 0.25 / plate.area(),
                0.01);
        assertEquals(
                5.5,
                overlapping.stream().mapToDouble(LineSegment::getLength).max().orElseThrow(),
                1e-3);
        Function<List<LineSegment>, Boolean> hasShiftedSeam = marks -> marks.stream()
                .anyMatch(mark -> mark.isHorizontal()
                        && Math.abs(mark.p0.x - (id.equals("hexagon") ? 14.5 : 7)) < 1e-4
                        && mark.getLength() > 4.99);
        assertTrue(hasShiftedSeam.apply(marks(SQUARE, 2, "strategy=" + id, "rotate=0")));
        assertFalse(hasShiftedSeam.apply(marks(SQUARE, 2, "strategy=" + id, "rotate=0", prefix + "-shift=0")));
    }

    @Test
    void noTwoNeighbouringHexagonsShareADirection() {
        List<LineSegment> marks = marks(SQUARE, 0, "strategy=hexagon", "hatch=0.5");
        for (LineSegment a : marks) {
            assertTrue(
                    marks.stream()
                            .noneMatch(b ->
                                    a != b && Math.abs(Math.sin(a.angle() - b.angle())) < 0.01 && a.distance(b) < 0.01),
                    a.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void concentricLoopsLeaveNoPowderBetweenThem(long seed) {
        Random random = new Random(seed);
        Region tangle = Region.ofLoops(List.of(random.doubles(20, 0, 12).toArray()));
        // In each wall, the last loop's two sides are from one to two spacings apart.
        Region wall = Region.rectangle(20, 0, 30, 0.2 + 0.216 * seed);
        for (Region region : List.of(tangle, wall, SQUARE.minus(SQUARE.inset(0.2 + 0.016 * seed)))) {
            STRtree index = new STRtree();
            marks(region, 0, "strategy=concentric").forEach(mark -> index.insert(new Envelope(mark.p0, mark.p1), mark));
            // The rim is the contour's.
            Region inner = region.inset(0.05);
            Bounds box = inner.bounds();
            for (int tested = 0; tested < 3000; ) {
                Coordinate point = new Coordinate(
                        random.nextDouble(box.minX(), box.maxX()), random.nextDouble(box.minY(), box.maxY()));
                if (inner.contains(point.x, point.y)) {
                    Envelope around = new Envelope(point);
                    around.expandBy(0.1);
                    List<?> near = index.query(around);
                    double gap = near.stream()
                            .mapToDouble(mark -> ((LineSegment) mark).distance(point))
                            .min()
                            .orElse(1);
                    assertTrue(gap < (region == wall ? 0.061 : 0.076), gap + " mm at " + point);
                    tested++;
                }
            }
        }
    }

    @Test
    void theShortCutMissesNoSeam() {
        Random random = new Random(1);
        int found = 0;
        for (int shape = 0; shape < 300; shape++) {
            Region ring = Region.ofLoops(
                            List.of(random.doubles(2 * (3 + shape % 8), 0, 4).toArray()))
                    .inset(0.05);
            while (!ring.isEmpty()) {
                Seams seams = new Seams(ring, ring.inset(0.1), 0.1);
                assertEquals(seams.searchAll().size(), seams.loops().size(), "shape " + shape);
                found += seams.loops().size();
                ring = seams.next();
            }
        }
        assertTrue(found > 1000, found + " seams");
    }

    @Test
    void concentricLoopsStepInwardsOrOutwards() {
        Values values = with(TO_THE_SURFACE, "strategy=concentric", "hatch=5");
        assertArrayEquals(
                new double[] {60, 20},
                plan(values, i -> SQUARE, 0).stream()
                        .mapToDouble(ScanBlock::markLength)
                        .toArray(),
                1e-4);
        assertEquals(
                20,
                plan(with(values, "concentric-outwards=yes"), i -> SQUARE, 0)
                        .get(0)
                        .markLength(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"island", "hexagon"})
    void everyOrderMarksTheSameIslands(String id) {
        Region wide = Region.rectangle(0, 0, 70, 60);
        List<LineSegment> sequential =
                undirected(marks(wide, 1, "strategy=" + id, "hatch=0.5", "island-order=sequential"));
        assertEquals(sequential, undirected(marks(wide, 1, "strategy=" + id, "hatch=0.5", "island-order=heat-aware")));
        assertEquals(sequential, undirected(marks(wide, 1, "strategy=" + id, "hatch=0.5")));
    }
}
