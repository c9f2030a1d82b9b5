package org.sinterbench.job.plan;

/**
 * A place, in mm on the plate, where a layer differs from the part as drawn.
 *
 * @param text what happened, as a clause such as "bridged a gap of 0.4 mm at (12, 3.5)"
 */
public record Finding(Kind kind, int part, int layer, double x, double y, String text) {
    /** Why the layer differs. */
    public enum Kind {
        /** The outline was not closed. */
        GAP,
        /** The beam offset leaves nothing of a wall. */
        THIN_WALL,
        /** A feature lies between two cutting planes. */
        THIN_FEATURE
    }
}
