package org.sinterbench.ui;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.sinterbench.core.Progress;

/** An Eclipse job that reports one outcome on the UI thread, even when it is cancelled before it starts. */
final class TaskJob<T> extends Job {
    private static final int TICKS = 1000;

    private final Display display = Display.getCurrent();
    private final AtomicBoolean reported = new AtomicBoolean();
    private final Function<Progress, T> work;
    private final Consumer<T> onResult;
    private final Consumer<String> onError;

    TaskJob(
            String title,
            Function<Progress, T> work,
            Consumer<T> onResult,
            Consumer<String> onError,
            Runnable onCancel) {
        super(title);
        this.work = work;
        this.onResult = onResult;
        this.onError = onError;
        setPriority(INTERACTIVE);
        addJobChangeListener(IJobChangeListener.onDone(event -> report(onCancel)));
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Tasks.FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            T result = work.apply(new MonitorProgress(monitor));
            report(() -> onResult.accept(result));
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError failure) {
            String message = Tasks.explain(failure);
            report(() -> onError.accept(message));
        }
        return Status.OK_STATUS;
    }

    private void report(Runnable outcome) {
        if (!reported.getAndSet(true) && !display.isDisposed()) {
            display.asyncExec(outcome);
        }
    }

    /** A monitor cannot go back, so the bar shows the furthest that any stage has come. */
    private final class MonitorProgress implements Progress {
        private final IProgressMonitor monitor;
        private String shownStage;
        private int shownTicks;

        MonitorProgress(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }

        @Override
        public synchronized void report(String stage, long done, long total) {
            if (shownStage == null) {
                monitor.beginTask(getName(), TICKS);
            }
            if (!stage.equals(shownStage)) {
                shownStage = stage;
                monitor.subTask(stage);
            }
            int ticks = total <= 0 || done >= total ? 0 : (int) ((double) TICKS * done / total);
            if (ticks > shownTicks) {
                monitor.worked(ticks - shownTicks);
                shownTicks = ticks;
            }
        }
    }
}
