package org.sinterbench.job.plan;

import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;

/** The time that a machine takes beside marking. Speed is in mm/s and times are in seconds. */
public record Timing(double jumpSpeed, double jumpDelay, double markDelay, double cornerDelay, double recoat) {
    private static final double MICROSECOND = 1e-6;

    public static Timing of(MachineProfile machine) {
        Values values = machine.values();
        return new Timing(
                values.get(MachineProfile.JUMP_SPEED),
                values.get(MachineProfile.JUMP_DELAY) * MICROSECOND,
                values.get(MachineProfile.MARK_DELAY) * MICROSECOND,
                values.get(MachineProfile.CORNER_DELAY) * MICROSECOND,
                values.get(MachineProfile.RECOAT_TIME));
    }
}
