package org.sinterbench.pocket.geometry;

/** How an offset goes round a corner that points at it. */
public enum Join {
    /** By an arc about the corner, as a cutter does. */
    ROUND,
    /** By extending both sides along their tangents, and cutting the tip off at five times the distance. */
    SHARP
}
