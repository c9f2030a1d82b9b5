package org.sinterbench.core.parameter;

/** The unit that a number is entered and shown in. */
public enum Unit {
    NONE(""),
    MM("mm"),
    SQUARE_MM("mm\u00B2"),
    DEGREES("\u00B0"),
    PERCENT("%"),
    WATTS("W"),
    SECONDS("s"),
    MICROSECONDS("\u00B5s"),
    MM_PER_SECOND("mm/s"),
    MM_PER_MINUTE("mm/min"),
    MM_PER_SECOND_SQUARED("mm/s\u00B2"),
    SQUARE_MM_PER_SECOND("mm\u00B2/s"),
    DEGREES_PER_SECOND("\u00B0/s"),
    DEGREES_PER_SECOND_SQUARED("\u00B0/s\u00B2"),
    RPM("rpm"),
    BAUD("baud");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Puts the symbol after a number: "5 mm", "45" and a degree sign. */
    public String after(String number) {
        return this == NONE || this == DEGREES ? number + symbol : number + " " + symbol;
    }
}
