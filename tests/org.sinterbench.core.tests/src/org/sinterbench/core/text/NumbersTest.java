package org.sinterbench.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void parsingAgreesWithTheJdkToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            String text = i % 2 == 0
                    ? Double.toString(value)
                    : String.format(Locale.ROOT, "%." + random.nextInt(12) + "e", value);
            assertEquals(Double.parseDouble(text), Numbers.parse(text), text);
            assertEquals(Double.parseDouble(text), Numbers.parse(text.replace('.', ',')), text);
            assertEquals(value, Numbers.parse(Numbers.exact(value)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "1e", "1e+", "1.2.3", "1,2,3", "NaN", "Infinity", "1e999", "0x10", "1f", "1 2"})
    void otherTextIsNotANumber(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }

    @Test
    void formattingAgreesWithBigDecimal() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(10) - 5);
            int decimals = random.nextInt(7);
            assertEquals(
                    new BigDecimal(value)
                            .setScale(decimals, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString(),
                    Numbers.format(value, decimals));
        }
    }

    @Test
    void figuresReadWell() {
        assertEquals("-123,456", Numbers.grouped(-123_456));
        assertEquals("1,000 holes", Numbers.counted(1000, "hole"));
        assertEquals("2 h 0 min", Numbers.duration(7199));
        assertEquals("1 min 0 s", Numbers.duration(59.7));
    }
}
