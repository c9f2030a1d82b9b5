package org.sinterbench.formats;

import java.nio.file.Path;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.mesh.Bounds;

/**
 * What a scan file holds.
 *
 * @param openPolylines those of the polylines that bound nothing
 * @param openPolylineMarks the straight marks that those are made of
 * @param hatches the number of separate hatch vectors
 * @param bounds around all points, and from the first layer's height to the last one's, in mm
 * @param givesPower whether every mark comes with a speed and some with a power above zero
 * @param highestPower in W, and like the speed in mm/s 0 if the file gives none
 */
public record ScanSummary(
        int layers,
        long polylines,
        long openPolylines,
        long openPolylineMarks,
        long hatches,
        Bounds bounds,
        boolean givesPower,
        double highestPower,
        double highestSpeed) {
    /** How far, in mm, rounding may carry a mark past the plate's edge. */
    private static final double EDGE_TOLERANCE = 0.002;

    /** Reads a CLI or OVF file through once, keeping none of it. */
    public static ScanSummary of(Path file, Warnings warnings, Progress progress) {
        Census census = new Census();
        ScanFile.parse(file, census, warnings, progress);
        return census.summary();
    }

    /** Whether the file is saved slices: closed contours and nothing else, with no power. */
    public boolean isSlices() {
        return openPolylines == 0 && canBeHatched();
    }

    /**
     * Whether the file has closed contours, but no hatches and no power. It may have open lines too, such as supports.
     */
    public boolean canBeHatched() {
        return hatches == 0 && polylines > openPolylines && !givesPower;
    }

    /** Warns of what the file asks beyond a machine's limits. */
    public void warnOfLimits(Path file, MachineProfile machine, Warnings warnings) {
        warnIfAbove(file, highestPower, MachineProfile.MAX_POWER, machine, warnings);
        warnIfAbove(file, highestSpeed, MachineProfile.MAX_SPEED, machine, warnings);
        Bounds plate = machine.volume();
        if (bounds.maxZ() > plate.maxZ() + EDGE_TOLERANCE) {
            warnings.add(file + " is " + Numbers.format(bounds.maxZ(), 2) + " mm tall, and the machine builds up to "
                    + Numbers.format(plate.maxZ(), 2) + " mm.");
        }
        if (Math.min(bounds.minX(), bounds.minY()) < -EDGE_TOLERANCE
                || bounds.maxX() > plate.maxX() + EDGE_TOLERANCE
                || bounds.maxY() > plate.maxY() + EDGE_TOLERANCE) {
            warnings.add(file + " has marks off the machine's plate: they span X " + Numbers.format(bounds.minX(), 2)
                    + " to " + Numbers.format(bounds.maxX(), 2) + " and Y " + Numbers.format(bounds.minY(), 2) + " to "
                    + Numbers.format(bounds.maxY(), 2) + ".");
        }
    }

    private static void warnIfAbove(
            Path file, double asked, Parameter.Decimal limit, MachineProfile machine, Warnings warnings) {
        double most = machine.values().get(limit);
        if (asked > most) {
            warnings.add(file + " asks for " + limit.unit().after(Numbers.exact(asked)) + ", above the machine's "
                    + limit.unit().after(Numbers.exact(most)) + ".");
        }
    }
}
