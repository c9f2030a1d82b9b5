package org.sinterbench.kinematics.post;

import org.sinterbench.kinematics.Triple;

/**
 * Where a program puts the nozzle's tip in the part's frame, with the tilt, the unwrapped table angle and the extruder.
 */
record Waypoint(Triple tip, double tilt, double table, double extruded) {
    /** Blends all but the tip, which is given. */
    Waypoint towards(Waypoint end, double share, Triple at) {
        return new Waypoint(
                at,
                tilt + share * (end.tilt - tilt),
                table + share * (end.table - table),
                extruded + share * (end.extruded - extruded));
    }
}
