package org.sinterbench.job.plate;

import org.sinterbench.mesh.Bounds;

/** Compares boxes as seen from above. */
final class Footprints {
    /** How far, in mm, rounding may carry a part past an edge that it was drawn to touch. */
    static final double TOLERANCE = 1e-3;

    private Footprints() {}

    static boolean isInside(Bounds box, Bounds plate) {
        return box.minX() >= plate.minX() - TOLERANCE
                && box.maxX() <= plate.maxX() + TOLERANCE
                && box.minY() >= plate.minY() - TOLERANCE
                && box.maxY() <= plate.maxY() + TOLERANCE;
    }

    /** Whether the boxes are less than {@code gap} apart along both X and Y. */
    static boolean areCloser(Bounds a, Bounds b, double gap) {
        return a.minX() < b.maxX() + gap
                && b.minX() < a.maxX() + gap
                && a.minY() < b.maxY() + gap
                && b.minY() < a.maxY() + gap;
    }
}
