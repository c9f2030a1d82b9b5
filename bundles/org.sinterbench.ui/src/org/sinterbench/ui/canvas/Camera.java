package org.sinterbench.ui.canvas;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinterbench.mesh.Bounds;

/**
 * A parallel projection, so that one scale bar holds for the whole picture. Screen offsets are in points from the
 * centre, X right and Y up.
 *
 * @param target the world point at the centre
 * @param scale points to a mm
 */
record Camera(Vector3dc target, double azimuth, double elevation, double scale) {
    static final Camera INITIAL =
            new Camera(new Vector3d(), StandardView.ISOMETRIC.azimuth, StandardView.ISOMETRIC.elevation, 1);

    private static final double FILL = 0.84;
    private static final double MIN_SCALE = 1e-5;
    private static final double MAX_SCALE = 1e6;

    /** From the world to mm right, up and toward the viewer. */
    Matrix4d view() {
        return new Matrix4d()
                .rotateX(elevation - Math.PI / 2)
                .rotateZ(-azimuth)
                .translate(-target.x(), -target.y(), -target.z());
    }

    Vector3d toWorld(double right, double up) {
        return view().invertAffine().transformPosition(new Vector3d(right / scale, up / scale, 0));
    }

    /** The direction of sight. */
    Vector3d forward() {
        return view().invertAffine().transformDirection(new Vector3d(0, 0, -1));
    }

    Camera panned(double right, double up) {
        return new Camera(toWorld(-right, -up), azimuth, elevation, scale);
    }

    Camera zoomed(double right, double up, double factor) {
        double next = Math.max(MIN_SCALE, Math.min(MAX_SCALE, scale * factor));
        return new Camera(toWorld(right, up), azimuth, elevation, next).panned(right, up);
    }

    /** Turns so that the pivot stays where it is on screen. */
    Camera turned(Vector3dc pivot, double nextAzimuth, double nextElevation) {
        Vector3d seen = view().transformPosition(new Vector3d(pivot)).mul(scale);
        double limited = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, nextElevation));
        return new Camera(pivot, nextAzimuth, limited, scale).panned(seen.x, seen.y);
    }

    Camera fitted(Bounds box, int width, int height) {
        Bounds seen = Solid.placed(box, view());
        double mmPerPoint = Math.max(seen.sizeX() / Math.max(1, width), seen.sizeY() / Math.max(1, height));
        double next = mmPerPoint > 0 ? Math.min(MAX_SCALE, FILL / mmPerPoint) : scale;
        return new Camera(centre(box), azimuth, elevation, next);
    }

    /** A step on the way to a camera that looks in the same direction. */
    Camera toward(Camera goal, double fraction) {
        return new Camera(
                target.lerp(goal.target, fraction, new Vector3d()),
                azimuth,
                elevation,
                1 / ((1 - fraction) / scale + fraction / goal.scale));
    }

    static Vector3d centre(Bounds box) {
        return box.isEmpty() ? new Vector3d() : new Vector3d(box.centerX(), box.centerY(), box.centerZ());
    }
}
