package org.sinterbench.machine;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.machine.backend.Controller;

/** Plans layers on other threads, a few ahead of the machine. */
final class LayerFeed implements AutoCloseable {
    private static final int AHEAD = 2;

    private final BlockingQueue<LayerPath> ready = new ArrayBlockingQueue<>(AHEAD);
    private volatile Throwable failure;
    private volatile boolean closed;

    LayerFeed(CheckedJob job, int first) {
        Progress progress = () -> closed;
        Thread planner = new Thread(
                () -> job.workers()
                        .inOrder(
                                job.layerCount() - first,
                                index -> job.path(first + index, progress),
                                (path, index) -> put(path),
                                progress),
                "Layer planner");
        planner.setUncaughtExceptionHandler((thread, thrown) -> failure = thrown);
        planner.setDaemon(true);
        planner.start();
    }

    private void put(LayerPath path) {
        try {
            if (!closed) {
                ready.put(path);
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Waits a moment for the next layer, and returns null if it is not ready. A failure comes in its layer's turn. */
    LayerPath poll() {
        Throwable failed = failure;
        try {
            LayerPath path = ready.poll(Controller.POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (path == null && failed != null) {
                throw new JobException(
                        failed instanceof JobException || failed instanceof InputException
                                ? failed.getMessage()
                                : "Planning a layer failed: " + failed + ".",
                        failed);
            }
            return path;
        } catch (InterruptedException e) {
            throw new JobException("The job was interrupted.", e);
        }
    }

    @Override
    public void close() {
        closed = true;
        ready.clear();
    }
}
