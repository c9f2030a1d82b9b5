package org.sinterbench.formats;

import java.nio.file.Path;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Bounds;

/**
 * What a scan file holds.
 *
 * @param openPolylines those of the polylines that bound nothing
 * @param hatches the number of hatch vectors
 * @param bounds around all points, and from the first layer's height to the last one's, in mm
 * @param givesPower whether every mark comes with a speed and some with a power above zero
 */
public record ScanSummary(
        int layers, long polylines, long openPolylines, long hatches, Bounds bounds, boolean givesPower) {
    /** Reads a CLI or OVF file through once, keeping none of it. */
    public static ScanSummary of(Path file, Warnings warnings, Progress progress) {
        Census census = new Census();
        ScanFile.parse(file, census, warnings, progress);
        return census.summary();
    }

    /** Whether the file is saved slices: closed contours, with no hatches and no power. */
    public boolean isSlices() {
        return hatches == 0 && polylines > openPolylines && !givesPower;
    }
}
