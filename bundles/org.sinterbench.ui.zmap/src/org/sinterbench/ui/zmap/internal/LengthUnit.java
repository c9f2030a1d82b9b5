package org.sinterbench.ui.zmap.internal;

import java.util.Arrays;
import org.sinterbench.core.text.Numbers;

/** The unit that errors are shown in, so that those of a microscope's scan are no row of zeros. Largest first. */
enum LengthUnit {
    MILLIMETRE("mm", 1),
    MICROMETRE("\u00B5m", 1e3),
    NANOMETRE("nm", 1e6),
    PICOMETRE("pm", 1e9);

    /** A smaller number takes the next unit. */
    private static final double LEAST_NUMBER = 0.01;

    final String symbol;
    final double perMm;

    LengthUnit(String symbol, double perMm) {
        this.symbol = symbol;
        this.perMm = perMm;
    }

    /** The unit for lengths of about this many mm. */
    static LengthUnit suiting(double mm) {
        return Arrays.stream(values())
                .filter(unit -> mm * unit.perMm >= LEAST_NUMBER)
                .findFirst()
                .orElse(PICOMETRE);
    }

    /** Writes a length to three digits. */
    String format(double mm) {
        return Numbers.significant(mm * perMm, 3) + " " + symbol;
    }
}
