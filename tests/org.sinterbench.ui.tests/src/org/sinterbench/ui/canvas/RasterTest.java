package org.sinterbench.ui.canvas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.mesh.Bounds;

class RasterTest {
    private static final int SIZE = 200;
    private static final int WHITE = 0xFFFFFF;

    /** The area, in square mm at a pixel a mm, that white shapes cover on black. The origin is in the middle. */
    private static double area(Scene2D.Builder scene) {
        Raster raster = new Raster(SIZE, SIZE, 1, new Mapping(-SIZE / 2, SIZE / 2, 1, 1), 0);
        scene.build().shapes.forEach(shape -> shape.accept(raster));
        return Arrays.stream(raster.pixels).map(pixel -> pixel & 0xFF).sum() / 255.0;
    }

    @Test
    void aLineCoversLengthTimesWidthAtAnyAngle() {
        Random random = new Random(7);
        for (int i = 0; i < 200; i++) {
            double[] ends = random.doubles(4, -90, 90).toArray();
            double width = random.nextDouble(1, 4);
            double expected = width * Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
            assertEquals(
                    expected,
                    area(Scene2D.builder().segments(ends, Pen.of(WHITE).width(width))),
                    0.02 * expected);
        }
    }

    @Test
    void linesAreClippedAndBrokenAtGaps() {
        Pen pen = Pen.of(WHITE);
        assertEquals(SIZE, area(Scene2D.builder().segments(new double[] {-1e12, 0.5, 1e12, 0.5}, pen)), 0.01);
        assertEquals(
                SIZE / 2, area(Scene2D.builder().segments(new double[] {0.5, -1e12, 0.5, 1e12}, pen.dashed())), 0.01);
        assertEquals(0, area(Scene2D.builder().segments(new double[] {-1e9, 0, 0, 1e9, 3, 3, 3, 3}, pen)));
        double[] broken = {0, 0.5, 10, 0.5, Double.NaN, Double.NaN, 20, 0.5, 50, 0.5};
        assertEquals(40, area(Scene2D.builder().polyline(broken, false, pen)), 0.01);
        assertEquals(10, area(Scene2D.builder().polyline(broken, false, pen.first(1))), 0.01);
    }

    @Test
    void hatchingFarFinerThanAPixelIsSolid() {
        DoubleList ends = new DoubleList();
        for (int i = 0; i < 50_000; i++) {
            ends.add(-50, i * 0.001);
            ends.add(50, i * 0.001 + 30);
        }
        assertEquals(100 * 50, area(Scene2D.builder().segments(ends.toArray(), Pen.of(WHITE))), 150);
    }

    @Test
    void fillsFollowTheEvenOddRuleAndAreClipped() {
        double ring = Math.PI * (80 * 80 - 30 * 30);
        assertEquals(
                ring, area(Scene2D.builder().fill(List.of(Tori.circle(80), Tori.circle(30)), WHITE, 1)), 0.001 * ring);
        assertEquals(SIZE * SIZE, area(Scene2D.builder().fill(List.of(Tori.circle(1e6)), WHITE, 1)), 0.01);
    }

    @Test
    void aSweptTrackDoesNotDarkenWhereItOverlaps() {
        double capsule = 100 * 20 + Math.PI * 10 * 10;
        double[] thereAndBack = {-30, -40, 30, 40, -30, -40};
        assertEquals(
                capsule / 2,
                area(Scene2D.builder()
                        .polyline(thereAndBack, false, Pen.of(WHITE).widthMm(20).opacity(0.5))),
                0.01 * capsule);
    }

    @Test
    void cellsRunFromTheLowestRow() {
        Bounds halfOutside = new Bounds(0, -110, 0, 20, -90, 0);
        assertEquals(100, area(Scene2D.builder().cells(2, 2, halfOutside, cell -> cell == 2 ? WHITE : -1, 1)), 0.01);
    }
}
