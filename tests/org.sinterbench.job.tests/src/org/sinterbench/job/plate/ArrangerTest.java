package org.sinterbench.job.plate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.testing.Shapes;

class ArrangerTest {
    private static Part box(double x, double y) {
        return Part.of("box", Model.of(Shapes.box(x, y, 1)));
    }

    private static void assertApartAndOnThePlate(Project project) {
        List<Envelope> boxes = project.parts().stream()
                .map(Part::bounds)
                .map(box -> new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()))
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            assertTrue(
                    new Envelope(-1e-3, 340.001, -1e-3, 340.001).contains(boxes.get(i)),
                    boxes.get(i).toString());
            for (int j = 0; j < i; j++) {
                assertTrue(boxes.get(i).distance(boxes.get(j)) > 0.999, i + " and " + j);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void randomPartsAreKeptApartAndAddingMovesNone(long seed) {
        Random random = new Random(seed);
        Supplier<Part> part = () -> box(3 + random.nextInt(50), 3 + random.nextInt(50));
        Project arranged = Arranger.arrange(
                Project.EMPTY.adding(Stream.generate(part).limit(30).toList()));
        Project fuller = Arranger.add(arranged, Stream.generate(part).limit(15).toList());
        assertApartAndOnThePlate(fuller);
        assertEquals(arranged.parts(), fuller.parts().subList(0, 30));
        assertEquals(45, fuller.parts().stream().map(Part::name).distinct().count());
    }

    @Test
    void aHundredCopiesFillThePlate() {
        assertApartAndOnThePlate(Arranger.arrange(Project.EMPTY.adding(Collections.nCopies(100, box(33, 33)))));
    }

    @Test
    void aLongPartIsTurnedOntoTheDiagonal() {
        assertApartAndOnThePlate(Arranger.arrange(Project.EMPTY.adding(List.of(box(420, 10)))));
    }

    @Test
    void couponsCoverEveryCombination() {
        List<Part> coupons = ParameterStudy.coupons(Values.DEFAULTS, Values.DEFAULTS, MachineProfile.DEFAULT);
        assertApartAndOnThePlate(Project.EMPTY.adding(coupons));
        assertEquals(5 * 5 * 3, coupons.stream().map(Part::recipe).distinct().count());
        assertEquals("P125 V600 H0.08", coupons.get(1).name());
        assertThrows(
                InputException.class,
                () -> ParameterStudy.coupons(
                        Values.DEFAULTS.with(ParameterStudy.SIDE, 60.0), Values.DEFAULTS, MachineProfile.DEFAULT));
    }
}
