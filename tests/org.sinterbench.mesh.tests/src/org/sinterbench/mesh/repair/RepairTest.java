package org.sinterbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinterbench.mesh.repair.Damage.area;
import static org.sinterbench.mesh.repair.Damage.faces;
import static org.sinterbench.mesh.repair.Damage.flipped;
import static org.sinterbench.mesh.repair.Damage.grid;
import static org.sinterbench.mesh.repair.Damage.joined;
import static org.sinterbench.mesh.repair.Damage.lathe;
import static org.sinterbench.mesh.repair.Damage.loose;
import static org.sinterbench.mesh.repair.Damage.without;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.repair.Defect.Kind;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Shapes;

class RepairTest extends RepairFixture {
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
    void debrisFarAwayDoesNotWeldThePart() {
        Mesh open = without(Shapes.sphere(5, 40), at -> at.z() > 4.3);
        assertEquals(
                "patched 1 hole (1 curved)",
                repair(Shapes.merged(open, Shapes.moved(CUBE, 1e5, 0, 0))).describe());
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
}
