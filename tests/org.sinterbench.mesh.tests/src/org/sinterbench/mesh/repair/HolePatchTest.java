package org.sinterbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinterbench.mesh.repair.Damage.area;
import static org.sinterbench.mesh.repair.Damage.center;
import static org.sinterbench.mesh.repair.Damage.corner;
import static org.sinterbench.mesh.repair.Damage.grid;
import static org.sinterbench.mesh.repair.Damage.joined;
import static org.sinterbench.mesh.repair.Damage.lathe;
import static org.sinterbench.mesh.repair.Damage.loose;
import static org.sinterbench.mesh.repair.Damage.tilted;
import static org.sinterbench.mesh.repair.Damage.without;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

class HolePatchTest extends RepairFixture {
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
}
