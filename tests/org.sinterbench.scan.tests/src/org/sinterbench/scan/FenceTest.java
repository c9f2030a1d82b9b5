package org.sinterbench.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.slice.Region;

class FenceTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 30})
    void aRandomWalkIsJudgedAsByTheClipper(double stride) {
        Region region = Region.rectangle(0, 0, 20, 12)
                .minus(Region.rectangle(5, 5, 5.01, 9))
                .minus(Region.ofLoops(List.of(new double[] {12, 2, 25, 3, 15, 8})));
        Fence fence = new Fence(region);
        Clipper oracle = new Clipper(region);
        Random random = new Random(1);
        double x = 4.9;
        double y = 6;
        int refused = 0;
        int steps = 50_000;
        for (int step = 0; step < steps; step++) {
            double nextX = x + stride * (random.nextDouble() - 0.5);
            double nextY = y + stride * (random.nextDouble() - 0.5);
            boolean inside = oracle.covers(x, y, nextX, nextY);
            assertEquals(inside, fence.covers(x, y, nextX, nextY), "step " + step);
            if (inside) {
                x = nextX;
                y = nextY;
            } else {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < steps, "the walk must meet edges");
        assertFalse(fence.covers(x, y, Double.NaN, y));
    }
}
