package org.sinterbench.slice;

import java.util.List;

/**
 * One layer of a mesh.
 *
 * @param region the material
 * @param gaps where the outline was not closed; empty for a sound mesh
 */
public record Slice(Region region, List<Gap> gaps) {
    /** A layer that misses the mesh. */
    public static final Slice EMPTY = new Slice(Region.EMPTY, List.of());

    public Slice {
        gaps = List.copyOf(gaps);
    }
}
