package org.sinterbench.machine.backend;

import org.sinterbench.core.JobException;

/** An error, alarm, time-out or lost link. The message is a whole sentence for the operator. */
public final class MachineFault extends JobException {
    private static final long serialVersionUID = 1;

    public MachineFault(String message) {
        super(message);
    }

    public MachineFault(String message, Throwable cause) {
        super(message, cause);
    }
}
