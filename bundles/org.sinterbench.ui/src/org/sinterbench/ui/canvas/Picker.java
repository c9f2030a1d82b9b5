package org.sinterbench.ui.canvas;

import java.util.Optional;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinterbench.mesh.Bounds;

/** Finds the nearest triangle on a line of sight. It tries every triangle of each solid whose box the line meets. */
final class Picker {
    private static final double PARALLEL = 1e-18;

    private Picker() {}

    /** Considers solids that have an id, and if {@code anyOpaque} also the opaque ones that have none. */
    static Optional<Pick> pick(Scene3D scene, Vector3dc through, Vector3dc direction, boolean anyOpaque) {
        double behind = scene.extent.diagonal() + through.distance(Camera.centre(scene.extent));
        Vector3d origin = new Vector3d(through).fma(-behind, direction);
        Pick pick = null;
        double nearest = Double.POSITIVE_INFINITY;
        for (Solid solid : scene.solids) {
            Matrix4d inverse = solid.matrix.invertAffine(new Matrix4d());
            Vector3d from = inverse.transformPosition(new Vector3d(origin));
            Vector3d along = inverse.transformDirection(new Vector3d(direction));
            if (solid.id == null && !(anyOpaque && solid.opacity == 1) || !meets(solid.mesh.bounds(), from, along)) {
                continue;
            }
            float[] xyz = solid.mesh.coordinates();
            int[] corners = solid.mesh.corners();
            for (int corner = 0; corner < corners.length; corner += 3) {
                int a = 3 * corners[corner];
                int b = 3 * corners[corner + 1];
                int c = 3 * corners[corner + 2];
                double t = Intersectiond.intersectRayTriangle(
                        from.x,
                        from.y,
                        from.z,
                        along.x,
                        along.y,
                        along.z,
                        xyz[a],
                        xyz[a + 1],
                        xyz[a + 2],
                        xyz[b],
                        xyz[b + 1],
                        xyz[b + 2],
                        xyz[c],
                        xyz[c + 1],
                        xyz[c + 2],
                        PARALLEL);
                if (t >= 0 && t < nearest && !(solid.clipped && origin.z + t * direction.z() > scene.sectionZ)) {
                    nearest = t;
                    pick = new Pick(solid.id, corner / 3, new Vector3d(origin).fma(t, direction));
                }
            }
        }
        return Optional.ofNullable(pick);
    }

    private static boolean meets(Bounds box, Vector3d from, Vector3d along) {
        double slack = 1e-6 * box.diagonal();
        return Intersectiond.intersectRayAab(
                from,
                along,
                new Vector3d(box.minX(), box.minY(), box.minZ()).sub(slack, slack, slack),
                new Vector3d(box.maxX(), box.maxY(), box.maxZ()).add(slack, slack, slack),
                new Vector2d());
    }
}
