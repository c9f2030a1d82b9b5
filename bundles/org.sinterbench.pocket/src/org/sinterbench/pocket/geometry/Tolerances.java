package org.sinterbench.pocket.geometry;

/** Lengths, in mm, that the steps of an offset share. */
final class Tolerances {
    /** The noise of coordinates of ordinary size. */
    static final double ROUNDING = 1e-12;

    /** Vertices this near were computed as the same one. */
    static final double SAME_VERTEX = 1e-8;

    private Tolerances() {}
}
