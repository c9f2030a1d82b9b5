package org.sinterbench.scan.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.scan.Clipper;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Region;

/**
 * Extend this in a plug-in's tests, with the plug-in and its {@code plugin.xml} on the class path.
 *
 * @since 1.0
 */
public abstract class StrategyContract {
    private static final Region FRAME =
            Region.rectangle(0, 0, 20, 20).minus(Region.rectangle(3, 4, 11, 9)).moved(-7.05, -2.05);

    /** How far outside its region a mark may stray through rounding, in mm. */
    private static final double MARGIN = 0.002;

    /** The id under which the strategy is declared. */
    protected abstract String strategyId();

    /** How many times the pattern covers its region: mark length times spacing over area. */
    protected double coverage() {
        return 1;
    }

    @Test
    public void settingsHaveKeysLabelsAndHelp() {
        for (Parameter<?> parameter : ParameterGroup.flatten(ScanSettings.groups(values()))) {
            assertTrue(parameter.key().matches("[a-z][a-z0-9-]*"), parameter.key() + " is not lower case with dashes");
            assertFalse(
                    parameter.label().isBlank() || parameter.help().isBlank(),
                    parameter.key() + " needs a label and help");
        }
    }

    @Test
    public void marksCoverTheRegionEvenly() {
        for (double spacing : new double[] {0.1, 0.07}) {
            double length = plan(values().with(ScanSettings.HATCH, spacing), FRAME, 3, Progress.NONE).stream()
                    .mapToDouble(ScanBlock::markLength)
                    .sum();
            assertEquals(coverage(), length * spacing / FRAME.area(), 0.02 * coverage(), "at a spacing of " + spacing);
        }
    }

    @Test
    public void marksStayInsideAwkwardRegions() {
        List<Region> regions = new ArrayList<>(List.of(
                FRAME.moved(320, 320),
                Region.rectangle(1, 1, 30, 1.01),
                Region.rectangle(5, 5, 5.02, 5.02),
                FRAME.union(Region.rectangle(-2, 4, 0, 6))));
        Random random = new Random(1);
        Stream.generate(() -> Region.ofLoops(List.of(random.doubles(24, 0, 15).toArray())))
                .limit(10)
                .forEach(regions::add);
        for (int layer = 0; layer < regions.size(); layer++) {
            Clipper fence = new Clipper(regions.get(layer).inset(-MARGIN));
            for (ScanBlock block : plan(values(), regions.get(layer), layer, Progress.NONE)) {
                float[] points = block.points();
                for (int at = 0; at + 3 < points.length; at += block.stride()) {
                    assertTrue(
                            fence.contains(points[at], points[at + 1])
                                    && fence.contains(
                                            (points[at] + points[at + 2]) / 2.0,
                                            (points[at + 1] + points[at + 3]) / 2.0),
                            "region " + layer);
                }
            }
        }
    }

    @Test
    public void layersAreTheSameInAnyOrderAndOnAnyThread() {
        int layers = 12;
        Deque<List<ScanBlock>> backwards = new ArrayDeque<>();
        for (int layer = layers - 1; layer >= 0; layer--) {
            backwards.push(plan(values(), FRAME, layer, Progress.NONE));
        }
        new Workers(4)
                .inOrder(
                        layers,
                        layer -> plan(values(), FRAME, layer, Progress.NONE),
                        (blocks, layer) -> assertTrue(backwards.pop().equals(blocks), "layer " + layer),
                        Progress.NONE);
    }

    @Test
    public void aLargeLayerCanBeCancelled() {
        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> plan(
                        values().with(ScanSettings.HATCH, 0.02),
                        Region.rectangle(0, 0, 100, 100),
                        0,
                        () -> asked.incrementAndGet() > 1));
    }

    private Values values() {
        return Values.DEFAULTS
                .with(ScanSettings.STRATEGY, strategyId())
                .with(ScanSettings.CONTOURS, 0)
                .with(ScanSettings.BEAM_OFFSET, 0.0);
    }

    private static List<ScanBlock> plan(Values values, Region region, int layer, Progress progress) {
        LayerPlanner planner = new LayerPlanner(values);
        return planner.plan(planner.prepare(any -> region, layer), 0, 0, layer, progress);
    }
}
