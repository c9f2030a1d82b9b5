package org.sinterbench.ui.canvas;

/** A direction to look from. On a 3D canvas the keys 1 to 7 choose them in this order. */
public enum StandardView {
    ISOMETRIC(30, 30),
    TOP(0, 90),
    FRONT(0, 0),
    RIGHT(90, 0),
    BACK(180, 0),
    LEFT(-90, 0),
    BOTTOM(0, -90);

    final double azimuth;
    final double elevation;

    StandardView(double azimuthDegrees, double elevationDegrees) {
        azimuth = Math.toRadians(azimuthDegrees);
        elevation = Math.toRadians(elevationDegrees);
    }
}
