package org.sinterbench.formats.internal.cli;

import org.sinterbench.formats.internal.CheckedLayers;
import org.sinterbench.scan.ScanBlock;

/** The numbers that the Common Layer Interface gives to its binary records and to a polyline's direction. */
final class Records {
    static final short LAYER_LONG = 127;
    static final short LAYER_SHORT = 128;
    static final short POLYLINE_SHORT = 129;
    static final short POLYLINE_LONG = 130;
    static final short HATCHES_SHORT = 131;
    static final short HATCHES_LONG = 132;

    static final int CLOCKWISE = 0;
    static final int COUNTER_CLOCKWISE = 1;
    static final int OPEN = 2;

    private Records() {}

    /** A polyline that fills, even a closed one, is written as open, since it bounds nothing. */
    static int direction(ScanBlock block) {
        float[] points = block.points();
        if (block.role() == ScanBlock.Role.HATCH || !CheckedLayers.isClosed(points)) {
            return OPEN;
        }
        double twiceArea = 0;
        for (int i = 2; i < points.length; i += 2) {
            twiceArea += ((double) points[i - 2] - points[i]) * ((double) points[i - 1] + points[i + 1]);
        }
        return twiceArea < 0 ? CLOCKWISE : COUNTER_CLOCKWISE;
    }
}
