package org.sinterbench.pocket.toolpath;

import org.sinterbench.pocket.geometry.Curve;

/**
 * One move of the cutter's tip. Z changes evenly along the curve, which has no length if the move is vertical.
 *
 * @param feed in mm/min
 */
public record Move(Kind kind, Curve curve, double startZ, double endZ, double feed) {
    /** What a move is for. */
    public enum Kind {
        RAPID,
        ENTRY,
        CUT
    }

    public double length() {
        return Math.hypot(curve.length(), endZ - startZ);
    }

    /** The time at full feed, with no allowance for acceleration. */
    public double seconds() {
        return 60 * length() / feed;
    }
}
