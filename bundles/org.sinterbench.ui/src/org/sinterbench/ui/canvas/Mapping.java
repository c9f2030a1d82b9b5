package org.sinterbench.ui.canvas;

/** Maps the world, Y up, to the screen, Y down. The world point (left, top) is at the screen's origin. */
record Mapping(double left, double top, double scaleX, double scaleY) {
    double screenX(double x) {
        return (x - left) * scaleX;
    }

    double screenY(double y) {
        return (top - y) * scaleY;
    }

    double worldX(double x) {
        return left + x / scaleX;
    }

    double worldY(double y) {
        return top - y / scaleY;
    }

    Mapping panned(double dx, double dy) {
        return new Mapping(worldX(-dx), worldY(-dy), scaleX, scaleY);
    }

    /** Magnifies about a screen point. */
    Mapping zoomed(double x, double y, double factorX, double factorY) {
        return new Mapping(worldX(x), worldY(y), scaleX * factorX, scaleY * factorY).panned(x, y);
    }
}
