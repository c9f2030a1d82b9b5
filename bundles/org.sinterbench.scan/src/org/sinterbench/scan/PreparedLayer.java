package org.sinterbench.scan;

import java.util.List;
import org.sinterbench.slice.Region;

/**
 * The part of a layer's plan that does not depend on where the part stands, so that copies can share it.
 *
 * @param outline the slice itself
 * @param contours the regions whose loops are traced, from the outermost in
 * @param core what is hatched with the common power and speed
 * @param upSkin what is hatched as up-skin
 * @param downSkin what is hatched as down-skin
 * @param thinWalls what the beam offset leaves nothing of
 */
public record PreparedLayer(
        Region outline, List<Region> contours, Region core, Region upSkin, Region downSkin, List<ThinWall> thinWalls) {
    public PreparedLayer {
        contours = List.copyOf(contours);
        thinWalls = List.copyOf(thinWalls);
    }
}
