package org.sinterbench.job.plan;

import org.sinterbench.job.Part;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.LayerPlanner;

/** A part that is ready to be cut. Copies share their cuts, and parts with equal recipes their planner. */
record PlacedPart(Part part, Mesh mesh, Solid.Cuts cuts, LayerPlanner planner) {
    /** The box around what is built, in the plate's frame. */
    Bounds bounds() {
        return mesh.bounds().moved(part.x(), part.y(), 0);
    }
}
