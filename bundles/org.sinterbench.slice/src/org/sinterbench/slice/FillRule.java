package org.sinterbench.slice;

/** Which winding numbers count as material. */
enum FillRule {
    ODD,
    NON_ZERO,
    POSITIVE,
    TWICE;

    boolean fills(int winding) {
        return switch (this) {
            case ODD -> (winding & 1) != 0;
            case NON_ZERO -> winding != 0;
            case POSITIVE -> winding > 0;
            case TWICE -> winding > 1;
        };
    }
}
