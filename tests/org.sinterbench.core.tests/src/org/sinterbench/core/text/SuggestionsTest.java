package org.sinterbench.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {

    @Test
    void caseCountsForNothingInEitherName() {
        assertEquals("Did you mean STEEL?", Suggestions.forName("stel", List.of("copper", "STEEL")));
        assertEquals("Did you mean copper?", Suggestions.forName("COPER", List.of("copper", "STEEL")));
    }

    @Test
    void allAreListedIfNoneIsClose() {
        assertEquals("Choose from: copper, STEEL.", Suggestions.forName("bronze", List.of("copper", "STEEL")));
    }
}
