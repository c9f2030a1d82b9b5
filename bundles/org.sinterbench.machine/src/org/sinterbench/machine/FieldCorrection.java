package org.sinterbench.machine;

import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;

/** From the plate's frame to the scanner's: the measured grid, then mirror, scale, rotation and shift. */
final class FieldCorrection {
    /** With a grid, a straight mark is a curve for the scanner. It is sent in this many pieces for each cell. */
    private static final int PIECES_PER_CELL = 8;

    private static final double SHORTEST_PIECE = 0.5;

    private final MeasuredGrid grid;
    private final double centerX;
    private final double centerY;
    private final double scaleX;
    private final double scaleY;
    private final double cos;
    private final double sin;
    private final double shiftX;
    private final double shiftY;

    FieldCorrection(Values settings) {
        String rows = settings.get(BenchSettings.GRID);
        grid = rows.isBlank() ? null : MeasuredGrid.parse(rows);
        centerX = settings.get(MachineProfile.PLATE_X) / 2;
        centerY = settings.get(MachineProfile.PLATE_Y) / 2;
        scaleX = settings.get(BenchSettings.SCALE_X) * (settings.get(BenchSettings.MIRROR_X) ? -1 : 1);
        scaleY = settings.get(BenchSettings.SCALE_Y) * (settings.get(BenchSettings.MIRROR_Y) ? -1 : 1);
        // A job's identity must not depend on the processor.
        cos = StrictMath.cos(Math.toRadians(settings.get(BenchSettings.ROTATION)));
        sin = StrictMath.sin(Math.toRadians(settings.get(BenchSettings.ROTATION)));
        shiftX = settings.get(BenchSettings.SHIFT_X);
        shiftY = settings.get(BenchSettings.SHIFT_Y);
    }

    /** How many straight pieces a mark of some length is sent in. */
    int pieces(double length) {
        return grid == null
                ? 1
                : (int) Math.max(1, Math.ceil(length / Math.max(SHORTEST_PIECE, grid.spacing() / PIECES_PER_CELL)));
    }

    /** Corrects a point, as x and y, in place. */
    void apply(double[] point) {
        if (grid != null) {
            grid.aim(point);
        }
        double x = (point[0] - centerX) * scaleX;
        double y = (point[1] - centerY) * scaleY;
        point[0] = centerX + cos * x - sin * y + shiftX;
        point[1] = centerY + sin * x + cos * y + shiftY;
    }
}
