package org.sinterbench.ui.canvas;

import java.util.stream.IntStream;
import org.sinterbench.core.text.Numbers;

/** Round positions along an axis. */
final class Ticks {
    private static final int MAX_TICKS = 200;

    private Ticks() {}

    /** The least of 1, 2 or 5 times a power of ten that is at least {@code least}. */
    static double step(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double digit = least / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    static double[] between(double low, double high, double step) {
        double first = Math.ceil(low / step);
        return IntStream.range(0, MAX_TICKS)
                .mapToDouble(i -> (first + i) * step)
                .takeWhile(tick -> tick <= high)
                .toArray();
    }

    /** Writes a value with the decimals that a resolution calls for. */
    static String label(double value, double resolution) {
        return Numbers.format(value, (int) Math.max(0, Math.min(12, Math.ceil(-Math.log10(resolution) - 1e-9))));
    }
}
