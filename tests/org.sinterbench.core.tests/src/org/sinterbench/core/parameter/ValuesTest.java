package org.sinterbench.core.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;

class ValuesTest {
    private static final Parameter.Decimal HATCH =
            new Parameter.Decimal("hatch", "Hatch spacing", Unit.MM, 0.01, 5, 0.1, "");
    private static final Parameter.Whole COUNT = new Parameter.Whole("count", "Count", Unit.NONE, 0, 5000, 1, "");
    private static final Parameter.Choice<RoundingMode> MODE = Parameter.Choice.of("mode", "Mode", RoundingMode.UP, "");
    private static final List<Parameter<?>> ALL = List.of(HATCH, COUNT, MODE);

    @Test
    void typedTextBecomesACanonicalValue() {
        Values values = Values.DEFAULTS.assign("Hatch=0,050 mm", ALL).assign("mode=HALF-even", ALL);
        assertEquals(Values.DEFAULTS.with(HATCH, 0.05).with(MODE, RoundingMode.HALF_EVEN), values);
        assertEquals(
                Map.of("count", "1", "hatch", "0.05", "mode", "half-even"),
                values.explicit(ALL).texts());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hatch=1e-9|from 0.01 to 5 mm",
                "hatch=NaN|Hatch spacing must be",
                "hach=1|Did you mean hatch?",
                "count=1.5|a whole number",
                "count=1,000|a whole number",
                "mode=x|one of up, down",
                "hatch|KEY=VALUE"
            })
    void aBadValueIsExplained(String assignment, String expected) {
        String message = assertThrows(InputException.class, () -> Values.DEFAULTS.assign(assignment, ALL))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }
}
