package org.sinterbench.slice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sinterbench.core.InputException;

class LayeringTest {
    private static String refusal(Executable action) {
        return assertThrows(InputException.class, action).getMessage();
    }

    @Test
    void layersAreCutInTheMiddleAndLabelledByTheirTop() {
        Layering layering = Layering.byThickness(50, 0.05, 0.03, 0.005);
        assertEquals(1000, layering.count());
        assertEquals(0.025, layering.cutZ(0));
        assertEquals(50, layering.topZ(999), 1e-12);
        assertEquals(200, Layering.byThickness(10.01, 0.05, 0, 0).count());
        assertEquals(201, Layering.byThickness(10.03, 0.05, 0, 0).count());
    }

    @Test
    void aRefusedThicknessComesWithTheNearestValidOnes() {
        assertEquals(
                "A layer of 0.052 mm is not a multiple of the Z step, 0.005 mm. Use 0.05 mm or 0.055 mm.",
                refusal(() -> Layering.byThickness(10, 0.052, 0.03, 0.005)));
        assertEquals(
                "A layer of 0.02 mm is thinner than the powder's grain size, 0.032 mm. Use 0.035 mm.",
                refusal(() -> Layering.byThickness(10, 0.02, 0.032, 0.005)));
        assertTrue(refusal(() -> Layering.byThickness(10, 1e-12, 0, 0)).contains("the limit is 200,000"));
    }

    @Test
    void everySuggestedCountIsAccepted() {
        assertEquals(new Layering(0.05, 200), Layering.byCount(10.000001, 200, 0.03, 0.005));
        Random random = new Random(1);
        int suggestions = 0;
        for (int i = 0; i < 2000; i++) {
            double height = random.nextDouble(0.5, 300);
            try {
                Layering layering = Layering.byCount(height, 1 + random.nextInt(3000), 0.03, 0.005);
                assertEquals(layering, Layering.byThickness(height, layering.thickness(), 0.03, 0.005));
            } catch (InputException e) {
                Matcher suggested = Pattern.compile("([\\d,]+) layers? \\(").matcher(e.getMessage());
                while (suggested.find()) {
                    int count = Integer.parseInt(suggested.group(1).replace(",", ""));
                    assertEquals(
                            count, Layering.byCount(height, count, 0.03, 0.005).count());
                    suggestions++;
                }
            }
        }
        assertTrue(suggestions > 1000);
    }
}
