package org.sinterbench.mesh.io;

import java.util.Optional;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/** A unit in which a mesh may be drawn. */
public enum LengthUnit {
    MICRON("um", "microns", 0.001),
    MILLIMETER("mm", "millimetres", 1),
    CENTIMETER("cm", "centimetres", 10),
    INCH("in", "inches", 25.4),
    FOOT("ft", "feet", 304.8),
    METER("m", "metres", 1000);

    /** A part whose longest side, in mm, is below these is more likely drawn in metres or in inches. */
    private static final double SMALL_FOR_METERS = 0.4;

    private static final double SMALL_FOR_INCHES = 8;

    private final String symbol;
    private final String plural;
    private final double millimeters;

    LengthUnit(String symbol, String plural, double millimeters) {
        this.symbol = symbol;
        this.plural = plural;
        this.millimeters = millimeters;
    }

    /** Takes a symbol or a name in any case, or throws {@link InputException}. */
    public static LengthUnit parse(String text) {
        for (LengthUnit unit : values()) {
            if (Stream.of(unit.symbol, unit.plural, unit.name()).anyMatch(text.strip()::equalsIgnoreCase)) {
                return unit;
            }
        }
        throw new InputException("The unit must be um, mm, cm, in, ft or m, not " + PlainText.excerpt(text) + ".");
    }

    /** The unit that a part of this size was probably drawn in, if that is not the millimetre. */
    public static Optional<LengthUnit> suspect(Bounds box) {
        double longest = Math.max(box.sizeX(), Math.max(box.sizeY(), box.sizeZ()));
        return longest == 0 || longest >= SMALL_FOR_INCHES
                ? Optional.empty()
                : Optional.of(longest < SMALL_FOR_METERS ? METER : INCH);
    }

    public String symbol() {
        return symbol;
    }

    /** The name in a sentence, such as "inches". */
    public String plural() {
        return plural;
    }

    public double millimeters() {
        return millimeters;
    }

    /** Says why this unit is suspected, in a clause that follows the part's name. */
    public String explain(Bounds box) {
        return "is only " + Numbers.significant(box.sizeX(), 3) + " x " + Numbers.significant(box.sizeY(), 3) + " x "
                + Numbers.significant(box.sizeZ(), 3) + " mm, so it may be drawn in " + plural;
    }

    /** Converts a mesh that is drawn in this unit. */
    public Mesh toMillimeters(Mesh mesh) {
        if (this == MILLIMETER) {
            return mesh;
        }
        float[] scaled = mesh.coordinates().clone();
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (float) (scaled[i] * millimeters);
        }
        return new Mesh(scaled, mesh.corners());
    }
}
