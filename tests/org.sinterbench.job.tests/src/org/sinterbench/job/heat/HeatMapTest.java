package org.sinterbench.job.heat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.plan.PartScan;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.job.plan.Timeline;
import org.sinterbench.job.plan.Timing;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.slice.Region;

class HeatMapTest {
    private static final HeatModel STEEL = HeatModel.of(Values.DEFAULTS);

    private static HeatMap scan(Region region, String order) {
        LayerPlanner planner = new LayerPlanner(Values.ofTexts(Map.of("strategy", "island", "island-order", order)));
        List<ScanBlock> blocks = planner.plan(planner.prepare(layer -> region, 0), 0, 0, 0, Progress.NONE);
        return HeatMap.of(
                new Timeline(
                        new ScanLayer(0, 0, List.of(new PartScan(0, blocks)), List.of()), new Timing(1e12, 0, 0, 0, 0)),
                STEEL,
                Progress.NONE);
    }

    @Test
    void aPulseSpreadsAsTheClosedFormSays() {
        HeatField field = new HeatField(STEEL, new Bounds(0, 0, 0, 50, 50, 0), 0.5);
        IntStream.range(0, 100 * 100)
                .forEach(cell -> field.makeSolid(cell % 100 * 0.5 + 0.25, cell / 100 * 0.5 + 0.25));
        field.deposit(25.25, 25.25, 10);
        IntStream.range(0, 200).forEach(step -> field.step(0.01));
        double width = 4 * STEEL.diffusivity() * 2;
        double centre = 10
                * STEEL.absorptivity()
                / (STEEL.heatCapacity() * STEEL.depth() * Math.PI * width)
                * Math.exp(-2 / STEEL.coolingTime());
        for (int cells = 0; cells < 30; cells += 3) {
            double squared = 2 * Math.pow(cells * 0.5, 2);
            assertEquals(
                    centre * Math.exp(-squared / width),
                    field.snapshot()[(51 + cells) * field.columns() + 51 + cells],
                    centre * 0.005);
        }
    }

    @Test
    void theMeanRiseFollowsTheEnergyBalance() {
        HeatMap heat = scan(Region.rectangle(0, 0, 20, 20), "random");
        float[] last = heat.at(heat.seconds());
        double joules = IntStream.range(0, last.length)
                        .mapToDouble(cell -> last[cell])
                        .filter(Double::isFinite)
                        .sum()
                * 0.25
                * STEEL.depth()
                * STEEL.heatCapacity();
        double expected = 170
                * STEEL.absorptivity()
                * STEEL.coolingTime()
                * (1 - Math.exp(-heat.seconds() / STEEL.coolingTime()));
        assertEquals(expected, joules, expected * 0.005);
    }

    @Test
    void theHeatAwareOrderIsTheMostEven() {
        Region angle = Region.rectangle(0, 0, 50, 50).minus(Region.rectangle(20, 20, 51, 51));
        double aware = scan(angle, "heat-aware").spread();
        assertTrue(aware < 0.7 * scan(angle, "sequential").spread());
        assertTrue(aware < 0.95 * scan(angle, "random").spread());
    }
}
