package org.sinterbench.machine;

import org.sinterbench.machine.backend.ControllerStatus;

/** The progress of one piece of work. The machine's thread writes it, and any other may read it. */
final class Gauge {
    /** The pace is trusted after this many seconds. */
    private static final double SETTLING = 1;

    private static final double NANOS = 1e9;

    private String activity;
    private int layersDone;
    private int layerCount;
    private double total;
    private double done;
    private double doneBefore;
    private double stepSize;
    private boolean inSeconds;
    private long started;
    private long advanced;
    private long pausedAt;
    private boolean paused;

    Gauge(String activity) {
        this.activity = activity;
    }

    /** Starts the clock on work of some size, in planned seconds or any other measure, of which a part is done. */
    synchronized void plan(int layers, double size, double alreadyDone, boolean seconds) {
        layerCount = layers;
        total = size;
        done = alreadyDone;
        doneBefore = alreadyDone;
        inSeconds = seconds;
        started = System.nanoTime();
        advanced = started;
    }

    /** Names the next step, over whose size the time left goes on falling though nothing is reported. */
    synchronized void begin(String text, double size) {
        activity = text;
        stepSize = size;
    }

    synchronized void advance(double amount) {
        done += amount;
        advanced = System.nanoTime();
    }

    synchronized void setLayersDone(int count) {
        layersDone = count;
    }

    synchronized int layersDone() {
        return layersDone;
    }

    synchronized void setPaused(boolean now) {
        if (now) {
            pausedAt = System.nanoTime();
        } else if (paused) {
            started += System.nanoTime() - pausedAt;
            advanced += System.nanoTime() - pausedAt;
        }
        paused = now;
    }

    synchronized boolean isPaused() {
        return paused;
    }

    synchronized boolean isPlanned() {
        return total > 0;
    }

    synchronized MachineStatus status(MachineStatus.State state, ControllerStatus controller, String message) {
        boolean busy = state == MachineStatus.State.RUNNING || state == MachineStatus.State.PAUSED;
        double elapsed = (advanced - started) / NANOS;
        double pace =
                elapsed > SETTLING && done > doneBefore ? elapsed / (done - doneBefore) : inSeconds ? 1 : Double.NaN;
        double sinceReport = ((paused ? pausedAt : System.nanoTime()) - advanced) / NANOS;
        double left = busy && total > 0
                ? Math.max(0, (total - done) * pace - Math.min(sinceReport, stepSize * pace))
                : Double.NaN;
        return new MachineStatus(
                state,
                controller,
                busy ? activity : "",
                layersDone,
                layerCount,
                total > 0 ? Math.min(1, done / total) : 0,
                left,
                message);
    }
}
