package org.sinterbench.machine;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Sees that a stop is heard. It cannot send the laser-off command itself, since only the machine's thread may talk to
 * the controller. So it interrupts a back end that blocks, and if that does not help it lets the operator be told.
 */
final class Watchdog {
    /** How long the machine's thread may take to begin stopping, before the interrupt and again after it. */
    static final Duration USUAL_PATIENCE = Duration.ofSeconds(3);

    /** A stop itself waits for the machine several times over, so it gets this many times the patience. */
    private static final int STOP_FACTOR = 8;

    private static final long CHECK_MILLIS = 20;

    private final Thread watched;
    private final Requests requests;
    private final long patience;
    private final Runnable giveUp;
    private boolean stopping;
    private long since = System.nanoTime();
    private boolean interrupted;

    /** Runs {@code giveUp} once, on its own thread, if the watched one stays blocked. */
    Watchdog(Thread watched, Requests requests, Duration patience, Runnable giveUp) {
        this.watched = watched;
        this.requests = requests;
        this.patience = patience.toNanos();
        this.giveUp = giveUp;
    }

    /** Watches for as long as the other thread lives. */
    void start() {
        Thread thread = new Thread(this::watch, watched.getName() + " watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * The watched thread says that a stop begins or has ended. An interrupt that was meant to bring it here is spent.
     */
    synchronized void setStopping(boolean now) {
        Thread.interrupted();
        stopping = now;
        interrupted = false;
        since = System.nanoTime();
    }

    private void watch() {
        while (watched.isAlive()) {
            if (isBeyondHelp()) {
                giveUp.run();
                return;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(CHECK_MILLIS));
        }
    }

    private synchronized boolean isBeyondHelp() {
        long now = System.nanoTime();
        if (!stopping && requests.stop() == Requests.Stop.NONE) {
            since = now;
        }
        if (now - since <= (stopping && !interrupted ? STOP_FACTOR * patience : patience)) {
            return false;
        }
        if (interrupted) {
            return true;
        }
        watched.interrupt();
        interrupted = true;
        since = now;
        return false;
    }
}
