package org.sinterbench.scan;

import org.sinterbench.core.parameter.Values;

/**
 * What the user asks of hatch lines, whichever strategy makes them.
 *
 * @param oneWay whether marks keep their direction instead of going back and forth
 * @param shortestJumps whether marks are reordered within each cell
 * @param shortest the length, in mm, below which a mark is left out
 */
record LineRules(boolean oneWay, boolean shortestJumps, double shortest) {
    static LineRules of(Values values) {
        return new LineRules(
                values.get(ScanSettings.LINE_DIRECTION) == ScanSettings.LineDirection.ONE_WAY,
                values.get(ScanSettings.LINE_ORDER) == ScanSettings.LineOrder.SHORTEST_JUMPS,
                values.get(ScanSettings.MIN_VECTOR));
    }
}
