package org.sinterbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinterbench.mesh.repair.Damage.area;
import static org.sinterbench.mesh.repair.Damage.center;
import static org.sinterbench.mesh.repair.Damage.corner;
import static org.sinterbench.mesh.repair.Damage.faces;
import static org.sinterbench.mesh.repair.Damage.flipped;
import static org.sinterbench.mesh.repair.Damage.grid;
import static org.sinterbench.mesh.repair.Damage.joined;
import static org.sinterbench.mesh.repair.Damage.lathe;
import static org.sinterbench.mesh.repair.Damage.loose;
import static org.sinterbench.mesh.repair.Damage.tilted;
import static org.sinterbench.mesh.repair.Damage.without;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.mesh.repair.Defect.Kind;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Shapes;

class RepairTest {
    private static final Mesh CUBE = Shapes.box(10, 10, 10);

    @TempDir
    Path folder;

    private static MeshCheck check(Mesh mesh) {
        return MeshCheck.of(mesh, Progress.NONE);
    }

    private Repair repair(Mesh mesh) {
        return repair(mesh, Values.DEFAULTS);
    }

    /** Repairs, and asserts that the result is sound once it has been saved and read again. */
    private Repair repair(Mesh mesh, Values settings) {
        Repair repair = Repair.of(mesh, settings, Progress.NONE);
        assertTrue(repair.isClosed(), repair.describe());
        CheckedRepair together = CheckedRepair.of(mesh, settings, Progress.NONE);
        assertArrayEquals(repair.mesh().corners(), together.repair().mesh().corners());
        assertEquals(repair.changes(), together.repair().changes());
        assertEquals(check(repair.mesh()).volume(), together.after().volume(), 1e-6);
        assertEquals("no defects", together.after().describe());
        Path file = folder.resolve("repaired.stl");
        for (BiConsumer<Mesh, Path> writer :
                List.<BiConsumer<Mesh, Path>>of(StlFiles::writeBinary, StlFiles::writeAscii)) {
            writer.accept(repair.mesh(), file);
            Mesh read = MeshFiles.read(file, new Warnings(), Progress.NONE);
            MeshAssertions.assertClosed(read);
            assertEquals("no defects", check(read).describe(), repair.describe());
            assertSame(read, Repair.of(read, settings, Progress.NONE).mesh());
        }
        return repair;
    }

    private static double polygon(int sides, double radius) {
        return sides * radius * radius * Math.sin(2 * Math.PI / sides) / 2;
    }

    @TestFactory
    Stream<DynamicTest> realFilesCheckAsTheManifestSaysAndComeOutClosed() {
        return Stream.of("stl", "3mf")
                .flatMap(kind -> Corpus.each(kind, entry -> entry.has("bbox_size"), entry -> {
                    Mesh mesh = MeshFiles.read(entry.file(), new Warnings(), Progress.NONE);
                    MeshCheck check = check(mesh);
                    assertEquals(entry.number("triangles"), mesh.triangleCount());
                    assertArrayEquals(
                            entry.size(),
                            new double[] {
                                mesh.bounds().sizeX(),
                                mesh.bounds().sizeY(),
                                mesh.bounds().sizeZ()
                            },
                            1e-6 * mesh.bounds().diagonal());
                    assertEquals(
                            entry.text(entry.has("watertight_weld_1e-8") ? "watertight_weld_1e-8" : "watertight")
                                    .equals("yes"),
                            check.isWatertight());
                    assertEquals(entry.number("boundary_edges"), check.boundaryEdges() + check.count(Kind.CRACK));
                    assertEquals(entry.number("nonmanifold_edges"), check.count(Kind.NON_MANIFOLD));
                    // The manifest counts only facets with two equal corners.
                    assertEquals(
                            entry.number("degenerate"),
                            check.defects().stream()
                                    .filter(defect -> defect.kind() == Kind.DEGENERATE)
                                    .filter(defect -> new Draft(mesh).isCollapsed(defect.triangles()[0]))
                                    .count());
                    assertEquals(entry.number("misoriented_edges") > 0, check.flippedTriangles() > 0);
                    if (check.count(Kind.CRACK) == 0 || check.isWatertight()) {
                        assertEquals(entry.number("shells"), check.shells());
                    }
                    Mesh repaired = repair(mesh).mesh();
                    if (entry.has("volume")) {
                        assertEquals(entry.number("volume"), check.volume(), 1e-5 * check.volume());
                        assertEquals(entry.number("volume"), repaired.volume(), 1e-5 * check.volume());
                    }
                }));
    }

    @Test
    void eachDefectIsLocated() {
        Mesh lidless = without(CUBE, at -> at.z() > 9.9);
        Mesh sliver = new Mesh(new float[] {50, 0, 0, 51, 0, 0}, new int[] {0, 0, 1});
        MeshCheck check = check(Shapes.merged(
                flipped(lidless, facet -> center(lidless, facet).x() < 0.1),
                Shapes.inverted(Shapes.box(20, 0, 0, 22, 2, 2)),
                sliver));
        assertEquals(
                List.of(
                        "a hole of 4 edges at (5, 5, 10)",
                        "an inside-out shell of 12 facets at (21, 1, 1)",
                        "2 reversed facets at (0, 5, 5)",
                        "1 degenerate facet at (50.5, 0, 0)",
                        "a further shell of 10 facets at (5, 5, 5)"),
                check.defects().stream().map(Defect::describe).toList());
        assertEquals(14, check.flippedTriangles());
        assertEquals(2, check.shells());
    }

    @ParameterizedTest
    @CsvSource({"12, 0", "18, 0", "36, 0", "90, 0", "24, 1", "40, 1", "90, 1"})
    void aMissingCapBulgesLikeTheSphere(int bands, double tilt) {
        Vec axis = new Vec(tilt, 0.7 * tilt, 1).unit();
        Mesh open = without(Shapes.sphere(20, bands), at -> at.angle(axis) < Math.toRadians(30));
        Mesh mesh = repair(open).mesh();
        double worst = IntStream.range(open.triangleCount(), mesh.triangleCount())
                .boxed()
                .flatMap(facet -> Stream.of(center(mesh, facet), corner(mesh, 3 * facet), corner(mesh, 3 * facet + 2)))
                .mapToDouble(at -> Math.abs(at.length() - 20))
                .max()
                .orElseThrow();
        double share = worst / (20 * (1 - Math.cos(Math.toRadians(30))));

        assertTrue(share < 0.25, "share of a flat patch's distance: " + share);
        IntStream.range(0, open.corners().length).forEach(side -> assertEquals(corner(open, side), corner(mesh, side)));
    }

    @Test
    void aWindowInATubeFollowsTheWall() {
        Mesh tube = lathe(
                64,
                IntStream.rangeClosed(0, 20)
                        .mapToDouble(z -> z)
                        .flatMap(z -> DoubleStream.of(10, z))
                        .toArray());
        Mesh mesh =
                repair(without(tube, at -> at.distance(new Vec(10, 0, 10)) < 5)).mesh();
        IntStream.range(0, mesh.triangleCount())
                .mapToObj(facet -> center(mesh, facet))
                .filter(at -> at.z() > 1 && at.z() < 19)
                .forEach(at -> assertEquals(10, Math.hypot(at.x(), at.y()), 0.2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 0 10 5",
                "10 0 8 1 6 2 4 3",
                "10 0 10 4 9 4.5",
                "10 0 10 4 9.92 4.38 9.71 4.71 9.38 4.92 9 5",
                "10 0 9.24 3.83 7.07 7.07 7 7.1 7 9"
            })
    void missingLidsStayFlat(String profile) {
        Mesh open = lathe(
                48,
                Stream.of(profile.split(" ")).mapToDouble(Double::parseDouble).toArray());
        assertEquals(open.bounds(), repair(open).mesh().bounds());
        assertEquals("patched 2 holes", repair(tilted(open)).describe());
    }

    @Test
    void aFlatHoleKeepsItsIslandsAndTheirLakes() {
        Mesh walls = Shapes.merged(
                lathe(40, 20, 0, 20, 5),
                Shapes.moved(lathe(12, 4, 5, 4, 0), 10, 0, 0),
                Shapes.moved(lathe(30, 7, 5, 7, 0), -8, 0, 0),
                Shapes.moved(lathe(9, 3, 0, 3, 5), -8, 0, 0));
        double face = polygon(40, 20) - polygon(12, 4) - polygon(30, 7) + polygon(9, 3);
        for (Mesh open : List.of(walls, tilted(walls))) {
            Mesh mesh = repair(open).mesh();
            assertEquals(5 * face, mesh.volume(), 0.01);
            assertEquals(area(open) + 2 * face, area(mesh), 0.01);
        }
    }

    @Test
    void aPipeWithAnUnevenEndKeepsItsBore() {
        Mesh pipe = Shapes.merged(lathe(60, 20, 0, 20, 10), lathe(60, 15, 10, 15, 0));
        Mesh uneven = loose(pipe, at -> at.plus(new Vec(0, 0, 0.05 * at.z() * Math.sin(at.x() / 3))));
        assertEquals("4 holes", check(uneven).describe());
        assertEquals(
                10 * (polygon(60, 20) - polygon(60, 15)), repair(uneven).mesh().volume(), 20);
    }

    @Test
    void debrisFarAwayDoesNotWeldThePart() {
        Mesh open = without(Shapes.sphere(5, 40), at -> at.z() > 4.3);
        assertEquals(
                "patched 1 hole (1 curved)",
                repair(Shapes.merged(open, Shapes.moved(CUBE, 1e5, 0, 0))).describe());
    }

    @Test
    void aFlatPieceInAHoleIsJoinedToIt() {
        Mesh piece = grid(1, 1, (i, j) -> new Vec(3 + 2 * i, 3 + 2 * j, 10));
        Mesh mesh =
                repair(Shapes.merged(without(CUBE, at -> at.z() > 9.9), piece)).mesh();
        assertEquals(600, area(mesh), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"4000, 0, 5, 150", "3000, 6, 5, 150", "200, 6, 89, 90", "200, 6, 0, 0", "200, 6, 0, 180"})
    void aStarOfManyEdgesIsCoveredOnceWhateverTheLimits(int edges, double spike, double least, double most) {
        double[] radii = new Random(edges)
                .doubles(edges)
                .map(share -> 10 + spike * share)
                .toArray();
        Mesh wall = grid(edges, 1, (i, j) -> new Vec(
                        Math.cos(2 * Math.PI * (i % edges) / edges), Math.sin(2 * Math.PI * (i % edges) / edges), 0)
                .times(radii[i % edges])
                .plus(new Vec(0, 0, j)));
        double face = IntStream.range(0, edges)
                        .mapToDouble(i -> radii[i] * radii[(i + 1) % edges])
                        .sum()
                * Math.sin(2 * Math.PI / edges)
                / 2;
        Repair repair = repair(
                tilted(wall), Values.DEFAULTS.with(Repair.MIN_ANGLE, least).with(Repair.MAX_ANGLE, most));
        assertEquals(area(wall) + 2 * face, area(repair.mesh()), 0.05, repair.describe());
    }

    @Test
    void theAngleLimitsChooseTheEars() {
        List<Vec> rhombus = List.of(new Vec(8, 0, 0), new Vec(0, 3, 0), new Vec(-8, 0, 0), new Vec(0, -3, 0));
        Mesh wall = grid(4, 1, (i, j) -> rhombus.get(i % 4).plus(new Vec(0, 0, j)));
        assertEquals(8 / 3.0, Math.abs(center(repair(wall).mesh(), 8).x()), 1e-6);
        assertEquals(
                1,
                Math.abs(center(
                                repair(wall, Values.DEFAULTS.with(Repair.MIN_ANGLE, 60.0))
                                        .mesh(),
                                8)
                        .y()),
                1e-6);
    }

    @Test
    void holesThatShareAVertexAreTwo() {
        Mesh top = grid(4, 4, (i, j) -> new Vec(2.5 * i, 2.5 * j, 10));
        Mesh open = joined(
                without(CUBE, at -> at.z() > 9.9),
                without(
                        top,
                        at -> Math.abs(at.x() - 5) < 2.5 && Math.abs(at.y() - 5) < 2.5 && at.x() > 5 == at.y() > 5));
        Repair repair = repair(open);
        assertEquals("closed 12 T-junctions, patched 2 holes", repair.describe());
        assertEquals(600, area(repair.mesh()), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.02", "2, 0.1", "3, 0.2", "4, 0.3", "5, 0.5", "6, 0.8"})
    void randomLossesAndFlipsAreMended(long seed, double share) {
        Random random = new Random(seed);
        Mesh torus = Shapes.bumpyTorus(6400);
        Mesh mesh = repair(
                        flipped(without(torus, at -> random.nextDouble() < share), facet -> random.nextDouble() < 0.2))
                .mesh();

        if (share <= 0.3) {
            assertEquals(torus.volume(), mesh.volume(), 0.01 * torus.volume());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e-5, 3e-4, 0.003, 0.02})
    void noisySoupIsWeldedWithoutPatches(double noise) {
        Random random = new Random(1);
        Mesh sphere = Shapes.sphere(20, 16);
        Mesh soup = loose(
                sphere,
                at -> at.plus(new Vec(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(noise)));
        assertEquals(noise < 1e-3, check(soup).isSound());
        Mesh mesh = repair(soup).mesh();
        assertEquals(sphere.triangleCount(), mesh.triangleCount());
        assertEquals(sphere.vertexCount(), mesh.vertexCount());
    }

    @Test
    void aSlitRoundMostOfASphereIsZipped() {
        Mesh sphere = Shapes.sphere(20, 60);
        Mesh mesh = repair(without(sphere, at -> at.z() > 0 && at.z() < 1 && at.x() < 18))
                .mesh();
        assertEquals(area(sphere), area(mesh), 1);
    }

    @Test
    void twoMissingFacesOfACubeComeBack() {
        assertEquals(
                1000,
                repair(without(CUBE, at -> at.z() > 9.9 || at.x() > 9.9)).mesh().volume(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"10, 10, 10", "10, 10, 0", "10, 0, 0", "0, 10, 0", "0, 0, 10", "5, 5, 5"})
    void cubesThatTouchOrOverlapKeepTheirVolume(double x, double y, double z) {
        Mesh other = Shapes.moved(CUBE, x, y, z);
        Mesh mirrored = Shapes.inverted(loose(other, at -> new Vec(2 * x + 10 - at.x(), at.y(), at.z())));
        for (Mesh second : List.of(other, mirrored)) {
            assertEquals(2000, repair(joined(CUBE, second)).mesh().volume(), 1e-6);
            assertEquals(2000, repair(Shapes.merged(CUBE, second)).mesh().volume(), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void randomVoxelsKeepTheirVolume(long seed) {
        Random random = new Random(seed);
        Mesh[] cubes = IntStream.range(0, 64)
                .filter(cell -> random.nextDouble() < 0.15 * seed)
                .mapToObj(cell -> Shapes.moved(CUBE, cell % 4 * 10, cell / 4 % 4 * 10, cell / 16 * 10))
                .toArray(Mesh[]::new);
        assertEquals(1000.0 * cubes.length, repair(joined(cubes)).mesh().volume(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 30, 100, 300})
    void evenTrianglesThrownAtRandomComeOutClosed(int count) {
        Random random = new Random(count);
        for (int round = 0; round < 5; round++) {
            List<Vec> points = Stream.generate(
                            () -> new Vec(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(10))
                    .limit(4 + count / 3)
                    .toList();
            Mesh tangle = faces(Stream.generate(() -> random.ints(0, points.size())
                            .distinct()
                            .limit(3)
                            .mapToObj(points::get)
                            .toList())
                    .limit(count)
                    .toList());
            assertFalse(check(tangle).isSound());
            assertTrue(check(loose(
                            Repair.of(tangle, Values.DEFAULTS, Progress.NONE).mesh(), at -> at))
                    .isWatertight());
        }
    }

    @Test
    void duplicatesGoWhicheverWayTheyFace() {
        assertEquals(12, check(joined(CUBE, Shapes.inverted(CUBE))).count(Kind.DUPLICATE));
        assertEquals(1000, repair(joined(CUBE, Shapes.inverted(CUBE))).mesh().volume(), 1e-9);
        assertEquals(
                "removed 2 duplicate facets",
                repair(joined(CUBE, without(CUBE, at -> at.z() > 0.1))).describe());
    }

    @Test
    void aFacetWithoutAreaGoesAndLeavesNoGap() {
        Vec[] p = {new Vec(0, 0, 0), new Vec(6, 0, 0), new Vec(0, 6, 0), new Vec(0, 0, 6), new Vec(3, 0, 0)};
        Mesh mesh = faces(Stream.of("021", "123", "032", "043", "413", "014")
                .map(face -> face.chars().mapToObj(digit -> p[digit - '0']).toList())
                .toList());
        assertTrue(check(mesh).isSound());
        assertEquals(
                "closed 1 T-junction, removed 1 degenerate facet", repair(mesh).describe());
        assertThrows(InputException.class, () -> repair(faces(List.of(List.of(p[0], p[4], p[1])))));
    }

    @Test
    void sheetsAndFinsAreKeptWithATokenThickness() {
        Mesh fin = grid(1, 1, (i, j) -> new Vec(10 + 5 * i, 10 + 5 * i, 10 * j));
        assertEquals(1, check(joined(CUBE, fin)).count(Kind.NON_MANIFOLD));
        Mesh mesh = repair(joined(CUBE, fin)).mesh();
        assertEquals(1000, mesh.volume(), 0.5);
        assertEquals(15, mesh.bounds().maxX(), 0.01);
        Mesh washer = lathe(20, 10, 0, 4, 0);
        assertEquals(2 * polygon(20, 10), area(repair(washer).mesh()), 0.5);
    }

    @Test
    void aMoebiusStripIsCutAndClosed() {
        Mesh strip = grid(40, 2, (i, j) -> {
            double angle = 2 * Math.PI * (i % 40) / 40;
            double across = (i == 40 ? 1 - j : j - 1) * 3;
            double radius = 10 + across * Math.cos(angle / 2);
            return new Vec(radius * Math.cos(angle), radius * Math.sin(angle), across * Math.sin(angle / 2));
        });
        assertTrue(check(strip).count(Kind.ONE_SIDED) > 0);
        assertTrue(repair(strip).describe().contains("one-sided"));
    }

    @Test
    void cavitiesWithinCavitiesSurviveAnyWayRound() {
        Mesh[] boxes = IntStream.range(0, 4)
                .mapToObj(i -> Shapes.box(i, i, i, 10 - i, 10 - i, 10 - i))
                .toArray(Mesh[]::new);
        Mesh nest = Shapes.merged(boxes[0], Shapes.inverted(boxes[1]), boxes[2], Shapes.inverted(boxes[3]));
        assertSame(nest, repair(nest).mesh());
        for (Mesh damaged : List.of(
                Shapes.inverted(nest),
                flipped(nest, facet -> facet < 12),
                flipped(nest, facet -> facet / 12 == 2),
                flipped(nest, facet -> facet % 2 == 0),
                without(
                        Shapes.inverted(nest),
                        at -> at.z() % 1 == 0
                                && at.z() > 5
                                && at.x() < at.y()
                                && at.x() % 1 != 0
                                && at.y() % 1 != 0))) {
            assertFalse(check(damaged).isSound());
            assertEquals(1000 - 512 + 216 - 64, repair(damaged).mesh().volume(), 1e-6);
            assertEquals(
                    1000 - 512 + 216 - 64,
                    Repair.forSlicing(damaged, Progress.NONE).mesh().volume(),
                    1e-6);
        }
    }

    @Test
    void overlappingShellsAreNoCavities() {
        Mesh embedded = Shapes.merged(CUBE, Shapes.box(2, 2, 2, 4, 4, 4));
        assertSame(embedded, repair(embedded).mesh());
        assertEquals(
                1000 + 40,
                repair(Shapes.merged(CUBE, Shapes.inverted(Shapes.box(2, 2, 2, 4, 4, 12))))
                        .mesh()
                        .volume(),
                1e-6);
        Mesh inBore = Shapes.merged(
                lathe(24, 20, 0, 20, 20, 15, 20, 15, 0, 20, 0), Shapes.inverted(Shapes.box(-1, -1, 5, 1, 1, 7)));
        assertEquals(1, check(inBore).count(Kind.INSIDE_OUT));
    }

    @Test
    void theQuickTestPassesSolidsOnly() {
        Mesh torus = Shapes.bumpyTorus(400);
        assertTrue(Soundness.enclosesSolids(Shapes.merged(torus, CUBE)));
        assertFalse(Soundness.enclosesSolids(Shapes.merged(torus, Shapes.inverted(CUBE))));
        for (int facet = 0; facet < torus.triangleCount(); facet++) {
            Vec lost = center(torus, facet);
            assertFalse(Soundness.enclosesSolids(without(torus, lost::equals)));
            assertFalse(Soundness.enclosesSolids(
                    flipped(torus, other -> center(torus, other).equals(lost))));
        }
    }
}
