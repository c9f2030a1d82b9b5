package org.sinterbench.job.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.testing.Shapes;

class BuildPlanTest {
    private static final Part BLOCK = Part.of("block", Model.of(Shapes.box(10, 4, 1)));

    private static BuildPlan plan(Part... parts) {
        return new Planner().plan(Project.EMPTY.adding(List.of(parts)), new Warnings(), Progress.NONE);
    }

    private static List<String> obstacles(Part... parts) {
        return plan(parts).obstacles(Progress.NONE).stream()
                .map(Obstacle::message)
                .toList();
    }

    @Test
    void figuresOfABlockMatchTheClosedForm() {
        Values bare = Values.DEFAULTS
                .with(ScanSettings.STRATEGY, "horizontal")
                .with(ScanSettings.CONTOURS, 0)
                .with(ScanSettings.BEAM_OFFSET, 0.0)
                .with(ScanSettings.SPEED, 500.0)
                .with(ScanSettings.POWER, 100.0);
        Totals totals = new LayerStream(plan(BLOCK.at(20, 20.03).withRecipe(bare)), new Workers(2), Progress.NONE)
                .measure()
                .totals();
        assertEquals(20, totals.layers());
        assertEquals(20 * 40, totals.hatches());
        assertEquals(20 * 400, totals.hatchLength(), 1e-2);
        assertEquals(20 * 39, totals.jumps());
        assertEquals(
                20 * (400 / 500.0 + 39 * 250e-6 + 40 * 100e-6 + 10) + totals.jumpLength() / 5000,
                totals.seconds(),
                1e-4);
        assertEquals(20 * 100 * 400 / 500.0, totals.energy(), 1e-2);
    }

    @Test
    void theTimelineEndsWhenTheEstimateDoes() {
        Timing timing = Timing.of(MachineProfile.DEFAULT);
        ScanLayer layer = plan(
                        BLOCK.at(20, 20),
                        Part.of("ball", Model.of(Shapes.sphere(3, 12))).at(40, 20))
                .layer(10, Progress.NONE);
        Timeline timeline = new Timeline(layer, timing);
        assertEquals(Totals.of(layer, timing).scanSeconds(), timeline.seconds(), 1e-9);
        assertEquals(8, timeline.finishedAt(timeline.end(7)));
        assertEquals(7, timeline.finishedAt((timeline.start(7) + timeline.end(7)) / 2));
        assertEquals(1, timeline.part(timeline.markCount() - 1));
    }

    @Test
    void overlapIsJudgedByMaterialNotByBoxes() {
        Part frame = Part.of(
                        "frame",
                        Model.of(Shapes.merged(Shapes.box(0, 0, 0, 5, 30, 1), Shapes.box(25, 0, 0, 30, 30, 1))))
                .at(50, 50);
        assertEquals(List.of(), obstacles(frame, BLOCK.at(50, 50)));
        assertEquals(List.of(), obstacles(frame, BLOCK.at(55, 50)), "touching");
        assertTrue(obstacles(frame, BLOCK.at(55.1, 50)).get(0).startsWith("frame and block overlap near (60"));
    }

    @Test
    void anOverlapInAnyOneLayerIsFound() {
        for (int layer = 1; layer < 20; layer++) {
            Mesh arm = Shapes.merged(
                    Shapes.box(0, 0, 0, 1, 1, 1), Shapes.box(0.5, 0, layer * 0.05, 10, 1, (layer + 1) * 0.05));
            assertTrue(obstacles(Part.of("arm", Model.of(arm)).at(50, 50), BLOCK.at(58, 50))
                    .get(0)
                    .endsWith("layer " + (layer + 1) + "."));
        }
    }

    @Test
    void theMachinesLimitsAreEnforced() {
        assertEquals(List.of(), obstacles(BLOCK.at(5, 338)));
        assertEquals(
                List.of("block lies outside the 340 x 340 mm plate: it spans X -1 to 9 and Y 18 to 22."),
                obstacles(BLOCK.at(4, 20)));
        assertEquals(
                List.of("block has a contour power of 250 W, above the machine's 200 W."),
                obstacles(BLOCK.at(20, 20).withRecipe(Values.DEFAULTS.with(ScanSettings.CONTOUR_POWER, 250.0))));
        assertEquals(
                List.of("mast is 401 mm tall, and the machine builds up to 400 mm."),
                obstacles(Part.of("mast", Model.of(Shapes.box(1, 1, 401)))));
    }

    @Test
    void theEstimateOfHatchLinesHoldsForSolidsAndLattices() {
        for (Mesh mesh : List.of(Shapes.box(30, 2, 9), Shapes.sphere(5, 30), Shapes.gyroid(4, 3))) {
            Values bare = Values.DEFAULTS.with(ScanSettings.CONTOURS, 0).with(ScanSettings.BEAM_OFFSET, 0.0);
            BuildPlan plan = plan(Part.of("part", Model.of(mesh)).withRecipe(bare));
            long planned = new LayerStream(plan, new Workers(1), Progress.NONE)
                    .measure()
                    .totals()
                    .hatches();
            assertEquals(planned, JobSize.lines(plan.parts(), plan.layering()), 0.02 * planned);
        }
    }

    @Test
    void findingsAreSummedUpByLayerRanges() {
        FindingLog log = new FindingLog();
        IntStream.of(2, 3, 3, 4, 9)
                .forEach(layer -> log.add(List.of(new Finding(Finding.Kind.GAP, 0, layer, 0, 0, "bridged a gap"))));
        assertEquals(
                "gear, layer 3: bridged a gap; 5 such places in layers 3-5, 10.",
                log.entries().get(0).describe(List.of("gear")));
    }

    private static List<Finding> findings(Mesh... shells) {
        BuildPlan plan = plan(Part.of("part", Model.of(Shapes.merged(shells))));
        return IntStream.range(0, plan.layerCount())
                .boxed()
                .flatMap(layer -> plan.layer(layer, Progress.NONE).findings().stream())
                .toList();
    }

    @Test
    void wallsAndPinsThinnerThanTheBeamAreReported() {
        Mesh body = Shapes.box(10, 10, 1);
        List<Finding> fin = findings(body, Shapes.box(9, 5, 0, 14, 5.08, 0.5));
        assertEquals(10, fin.size());
        assertTrue(fin.stream()
                .allMatch(finding -> finding.kind() == Finding.Kind.THIN_WALL
                        && finding.x() > 10
                        && Math.abs(finding.y() - 5.04) < 0.05));
        assertEquals(18, findings(body, Shapes.box(20, 20, 0, 20.08, 20.08, 1)).size());
        assertEquals(List.of(), findings(body, Shapes.box(9, 5, 0, 14, 5.12, 0.5)));
    }

    @Test
    void aLedgeBetweenTwoCutsIsReported() {
        Mesh body = Shapes.box(10, 10, 1);
        for (double z : new double[] {0, 0.49, 0.98}) {
            assertEquals(
                    Set.of(Finding.Kind.THIN_FEATURE),
                    findings(body, Shapes.box(9, 2, z, 15, 8, z + 0.02)).stream()
                            .map(Finding::kind)
                            .collect(Collectors.toSet()));
        }
        assertEquals(List.of(), findings(body, Shapes.box(9, 2, 0.51, 15, 8, 0.54)), "one cut meets it");
        assertEquals(List.of(), findings(body, Shapes.box(2, 2, 0.99, 8, 8, 2)), "overlapping shells");
    }

    @Test
    void soundCurvedPartsHaveNoFindings() {
        assertEquals(List.of(), findings(Shapes.sphere(5, 200)));
    }

    @Test
    void aHundredCopiesAreSlicedOnce() {
        Part[] copies = IntStream.range(0, 100)
                .mapToObj(i -> BLOCK.at(20 + i % 10 * 30, 20 + i / 10 * 30)
                        .withRecipe(Values.DEFAULTS.with(ScanSettings.POWER, 100.0 + i % 3)))
                .toArray(Part[]::new);
        BuildPlan plan = plan(copies).requireBuildable(Progress.NONE);
        new LayerStream(plan, new Workers(2), Progress.NONE)
                .forEach(layer -> layer.parts().size(), count -> assertEquals(100, count));
        assertEquals(
                plan.layerCount(),
                plan.parts().stream()
                        .map(PlacedPart::cuts)
                        .distinct()
                        .mapToInt(Solid.Cuts::slicesCut)
                        .sum());
    }
}
