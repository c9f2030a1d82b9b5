package org.sinterbench.pocket.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.testing.Corpus;

class CorpusDrawingTest {
    @TestFactory
    Stream<DynamicTest> loopsAndAreasAgreeWithOtherTools() {
        return Corpus.each("dxf", entry -> true, entry -> {
            Drawing drawing = Drawing.read(entry.file(), new Warnings(), Progress.NONE);
            Outline outline = drawing.outline(Values.DEFAULTS, drawing.layersOff(), new Warnings(), Progress.NONE);
            assertEquals(entry.number("closed_loops"), outline.closedLoops(), entry.name() + " loops");
            assertEquals(entry.number("open_chains"), outline.openChains().size(), entry.name() + " open chains");
            if (entry.has("offset_area")) {
                Region region = outline.region();
                assertEquals(1, region.area() / entry.number("region_area"), 1e-3, entry.name());
                double area = region.offset(-entry.number("offset_distance"), Join.ROUND, Progress.NONE)
                        .area();
                assertEquals(1, area / entry.number("offset_area"), 1e-3, entry.name());
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> everyDrawingOffsetsBothWaysAtManyDistances() {
        return Corpus.each("dxf", entry -> entry.number("closed_loops") > 0, entry -> {
            Drawing drawing = Drawing.read(entry.file(), new Warnings(), Progress.NONE);
            Region region = drawing.outline(Values.DEFAULTS, Set.of(), new Warnings(), Progress.NONE)
                    .region();
            double last = 0;
            for (double distance : new double[] {-12.7, -5, -3.175, -1, -0.1, -0.001, 0.001, 0.1, 1, 3.175, 5, 50}) {
                double round =
                        region.offset(distance, Join.ROUND, Progress.NONE).area();
                double sharp =
                        region.offset(distance, Join.SHARP, Progress.NONE).area();
                assertTrue(round > last || round == 0 && last == 0, entry.name() + " at " + distance);
                assertTrue(Math.signum(distance) * (sharp - round) > -1e-3, entry.name() + " sharp at " + distance);
                last = round;
            }
        });
    }
}
