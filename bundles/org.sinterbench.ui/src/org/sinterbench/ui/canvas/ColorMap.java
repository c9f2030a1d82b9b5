package org.sinterbench.ui.canvas;

/** Turns a fraction from 0 to 1 into a colour. */
public enum ColorMap {
    /** Violet through teal to yellow, rising in lightness. */
    SEQUENTIAL(0x5A3C9A, 0x3B62A8, 0x21918C, 0x5EC962, 0xEBD520),
    /** Blue through light grey to red, for signed values. */
    DIVERGING(0x2166AC, 0x74AED4, 0xE4E4E4, 0xEE9468, 0xB2182B),
    /** Near black through red to pale yellow. */
    HEAT(0x160B39, 0x6A176E, 0xBC3754, 0xF98E09, 0xFCF4A0);

    private final int[] stops;

    ColorMap(int... stops) {
        this.stops = stops;
    }

    /** Fractions beyond the ends take the end colours. */
    public int at(double fraction) {
        double position = (fraction > 0 ? Math.min(1, fraction) : 0) * (stops.length - 1);
        int below = Math.min((int) position, stops.length - 2);
        return Palette.blend(stops[below], stops[below + 1], (int) (256 * (position - below)));
    }

    /** Spreads the map from {@code low} to {@code high}. */
    public ColorScale over(double low, double high) {
        return new ColorScale(this, low, high);
    }

    int[] stops() {
        return stops;
    }
}
