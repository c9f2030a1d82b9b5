package org.sinterbench.slice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

class SlicerTest {
    private static final Layering MILLIMETRES = new Layering(1, 10);
    private static final Mesh CUBE = Shapes.box(10, 10, 10);

    private static Slice middle(Mesh... shells) {
        return new Slicer(Shapes.merged(shells), MILLIMETRES).slice(4);
    }

    private static double volume(Mesh mesh, Layering layering) {
        Slicer slicer = new Slicer(mesh, layering);
        return IntStream.range(0, layering.count())
                        .mapToDouble(layer -> slicer.slice(layer).region().area())
                        .sum()
                * layering.thickness();
    }

    /** Writes each facet as many times as {@code copies} says, and turned over if that is negative. */
    private static Mesh damaged(Mesh mesh, IntUnaryOperator copies) {
        IntList corners = new IntList();
        int[] all = mesh.corners();
        for (int i = 0; i < all.length; i += 3) {
            int count = copies.applyAsInt(i / 3);
            for (int copy = 0; copy < Math.abs(count); copy++) {
                corners.add(all[i], all[i + (count < 0 ? 2 : 1)], all[i + (count < 0 ? 1 : 2)]);
            }
        }
        return new Mesh(mesh.coordinates(), corners.toArray());
    }

    private static Mesh turned(Mesh mesh, double radians) {
        float[] points = mesh.coordinates().clone();
        for (int i = 0; i < points.length; i += 3) {
            double x = points[i];
            points[i] = (float) (100 + x * Math.cos(radians) - points[i + 1] * Math.sin(radians));
            points[i + 1] = (float) (100 + x * Math.sin(radians) + points[i + 1] * Math.cos(radians));
        }
        return new Mesh(points, mesh.corners());
    }

    @Test
    void aFaceOnThePlaneCountsAsBelowIt() {
        Slicer slicer = new Slicer(
                Shapes.merged(Shapes.box(0, 0, 0.5, 4, 4, 2.5), Shapes.box(0, 0, 2.5, 2, 2, 4.5)), MILLIMETRES);
        assertArrayEquals(
                new double[] {0, 16, 16, 4, 4, 0},
                IntStream.range(-1, 5)
                        .mapToDouble(i -> slicer.slice(i).region().area())
                        .toArray());
    }

    @Test
    void verticesOnThePlaneGiveOneCleanLoop() {
        Slicer octahedron = new Slicer(Shapes.moved(Shapes.sphere(2, 2), 0, 0, 2.5), MILLIMETRES);
        assertEquals(Slice.EMPTY, octahedron.slice(0));
        assertEquals(8, octahedron.slice(2).region().area(), 1e-9);
        assertEquals(8, octahedron.slice(2).region().loop(0).length);
        assertEquals(Slice.EMPTY, octahedron.slice(4));
    }

    @Test
    void holesNestAlsoInAnInsideOutPart() {
        Mesh nested = Shapes.merged(
                CUBE,
                Shapes.inverted(Shapes.box(1, 1, 1, 9, 9, 9)),
                Shapes.box(2, 2, 2, 8, 8, 8),
                Shapes.inverted(Shapes.box(3, 3, 3, 7, 7, 7)));
        assertEquals(100 - 64 + 36 - 16, middle(nested).region().area());
        assertEquals(
                100 - 64 + 36 - 16, middle(Shapes.inverted(nested)).region().area());
    }

    @Test
    void overlappingAndRepeatedShellsAreUnited() {
        assertEquals(175, middle(CUBE, Shapes.moved(CUBE, 5, 5, 0)).region().area());
        assertEquals(
                100, middle(CUBE, CUBE, Shapes.box(1, 1, 1, 9, 9, 9)).region().area());
        assertEquals(60, middle(CUBE, Shapes.moved(CUBE, 10, 0, 0)).region().perimeter());
    }

    @Test
    void aShellThatCrossesItselfIsSolidThroughout() {
        float[] points = CUBE.coordinates().clone();
        for (int i = 0; i < points.length; i += 3) {
            points[i] = points[i + 1] > 0 ? 10 - points[i] : points[i];
        }
        Region bowTie = middle(new Mesh(points, CUBE.corners())).region();
        assertEquals(50, bowTie.area(), 1e-3);
        assertEquals(2, bowTie.loopCount());
    }

    @Test
    void anInsideOutShellDoesNotCancelOneThatItOverlaps() {
        assertEquals(
                175,
                middle(CUBE, Shapes.inverted(Shapes.moved(CUBE, 5, 5, 0)))
                        .region()
                        .area());
    }

    @Test
    void shellsThatTouchButForRoundingLeaveNoSeam() {
        for (int i = 1; i < 100; i++) {
            Region region = middle(turned(Shapes.merged(CUBE, Shapes.box(10, 2, 0, 15, 7, 10)), 0.1 * i))
                    .region();
            assertEquals(50, region.perimeter(), 0.01, "turn " + i);
            assertEquals(1, region.inset(0.05).loopCount());
        }
    }

    @Test
    void aMissingFacetIsBridgedAndReported() {
        int reported = 0;
        for (int facet = 0; facet < CUBE.triangleCount(); facet++) {
            int missing = facet;
            Slice slice = middle(damaged(CUBE, i -> i == missing ? 0 : 1));
            assertEquals(100, slice.region().area(), 1e-9);
            for (Gap gap : slice.gaps()) {
                assertEquals(Gap.Kind.BRIDGED, gap.kind());
                assertEquals(0.5, Math.abs(gap.length() - 5), 1e-9);
                reported++;
            }
        }
        assertEquals(8, reported);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aSheetIsReportedAndNotDroppedInSilence(int sides) {
        Mesh sheet = new Mesh(
                new float[] {0, 0, 0, 9, 0, 0, 0, 0, 9},
                sides == 1 ? new int[] {0, 1, 2} : new int[] {0, 1, 2, 0, 2, 1});
        Slice slice = middle(sheet);
        assertTrue(slice.region().isEmpty());
        assertEquals(
                List.of(Gap.Kind.LEFTOVER), slice.gaps().stream().map(Gap::kind).toList());
        assertEquals(4.5, slice.gaps().get(0).length(), 1e-9);
        assertEquals(slice.gaps(), middle(sheet, Shapes.moved(CUBE, 20, 0, 0)).gaps());
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01", "-1, 0.01", "-1, 0.5", "2, 0.01", "2, 1"})
    void droppedFlippedAndRepeatedFacetsKeepTheVolume(int copies, double share) {
        Mesh torus = Shapes.bumpyTorus(20_000);
        Random random = new Random(1);
        Mesh broken = damaged(torus, facet -> random.nextDouble() < share ? copies : 1);
        assertEquals(1, volume(broken, new Layering(0.5, 100)) / torus.volume(), 0.002);
    }

    @Test
    void looseFacetsWithCracksBetweenThemStillSlice() {
        Mesh torus = Shapes.bumpyTorus(5000);
        Random random = new Random(2);
        float[] points = new float[3 * torus.corners().length];
        for (int i = 0; i < points.length; i++) {
            points[i] = torus.coordinates()[3 * torus.corners()[i / 3] + i % 3] + random.nextFloat(0.002f);
        }
        Mesh soup = new Mesh(points, IntStream.range(0, points.length / 3).toArray());
        assertEquals(1, volume(soup, new Layering(0.5, 100)) / torus.volume(), 0.002);
    }

    @Test
    void aLatticeKeepsItsVolume() {
        Mesh gyroid = Shapes.gyroid(30_000);
        assertEquals(
                1, volume(gyroid, Layering.byThickness(gyroid.bounds().maxZ(), 0.05, 0, 0)) / gyroid.volume(), 0.005);
    }
}
