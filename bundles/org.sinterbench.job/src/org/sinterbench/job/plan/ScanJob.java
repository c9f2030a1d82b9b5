package org.sinterbench.job.plan;

import java.util.List;
import org.sinterbench.core.Progress;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.slice.Region;

/** Layers of marks, planned from a project or read from a file. Implementations are thread-safe. */
public interface ScanJob {
    /** The names that {@link PartScan#part} indexes. */
    List<String> partNames();

    /** A box around all marks, in mm. */
    Bounds bounds();

    MachineProfile machine();

    int layerCount();

    /** The height of a layer's top, in mm. Layers are numbered from 0 and do not descend. */
    double topZ(int layer);

    /** Plans or reads one layer. */
    ScanLayer layer(int index, Progress progress);

    /** Gives the area that each part has in a layer, in the plate's frame. Parts with none may be left out. */
    List<Region> outlines(int layer);
}
