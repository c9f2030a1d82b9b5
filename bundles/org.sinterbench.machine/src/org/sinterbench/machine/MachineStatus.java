package org.sinterbench.machine;

import org.sinterbench.machine.backend.ControllerStatus;

/**
 * A machine at one moment.
 *
 * @param activity such as "Marking layer 12", or "" when there is no work
 * @param layerCount of the present or last job; 0 if there has been none
 * @param fraction of the present or last job that is done, from 0 to 1
 * @param secondsLeft by the pace so far; NaN if it is not known
 * @param message why the last work ended early, or ""
 */
public record MachineStatus(
        State state,
        ControllerStatus controller,
        String activity,
        int layersDone,
        int layerCount,
        double fraction,
        double secondsLeft,
        String message) {
    /** What the machine is doing. */
    public enum State {
        IDLE,
        RUNNING,
        PAUSED,
        DISCONNECTED
    }
}
