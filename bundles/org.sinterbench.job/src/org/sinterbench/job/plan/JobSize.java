package org.sinterbench.job.plan;

import java.util.List;
import java.util.Optional;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Layering;

/** Estimates the hatch lines of a job without slicing it, so that one that is far too large is refused at once. */
final class JobSize {

    /** They take 16 GB as a binary CLI file, and four days in jump and mark delays alone. */
    private static final long MAX_LINES = 1_000_000_000;

    private JobSize() {}

    /**
     * Counts straight lines across the parts. By Cauchy's formula, an outline of length P holds P / (pi * spacing) of
     * them, averaged over their directions and whatever its holes.
     */
    static double lines(List<PlacedPart> parts, Layering layering) {
        double lines = 0;
        for (PlacedPart placed : parts) {
            double outlineLength = placed.solid().wallArea() / layering.thickness();
            lines += outlineLength / (Math.PI * placed.part().recipe().get(ScanSettings.HATCH));
        }
        return lines;
    }

    /** Tells the user if the job is beyond the limit. */
    static Optional<String> excess(List<PlacedPart> parts, Layering layering) {
        double lines = lines(parts, layering);
        return lines <= MAX_LINES
                ? Optional.empty()
                : Optional.of("The job would have about "
                        + Numbers.grouped((long) Numbers.parse(Numbers.significant(lines, 3)))
                        + " hatch lines; the limit is "
                        + Numbers.grouped(MAX_LINES) + ". Use a wider hatch spacing or thicker layers.");
    }

    /** The length of a mesh's level outlines, integrated over its height, in square mm. */
    static double wallArea(Mesh mesh) {
        float[] xyz = mesh.coordinates();
        int[] corners = mesh.corners();
        double twiceArea = 0;
        for (int at = 0; at < corners.length; at += 3) {
            int a = 3 * corners[at];
            int b = 3 * corners[at + 1];
            int c = 3 * corners[at + 2];
            double uz = xyz[b + 2] - xyz[a + 2];
            double vz = xyz[c + 2] - xyz[a + 2];
            double normalX = (xyz[b + 1] - xyz[a + 1]) * vz - (xyz[c + 1] - xyz[a + 1]) * uz;
            double normalY = (xyz[c] - xyz[a]) * uz - (xyz[b] - xyz[a]) * vz;
            twiceArea += Math.sqrt(normalX * normalX + normalY * normalY);
        }
        return twiceArea / 2;
    }
}
