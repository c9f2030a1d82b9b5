package org.sinterbench.mesh.warp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

class CompensationTest {
    private static final Mesh PLATE = Shapes.box(10, 20, 0, 275, 148, 10);
    private static final Compensation PAPER = of("sag-x=-0.8", "shape-y=exponential", "sag-y=0.4", "exponent-y=5");

    static Compensation of(String... assignments) {
        Values values = Values.DEFAULTS;
        for (String assignment : assignments) {
            values = values.assign(assignment, Compensation.GROUP.parameters());
        }
        return Compensation.of(values);
    }

    /** The formulas as published, for the plate. */
    static double formula(Compensation model, double x, double y) {
        double tx = x - 10 - model.x().center() * 265;
        double ty = y - 20 - model.y().center() * 128;
        double mx = Math.max(model.x().center(), 1 - model.x().center()) * 265;
        double my = Math.max(model.y().center(), 1 - model.y().center()) * 128;
        return profile(model.x(), tx, mx)
                + profile(model.y(), ty, my)
                + profile(Bend.NONE.withSag(model.spherical()), Math.hypot(tx, ty), Math.hypot(mx, my));
    }

    private static double profile(Bend bend, double t, double m) {
        double s = Math.abs(bend.sag());
        double r = (s + m * m / s) / 2;
        return s == 0
                ? 0
                : Math.signum(bend.sag())
                        * (bend.shape() == Bend.Shape.RADIAL
                                ? r - Math.sqrt(r * r - t * t)
                                : s * Math.pow(Math.abs(t) / m, bend.exponent()));
    }

    private static void assertFollows(Compensation model) {
        Compensation.Result result = model.apply(PLATE, Progress.NONE);
        float[] xyz = result.mesh().coordinates();
        int[] corners = result.mesh().corners();
        Set<List<Integer>> edges = new HashSet<>();
        Random random = new Random(1);
        for (int at = 0; at < corners.length; at += 3) {
            for (int sample = 0; sample < 12; sample++) {
                double[] weights = {random.nextDouble(), random.nextDouble(), sample < 4 ? 0 : random.nextDouble()};
                double total = weights[0] + weights[1] + weights[2];
                double x = 0;
                double y = 0;
                double lift = 0;
                for (int i = 0; i < 3; i++) {
                    int vertex = corners[at + (i + sample) % 3];
                    x += weights[i] / total * xyz[3 * vertex];
                    y += weights[i] / total * xyz[3 * vertex + 1];
                    lift += weights[i] / total * result.lifts()[vertex];
                }
                assertEquals(formula(model, x, y), lift, model.tolerance(), model::toString);
            }
            for (int i = 0; i < 3; i++) {
                assertTrue(edges.add(List.of(corners[at + i], corners[at + (i + 1) % 3])));
            }
        }
        assertTrue(edges.stream().allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))), "closed");
        assertEquals(PLATE.volume(), result.mesh().volume(), 265 * 128 * model.tolerance());
    }

    @Test
    void thePapersPlateBendsAlongItsWholeSurface() {
        assertFollows(PAPER);
        Compensation.Result result = PAPER.apply(PLATE, Progress.NONE);
        assertEquals(-0.8, result.mesh().bounds().minZ(), 1e-5);
        assertEquals(10.4, result.mesh().bounds().maxZ(), 1e-5);
        assertEquals(0.8, result.maxShift(), 1e-5);
        assertTrue(result.mesh().triangleCount() < 4000, "refined only where it bends");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyMixOfShapesStaysWithinTheTolerance(long seed) {
        Random random = new Random(seed * 7919);
        Supplier<Bend> bend = () -> new Bend(
                Bend.Shape.values()[random.nextInt(2)],
                random.nextInt(4) == 0 ? 0 : 2 * random.nextGaussian(),
                random.nextDouble(),
                1 + random.nextInt(17) / 2.0);
        assertFollows(new Compensation(
                bend.get(), bend.get(), seed % 2 == 0 ? 0 : 3 * random.nextGaussian(), Shrinkage.NONE, 0.03));
    }

    @Test
    void shrinkageScalesEachAxisAndRefinesAnEarlierFactor() {
        Shrinkage scale = new Shrinkage(1.01, 1, 1).corrected(new double[] {100, 100, 10}, new double[] {101, 80, 10});
        assertEquals(new Shrinkage(1, 1.25, 1), scale);
        assertEquals(
                new Bounds(10, 4, 0, 275, 164, 10),
                Compensation.of(scale.into(Values.DEFAULTS))
                        .apply(PLATE, Progress.NONE)
                        .mesh()
                        .bounds());
    }

    @Test
    void anArcDeeperThanAHalfCircleIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> of("sag-y=65").apply(PLATE, Progress.NONE))
                .getMessage()
                .contains("reaches 64 mm"));
    }
}
