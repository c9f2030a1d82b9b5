package org.sinterbench.pocket.drawing;

import org.sinterbench.core.Warnings;

/** The length that 1 stands for in a drawing. */
public enum DrawingUnit {
    /** What the file's $INSUNITS says, or mm if it says nothing. */
    AUTO(1),
    MM(1),
    CM(10),
    M(1000),
    INCH(25.4),
    FOOT(304.8),
    MIL(0.0254),
    MICRON(0.001);

    /** By the value of $INSUNITS. Zero marks no unit, and the astronomical ones. */
    private static final double[] DECLARED_MM = {
        0,
        25.4,
        304.8,
        1_609_344,
        1,
        10,
        1000,
        1e6,
        25.4e-6,
        0.0254,
        914.4,
        1e-7,
        1e-6,
        0.001,
        100,
        1e4,
        1e5,
        0,
        0,
        0,
        0,
        1_200_000.0 / 3937
    };

    private final double millimetres;

    DrawingUnit(double millimetres) {
        this.millimetres = millimetres;
    }

    double millimetres(int unitCode, Warnings warnings) {
        if (this == AUTO && unitCode >= 0 && unitCode < DECLARED_MM.length && DECLARED_MM[unitCode] > 0) {
            return DECLARED_MM[unitCode];
        }
        if (this == AUTO) {
            warnings.add("The drawing names no unit, so it is read in mm. Set the units if that is wrong.");
        }
        return millimetres;
    }
}
