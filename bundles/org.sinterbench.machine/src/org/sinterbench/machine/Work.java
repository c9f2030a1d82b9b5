package org.sinterbench.machine;

import org.sinterbench.core.InputException;

/** Something that runs on the machine's thread. It throws {@link InputException} to refuse. */
interface Work {
    void run(Driver driver);

    /** Hears of the end, after the laser has been switched off. */
    default void ended(RunResult result) {}
}
