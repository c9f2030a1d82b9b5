package org.sinterbench.mesh.repair;

import java.util.HashMap;
import java.util.Map;
import org.sinterbench.core.array.IntList;

/** The surface round a hole: whether it curves on into the hole, and which way it faces at the border. */
final class Surround {
    /** Facets that meet at a greater angle than this, in radians, form a crease. */
    private static final double CREASE = Math.toRadians(25);
    /** Facets that meet at a smaller angle than this are in one plane. */
    private static final double LEVEL = Math.toRadians(0.01);
    /** A patch that meets its surround at a greater mean angle than this is a missing face, not a missing bulge. */
    private static final double STEEPEST = Math.toRadians(68);
    /** The least share of the border at which the surface must be gently curved. */
    private static final double CURVED_SHARE = 0.4;
    /** The factor by which a flat border's slope may differ from what the curvature beside it predicts. */
    private static final double MISFIT = 2.5;

    private static final int MOST_FACETS_AT_VERTEX = 64;

    private final Draft draft;
    private final Border border;
    /** The unit normal of each side's facet. */
    private final Vec[] near;
    /** The unit normal at that facet's far corner. */
    private final Vec[] far;

    Surround(Draft draft, Edges edges, Border border) {
        this.draft = draft;
        this.border = border;
        near = new Vec[border.sides.length];
        far = new Vec[near.length];
        for (int i = 0; i < near.length; i++) {
            near[i] = draft.normal(border.sides[i] / 3).unit();
            far[i] = normalAtStart(edges, Draft.previous(border.sides[i]), near[i]);
        }
    }

    /**
     * Whether a patch should bulge. A flat border does so only if it cuts through a dome: the lid of a box, a cylinder,
     * a cone or a filleted block stays flat.
     */
    boolean isCurved(IntList patch) {
        Map<Long, Vec> facing = new HashMap<>();
        for (int side = 0; side < patch.size(); side++) {
            Vec from = draft.point(patch.get(side));
            Vec normal = draft.point(patch.get(Draft.next(side)))
                    .minus(from)
                    .cross(draft.point(patch.get(Draft.previous(side))).minus(from));
            facing.put(Draft.key(patch.get(side), patch.get(Draft.next(side))), normal);
        }
        double curved = 0;
        double slope = 0;
        double curvature = 0;
        for (int i = 0; i < near.length; i++) {
            int following = (i + 1) % near.length;
            double length = border.points[i].distance(border.points[following]);
            double share = length / border.length;
            curved += near[i].angle(far[i]) > LEVEL ? share : 0;
            slope += share
                    * near[i].angle(
                            border.isFlat
                                    ? border.normal
                                    : facing.get(Draft.key(border.vertices[i], border.vertices[following])));
            double halfHeight = draft.normal(border.sides[i] / 3).length() / length / 2;
            curvature += share * (far[i].angle(border.normal) - near[i].angle(border.normal)) / halfHeight;
        }
        double fit = curvature * 2 * border.area / border.length / Math.sin(slope);
        return curved >= CURVED_SHARE && slope < STEEPEST && (!border.isFlat || fit > 1 / MISFIT && fit < MISFIT);
    }

    /** The unit normal at a border vertex. Facets lie to one side of it, so their trend is carried on to the border. */
    Vec normalAt(int index) {
        int before = (index + near.length - 1) % near.length;
        return near[index]
                .plus(near[before])
                .times(2)
                .minus(far[index])
                .minus(far[before])
                .unit();
    }

    /** The mean normal, weighted by angle, of the facets round a side's start that no crease parts from its own. */
    private Vec normalAtStart(Edges edges, int first, Vec own) {
        Vec sum = Vec.ZERO;
        int side = first;
        for (int count = 0; count < MOST_FACETS_AT_VERTEX; count++) {
            Vec normal = draft.normal(side / 3).unit();
            Vec here = draft.point(draft.from(side));
            if (normal.angle(own) < CREASE) {
                sum = sum.plus(normal.times(draft.point(draft.to(side))
                        .minus(here)
                        .angle(draft.point(draft.apex(side)).minus(here))));
            }
            side = edges.twin(Draft.previous(side));
            if (side < 0 || side == first) {
                break;
            }
        }
        return sum.unit();
    }
}
