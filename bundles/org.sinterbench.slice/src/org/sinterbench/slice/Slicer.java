package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.mesh.Mesh;

/**
 * Cuts a mesh into layers, on demand and in any order. Thread-safe. Memory grows with facets plus layers.
 *
 * <p>A vertex or face exactly on a cutting plane counts as below it. Overlapping shells are united. The mesh need not
 * be sound: open outlines are closed and reported as {@link Gap}s.
 */
public final class Slicer {
    /** Outline vertices this close to a straight edge are dropped: far below any beam's width, in mm. */
    static final double TOLERANCE = 0.001;

    /** Half the widest seam that is closed between shells that touch, in mm: about 2 microns, and exact on the grid. */
    private static final double HALF_SEAM = 1.0 / 512;

    private final Layering layering;
    private final FacetIndex index;

    /** Indexes a mesh that stands on or above the plate; whatever lies outside the layers is not cut. */
    public Slicer(Mesh mesh, Layering layering) {

        this.layering = layering;
        index = new FacetIndex(mesh, layering);
    }

    public Layering layering() {
        return layering;
    }

    /** Cuts one layer. Any number outside the layering gives {@link Slice#EMPTY}. */
    public Slice slice(int layer) {
        if (layer < 0 || layer >= layering.count()) {
            return Slice.EMPTY;
        }
        Section section = new Section(index, layer, layering.cutZ(layer));
        List<double[]> loops = new ArrayList<>(section.loops());
        List<Gap> gaps = new ArrayList<>();
        if (!section.openChains().isEmpty()) {
            ChainCloser.close(section.openChains(), loops, gaps);
        }
        List<double[]> simplified = new ArrayList<>(loops.size());
        for (double[] loop : loops) {
            simplified.add(Loops.simplified(loop, TOLERANCE));
        }
        Region region = united(simplified);
        if (region.loopCount() != loops.size()) {
            reportSheets(loops, region, gaps);
        }
        return new Slice(region, gaps);
    }

    private static Region united(List<double[]> loops) {
        Overlay.Result union = Overlay.of(loops, FillRule.NON_ZERO);
        if (!union.loopsTouch()) {
            return Region.of(union);
        }
        if (union.windsBothWays()) {
            union = Overlay.of(InsideOutLoops.righted(loops), FillRule.NON_ZERO);
        }
        // Rounding leaves hairline seams between touching shells, which the beam offset would open into slots.
        return Region.of(union).inset(-HALF_SEAM).inset(HALF_SEAM);
    }

    /** Reports the closed outlines that have no thickness, unless they are walls between shells within the material. */
    private static void reportSheets(List<double[]> loops, Region region, List<Gap> gaps) {
        for (double[] loop : loops) {
            if (Math.abs(Loops.signedArea(loop)) < TOLERANCE / 2 * Loops.openLength(loop)
                    && !region.contains((loop[0] + loop[2]) / 2, (loop[1] + loop[3]) / 2)) {
                ChainCloser.reportLeftover(loop, gaps);
            }
        }
    }
}
