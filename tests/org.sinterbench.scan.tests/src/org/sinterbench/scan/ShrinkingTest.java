package org.sinterbench.scan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;
import org.sinterbench.slice.Slicer;
import org.sinterbench.testing.Shapes;

class ShrinkingTest {
    private static final double OFFSET = 0.05;

    private static void assertSameAsFullSearch(Region outline, Region lost) {
        Region expected = new Shrinking(outline, outline.inset(OFFSET), OFFSET).searchAll();
        assertEquals(expected.loopCount(), lost.loopCount());
        for (int i = 0; i < expected.loopCount(); i++) {
            assertArrayEquals(expected.loop(i), lost.loop(i));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Region lost(Region outline) {
        return new Shrinking(outline, outline.inset(OFFSET), OFFSET).lost();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shortCutsLoseNothingAmongIslandsHolesAndSlivers(int seed) {
        Random random = new Random(seed);
        List<double[]> loops = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            double x = 40 * random.nextDouble();
            double y = 40 * random.nextDouble();
            double right = x + 0.3 + random.nextDouble();
            double top = y + (i % 10 == 0 ? 0.06 : 0.3 + random.nextDouble());
            loops.add(new double[] {x, y, right, y, right, top, x, top});
        }
        loops.add(new double[] {5, 5, 15, 5, 15, 15, 5, 15});
        Region outline = Region.ofLoops(loops);
        Region lost = lost(outline);
        assertTrue(lost.loopCount() > 10, "slivers must be lost");
        assertSameAsFullSearch(outline, lost);
    }

    @Test
    void shortCutsLoseNothingInALattice() {
        Slicer slicer = new Slicer(Shapes.gyroid(20_000), new Layering(0.05, 60));
        int pieces = 0;
        for (int layer = 0; layer < 60; layer++) {
            Region outline = slicer.slice(layer).region();
            Region lost = lost(outline);
            assertSameAsFullSearch(outline, lost);
            pieces += lost.loopCount();
        }
        assertTrue(pieces > 0, "crests must be lost");
    }
}
