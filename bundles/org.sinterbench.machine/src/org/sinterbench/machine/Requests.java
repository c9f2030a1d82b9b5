package org.sinterbench.machine;

import java.util.Comparator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;

/** What other threads ask of the machine's thread, which looks here between any two moves. */
final class Requests {
    /** In rising urgency. */
    enum Stop {
        NONE,
        ABORT,
        DISCONNECT,
        EMERGENCY
    }

    private final AtomicReference<Stop> stop = new AtomicReference<>(Stop.NONE);
    private final Queue<String> faults = new ConcurrentLinkedQueue<>();
    private volatile boolean pause;

    void raise(Stop wanted) {
        stop.accumulateAndGet(wanted, BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    Stop stop() {
        return stop.get();
    }

    boolean endsConnection() {
        return stop().compareTo(Stop.ABORT) > 0;
    }

    /** Forgets an abort that has been carried out. The other stops last. */
    void clearAbort() {
        stop.compareAndSet(Stop.ABORT, Stop.NONE);
    }

    void setPause(boolean wanted) {
        pause = wanted;
    }

    boolean wantsPause() {
        return pause;
    }

    Queue<String> faults() {
        return faults;
    }
}
