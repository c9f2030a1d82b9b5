package org.sinterbench.machine.contract;

import java.util.List;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.MachineBackend;

/** A back end joined to a stand-in for its machine, which tells what really happened. Never a real laser. */
public interface Rig {
    /**
     * A straight move, in mm, that was made with the laser on.
     *
     * @param power the share of full power
     * @param speed in mm/s
     */
    record Burn(double fromX, double fromY, double toX, double toY, double power, double speed) {}

    MachineBackend backend();

    /** The values that make the back end connect to the stand-in. */
    Values settings();

    /** Every move so far that was made with the laser on, in order. */
    List<Burn> burns();

    boolean isLaserOn();

    /** Whether any move is under way or waits in the machine's own queue. */
    boolean isBusy();

    /** Breaks the link, as a pulled cable does. */
    void cutLink();

    /** It may fail, to report that the stand-in saw its protocol broken. */
    void close();
}
