package org.sinterbench.mesh.warp;

import org.sinterbench.core.text.Numbers;

/**
 * The compensation along one axis.
 *
 * @param sag how far the edge farthest from the centre is lifted, in mm; negative lowers it
 * @param center where the bend is level, as a share of the part's size from its low side
 * @param exponent of the exponential shape
 */
public record Bend(Shape shape, double sag, double center, double exponent) {
    /** Moves nothing. */
    public static final Bend NONE = new Bend(Shape.RADIAL, 0, 0.5, 2);

    /** The profile of a bend. */
    public enum Shape {
        /** An arc of a circle. */
        RADIAL,
        /** A power of the distance from the centre. */
        EXPONENTIAL
    }

    Bend withSag(double newSag) {
        return new Bend(shape, newSag, center, exponent);
    }

    /** Says what the bend is, such as "concave radial 0.8 mm". */
    public String describe() {
        String profile = shape == Shape.RADIAL ? " radial " : " exponential (p = " + Numbers.format(exponent, 2) + ") ";
        return (sag > 0 ? "convex" : "concave") + profile + Numbers.format(Math.abs(sag), 3) + " mm"
                + (center == NONE.center ? "" : " about " + Numbers.format(center, 3));
    }
}
