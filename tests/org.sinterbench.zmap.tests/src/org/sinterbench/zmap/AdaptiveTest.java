package org.sinterbench.zmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Reliefs;

class AdaptiveTest {
    @TempDir
    Path folder;

    private Simplification assertWithin(HeightGrid grid, double tolerance, String name) throws IOException {
        Simplification result = Simplification.of(
                grid, Values.DEFAULTS.with(SimplifySettings.TOLERANCE, tolerance), new Warnings(), Progress.NONE);
        SurfaceFiles.write(result, folder.resolve(name), new Warnings(), Progress.NONE);
        DoubleSummaryStatistics errors = new WrittenSurface(folder.resolve(name)).errors(grid);
        assertTrue(errors.getMax() <= tolerance, errors.toString());
        assertEquals(errors.getMax(), result.errors().max(), tolerance / 50);
        assertEquals(errors.getAverage(), result.errors().mean(), tolerance / 50);
        assertEquals(1, result.errors().withinTolerance());
        return result;
    }

    @Test
    void everyPointOfRandomGridsIsWithinTheTolerance() throws IOException {
        Random random = new Random(3);
        for (int i = 0; i < 150; i++) {
            HeightGrid.Axis x = new HeightGrid.Axis(
                    random.nextInt(20) - 10.3, 0.1 + random.nextDouble(), 2 + random.nextInt(i % 3 == 0 ? 4 : 60));
            HeightGrid.Axis y = new HeightGrid.Axis(0, 0.5, 2 + random.nextInt(60));
            double noise = i % 2 * random.nextDouble() / 5;
            double terrace = i % 5 == 0 ? 1 : 1e-9;
            HeightGrid grid = HeightGrid.of(
                    x,
                    y,
                    (atX, atY) -> Math.rint(3 * Math.sin(atX / 5) * Math.cos(atY / 7) / terrace) * terrace
                            + noise * random.nextGaussian());
            Simplification result = assertWithin(grid, 0.01 + random.nextDouble() / 3, i % 4 < 2 ? "a.raw" : "a.stl");
            SurfaceFiles.writeSolid(result, 2, folder.resolve("solid.stl"), new Warnings());
            Mesh solid = MeshFiles.read(folder.resolve("solid.stl"), new Warnings(), Progress.NONE);
            MeshAssertions.assertClosed(solid);
            assertTrue(solid.volume() >= 1.999 * x.size() * y.size());
        }
    }

    @Test
    void aPlaneNeedsFourPointsAndARoofSix() throws IOException {
        HeightGrid.Axis axis = new HeightGrid.Axis(0, 1, 41);
        assertEquals(
                4,
                assertWithin(HeightGrid.of(axis, axis, (x, y) -> 0.3 * x - y), 1e-3, "a.raw")
                        .surface()
                        .pointCount());
        assertEquals(
                6,
                assertWithin(HeightGrid.of(axis, axis, (x, y) -> Math.abs(x - 13)), 1e-3, "a.raw")
                        .surface()
                        .pointCount());
    }

    @Test
    void theCorpusTerrainNeedsFewerPointsThanDelatinsOwnTestStates() throws IOException {
        HeightGrid grid = GridFiles.read(
                Corpus.file("zmap/DERIVED_grey16_delatin_14-2625-6369.png"),
                Values.DEFAULTS,
                new Warnings(),
                Progress.NONE);
        assertEquals(new Bounds(0, 0, 190, 511, 511, 2518), grid.bounds());
        assertTrue(assertWithin(grid, 2, "a.stl").surface().pointCount() < 0.9 * 16_257);
    }

    @ParameterizedTest
    @EnumSource
    void bothMethodsCanBeCancelled(SimplifySettings.Method method) {
        HeightGrid grid = HeightGrid.of(new HeightGrid.Axis(0, 1, 101), new HeightGrid.Axis(0, 1, 121), Reliefs::mould);
        assertThrows(
                CancellationException.class,
                () -> Simplification.of(
                        grid, Values.DEFAULTS.with(SimplifySettings.METHOD, method), new Warnings(), () -> true));
    }

    @Test
    void noEdgeStandsOffACliffAsAFin() {
        HeightGrid.Axis axis = new HeightGrid.Axis(0, 1, 121);
        Surface surface = Simplifiers.adaptive(
                HeightGrid.of(axis, axis, (x, y) -> Math.hypot(x - 60, y - 60) < 50 ? 5 : 0), 0.05, Progress.NONE);
        for (int edge = 0; edge < 3 * surface.triangleCount(); edge++) {
            int a = surface.corner(edge / 3, edge % 3);
            int b = surface.corner(edge / 3, (edge + 1) % 3);
            for (double share = 0; share < 1; share += 0.01) {
                double radius = Math.hypot(
                        surface.x(a) + share * (surface.x(b) - surface.x(a)) - 60,
                        surface.y(a) + share * (surface.y(b) - surface.y(a)) - 60);
                double z = surface.z(a) + share * (surface.z(b) - surface.z(a));
                assertTrue(
                        Math.abs(radius - 50) < Math.sqrt(2) || Math.abs(z - (radius < 50 ? 5 : 0)) <= 0.05,
                        "edge " + edge);
            }
        }
    }
}
