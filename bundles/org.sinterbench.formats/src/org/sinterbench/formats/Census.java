package org.sinterbench.formats;

import org.sinterbench.formats.internal.ScanListener;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanBlock;

/** Counts and measures what a reader finds. */
final class Census implements ScanListener {
    private int layers;
    private long polylines;
    private long openPolylines;
    private long openPolylineMarks;
    private long hatches;
    private double firstZ;
    private double lastZ;
    private double minX = Double.POSITIVE_INFINITY;
    private double minY = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;
    private double maxY = Double.NEGATIVE_INFINITY;
    private boolean lacksExposure;
    private double highestPower;
    private double highestSpeed;

    @Override
    public void layer(double z) {
        firstZ = layers++ == 0 ? z : firstZ;
        lastZ = z;
    }

    @Override
    public void block(String part, ScanBlock block) {
        if (block.shape() == ScanBlock.Shape.SEGMENTS) {
            hatches += block.markCount();
        } else {
            polylines++;
            if (block.role() == ScanBlock.Role.HATCH) {
                openPolylines++;
                openPolylineMarks += block.markCount();
            }
        }
        lacksExposure |= Double.isNaN(block.power() + block.speed());
        // Unlike Math.max, these pass over the NaN of a block that has no exposure.
        highestPower = block.power() > highestPower ? block.power() : highestPower;
        highestSpeed = block.speed() > highestSpeed ? block.speed() : highestSpeed;
        float[] points = block.points();
        for (int i = 0; i < points.length; i += 2) {
            minX = Math.min(minX, points[i]);
            maxX = Math.max(maxX, points[i]);
            minY = Math.min(minY, points[i + 1]);
            maxY = Math.max(maxY, points[i + 1]);
        }
    }

    ScanSummary summary() {
        Bounds bounds =
                minX > maxX ? new Bounds(0, 0, firstZ, 0, 0, lastZ) : new Bounds(minX, minY, firstZ, maxX, maxY, lastZ);
        return new ScanSummary(
                layers,
                polylines,
                openPolylines,
                openPolylineMarks,
                hatches,
                bounds,
                highestPower > 0 && !lacksExposure,
                highestPower,
                highestSpeed);
    }
}
