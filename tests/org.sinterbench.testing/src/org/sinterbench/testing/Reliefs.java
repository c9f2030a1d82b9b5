package org.sinterbench.testing;

/** Heights as functions of x and y, in mm. */
public final class Reliefs {
    private Reliefs() {}

    /** A smooth mould over 100 x 120 mm: a crowned face with a filleted cavity, a boss in it, and a curved rib. */
    public static double mould(double x, double y) {
        double crown = 20 - (square(x - 50) + square(y - 60)) / 1500;
        double fromCavity = StrictMath.pow(square(square((x - 50) / 32)) + square(square((y - 50) / 36)), 0.25);
        double cavity = 5 * (1 - StrictMath.tanh(7 * (fromCavity - 1)));
        double boss = 7 * StrictMath.exp(-(square(x - 42) + square(y - 46)) / 130);
        double rib = 3 * StrictMath.exp(-square(y - 104 - 4 * StrictMath.sin(x / 16)) / 40);
        return crown - cavity + boss + rib;
    }

    private static double square(double value) {
        return value * value;
    }
}
