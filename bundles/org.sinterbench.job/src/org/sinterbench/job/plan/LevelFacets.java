package org.sinterbench.job.plan;

import java.util.Optional;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.Clipper;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;

/**
 * Finds features that are thinner than a layer and fall between two cutting planes. A facet that faces up and crosses
 * no plane has material under it, which the layer below must show; one that faces down, the layer above.
 */
final class LevelFacets {
    /** The cosine of the steepest slope that counts as level. */
    private static final double LEVEL = 0.85;

    /** Less than this area, in square mm, is the rounding of an edge. */
    private static final double LEAST_AREA = 0.02;

    /** For more points than this, an index of the outline pays. */
    private static final int FEW_POINTS = 8;

    /** For each layer, the x, y and area of the facets that it must cover.  */
    private final FloatList[] facets;

    /** Material that no layer has, with a point of it. */
    record Loss(double x, double y, double area) {}

    LevelFacets(Mesh mesh, Layering layering) {
        facets = new FloatList[layering.count()];
        float[] xyz = mesh.coordinates();
        int[] corners = mesh.corners();
        int[] planesBelow = new int[mesh.vertexCount()];
        for (int vertex = 0; vertex < planesBelow.length; vertex++) {
            planesBelow[vertex] =
                    (int) Math.min(facets.length, Math.ceil(xyz[3 * vertex + 2] / layering.thickness() - 0.5));
        }
        for (int at = 0; at < corners.length; at += 3) {
            int slab = planesBelow[corners[at]];
            if (slab == planesBelow[corners[at + 1]] && slab == planesBelow[corners[at + 2]]) {
                file(xyz, 3 * corners[at], 3 * corners[at + 1], 3 * corners[at + 2], slab);
            }
        }
    }

    private void file(float[] xyz, int a, int b, int c, int slab) {
        double ux = xyz[b] - xyz[a];
        double uy = xyz[b + 1] - xyz[a + 1];
        double uz = xyz[b + 2] - xyz[a + 2];
        double vx = xyz[c] - xyz[a];
        double vy = xyz[c + 1] - xyz[a + 1];
        double vz = xyz[c + 2] - xyz[a + 2];
        double nx = uy * vz - uz * vy;
        double ny = uz * vx - ux * vz;
        double nz = ux * vy - uy * vx;
        if (nz * nz > LEVEL * LEVEL * (nx * nx + ny * ny + nz * nz)) {
            int wanted = nz > 0 ? slab - 1 : slab;
            int layer = Math.max(0, Math.min(facets.length - 1, wanted));
            facets[layer] = facets[layer] == null ? new FloatList() : facets[layer];
            facets[layer].add(
                    (xyz[a] + xyz[b] + xyz[c]) / 3,
                    (xyz[a + 1] + xyz[b + 1] + xyz[c + 1]) / 3,
                    (float) Math.abs(nz) / 2);
        }
    }

    /** Checks a layer's outline against the facets next to its plane. */
    Optional<Loss> lossAt(int layer, Region outline) {
        FloatList near = facets[layer];
        if (near == null) {
            return Optional.empty();
        }
        Clipper index = near.size() > 3 * FEW_POINTS ? new Clipper(outline) : null;
        double area = 0;
        int largest = -1;
        for (int at = 0; at < near.size(); at += 3) {
            if (!(index == null
                    ? outline.contains(near.get(at), near.get(at + 1))
                    : index.contains(near.get(at), near.get(at + 1)))) {
                area += near.get(at + 2);
                largest = largest < 0 || near.get(at + 2) > near.get(largest + 2) ? at : largest;
            }
        }
        return area < LEAST_AREA
                ? Optional.empty()
                : Optional.of(new Loss(near.get(largest), near.get(largest + 1), area));
    }
}
