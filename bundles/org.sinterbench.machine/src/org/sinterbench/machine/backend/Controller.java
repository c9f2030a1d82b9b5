package org.sinterbench.machine.backend;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;

/**
 * An open connection. Only the thread that opened it calls it, so it needs no locks.
 *
 * <p>{@link #prepare}, {@link #jump}, {@link #mark}, {@link #send} and {@link #settle} only queue work, and {@link
 * #poll} moves it along. None of them waits for the machine, which is how a stop gets ahead of the queue. After any
 * exception, the next call is {@link #stop} or {@link #emergencyStop}. A call that blocks while a stop is due is
 * interrupted.
 */
public interface Controller extends AutoCloseable {
    /** The longest that {@link #poll} may wait for the machine, in milliseconds. */
    int POLL_MILLIS = 10;

    /**
     * Takes the profile of the next piece of work, while nothing is queued. The back end's own parameters are those
     * that it connected with, but any other setting, such as the jump speed, may differ.
     */
    default void useProfile(Values settings) {}

    /** Queues what must precede jumps and marks, such as a check of the laser mode. It does not light the laser. */
    void prepare(boolean withLaser);

    /** Queues a move to a point, in mm, with the laser off. */
    void jump(double x, double y);

    /**
     * Queues a straight mark from the last point. Nothing else may light the laser.
     *
     * @param power the share of full power, up to 1; at 0 the laser is not even enabled
     * @param speed in mm/s
     */
    void mark(double x, double y, double power, double speed);

    /** Throws {@link InputException} for a line that this controller cannot carry out. It sends nothing. */
    void check(GcodeLine line);

    /** Queues a line of a sequence, a program or the console. The laser is off while it runs. */
    void send(GcodeLine line);

    /** Queues switching the laser off, and asking the machine whether all motion has ended. */
    void settle();

    /** Whether more may be queued. */
    boolean hasRoom();

    /** Whether the machine has answered the last {@link #settle}. {@link #status} is then up to date. */
    boolean isSettled();

    /** Sends, receives and watches for time-outs. Throws {@link MachineFault} when the work cannot go on. */
    void poll();

    /** Sends the laser-off command ahead of the queue, and holds the queue back. Polling goes on. */
    void pause();

    /** Goes on exactly where {@link #pause} held. */
    void resume();

    /**
     * Sends the laser-off command at once, drops the queue and waits a few seconds at most for the machine to rest.
     *
     * @param giveUp ends the wait early, because an emergency stop is due
     * @return whether the machine confirmed that the laser is off, and can take new work
     */
    boolean stop(BooleanSupplier giveUp);

    /**
     * Halts by the fastest means, even if the position is lost. Only {@link #close} follows.
     *
     * @return whether the machine confirmed that the laser is off
     */
    boolean emergencyStop();

    ControllerStatus status();

    /** Names the faults that a simulated machine can be made to suffer. */
    default List<String> faults() {
        return List.of();
    }

    /** Brings about one of the {@link #faults}. */
    default void inject(String fault) {
        throw new IllegalArgumentException(fault);
    }

    @Override
    void close();
}
