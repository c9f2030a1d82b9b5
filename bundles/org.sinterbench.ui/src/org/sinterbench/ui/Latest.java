package org.sinterbench.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.sinterbench.core.Progress;

/**
 * Recomputes something in the background. The newest request wins: at most one runs and one waits. Use it on the UI
 * thread, where the callbacks also run. It stops when its owner is disposed.
 *
 * @param <T> the result
 */
public final class Latest<T> {
    private final Widget owner;
    private final Consumer<T> onResult;
    private final Consumer<String> onError;
    private String title;
    private Function<Progress, T> waiting;
    private Job running;
    private boolean stale;

    public Latest(Widget owner, Consumer<T> onResult, Consumer<String> onError) {
        this.owner = owner;
        this.onResult = onResult;
        this.onError = onError;
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** Shows the work in the status line, for work that can take seconds. */
    public Latest<T> titled(String jobTitle) {
        title = jobTitle;
        return this;
    }

    /** Cancels earlier work, whose result is then never delivered, and starts this as soon as that has stopped. */
    public void request(Function<Progress, T> work) {
        cancel();
        follow(work);
    }

    /** Like {@link #request}, but lets running work finish and deliver, so that a picture moves during a drag. */
    public void follow(Function<Progress, T> work) {
        waiting = work;
        startNext();
    }

    public void cancel() {
        waiting = null;
        if (running != null) {
            stale = true;
            running.cancel();
        }
    }

    public boolean isBusy() {
        return running != null;
    }

    private void startNext() {
        if (running != null || waiting == null || owner.isDisposed()) {
            return;
        }
        running = new TaskJob<>(
                title == null ? "Updating" : title,
                waiting,
                result -> finish(() -> onResult.accept(result)),
                message -> finish(() -> onError.accept(message)),
                () -> finish(() -> onError.accept("Cancelled.")));
        waiting = null;
        stale = false;
        running.setSystem(title == null);
        running.schedule();
    }

    private void finish(Runnable delivery) {
        boolean wanted = !stale && !owner.isDisposed();
        running = null;
        startNext();
        if (wanted) {
            delivery.run();
        }
    }
}
