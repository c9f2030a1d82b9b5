package org.sinterbench.machine;

import java.util.Locale;

/**
 * How a piece of work ended.
 *
 * @param layersDone the layers that the machine has confirmed, those before a resume included
 * @param laserOff false if the laser-off command could not be confirmed; the message then says so
 * @param message for the operator; "" when the work finished
 */
public record RunResult(State state, int layersDone, boolean laserOff, String message) {
    /** The ways to end. */
    public enum State {
        FINISHED,
        ABORTED,
        /** By the emergency stop. */
        STOPPED,
        FAILED,
        /** Nothing was sent. */
        REFUSED,
        /** Nothing was sent. The message is a question, which {@link Consent#withPositionChecked} answers. */
        POSITION_IN_DOUBT;

        /** The name in journals and JSON, such as "finished". */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
