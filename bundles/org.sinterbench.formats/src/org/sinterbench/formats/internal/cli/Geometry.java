package org.sinterbench.formats.internal.cli;

import org.sinterbench.formats.internal.CheckedLayers;
import org.sinterbench.scan.ScanBlock;

/** Turns the records of either encoding into layers and blocks. */
final class Geometry {
    private final Header header;
    private final CheckedLayers layers;
    private double power = Double.NaN;
    private double speed = Double.NaN;

    Geometry(Header header, CheckedLayers layers) {
        this.header = header;
        this.layers = layers;
    }

    void layer(double z, CheckedLayers.Place place) {
        layers.layer(z * header.units(), header.layers(), place);
    }

    /** Sets the power, in W, of the records that follow. */
    void power(double watts) {
        power = watts;
    }

    /** Sets the speed, in mm/s, of the records that follow. */
    void speed(double mmPerSecond) {
        speed = mmPerSecond;
    }

    /** Takes points in the file's units, and scales them in place. */
    void polyline(int id, int direction, float[] points, CheckedLayers.Place place) {
        if (direction < Records.CLOCKWISE || direction > Records.OPEN) {
            throw place.error("a polyline's direction is 0, 1 or 2, not " + direction);
        }
        if (points.length > 0) {
            boolean loop = direction != Records.OPEN;
            block(
                    id,
                    loop ? ScanBlock.Role.CONTOUR : ScanBlock.Role.HATCH,
                    ScanBlock.Shape.POLYLINE,
                    CheckedLayers.polyline(points, loop),
                    place);
        }
    }

    /** See {@link #polyline}. */
    void hatches(int id, float[] points, CheckedLayers.Place place) {
        if (points.length > 0) {
            block(id, ScanBlock.Role.HATCH, ScanBlock.Shape.SEGMENTS, points, place);
        }
    }

    private void block(int id, ScanBlock.Role role, ScanBlock.Shape shape, float[] points, CheckedLayers.Place place) {
        for (int i = 0; i < points.length; i++) {
            points[i] *= header.units();
        }
        Exposure exposure =
                header.exposure(id, shape).orElse(new Exposure(id, shape, ScanBlock.Skin.CORE, power, speed));
        layers.block(
                header.partName(exposure.part()),
                new ScanBlock(role, exposure.skin(), shape, points, exposure.power(), exposure.speed()),
                place);
    }
}
