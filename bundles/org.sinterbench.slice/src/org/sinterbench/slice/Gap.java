package org.sinterbench.slice;

import org.sinterbench.core.text.Numbers;

/** A place where a layer's outline was not closed, with the length of the bridge or leftover. All in mm. */
public record Gap(Kind kind, double x, double y, double length) {
    /** What became of the open outline. */
    public enum Kind {
        /** Two ends were joined by a straight line. */
        BRIDGED,
        /** A piece of outline encloses nothing and was left out. */
        LEFTOVER
    }

    /** Says what happened, such as "bridged a gap of 0.4 mm at (12, 3.5)". */
    public String describe() {
        return (kind == Kind.BRIDGED ? "bridged a gap of " : "left out an open outline of ")
                + Numbers.significant(length, 3) + " mm at (" + Numbers.format(x, 3) + ", " + Numbers.format(y, 3)
                + ")";
    }
}
