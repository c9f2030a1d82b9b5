package org.sinterbench.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;

/** Runs long work off the UI thread, with progress and cancel in the status line. Call it on the UI thread. */
public final class Tasks {
    /** The job family of all work started here or by {@link Latest}. */
    public static final Object FAMILY = new Object();

    private Tasks() {}

    /** Hands the result to {@code onResult} on the UI thread. A failure is shown in a dialog; a cancel is silent. */
    public static <T> Job run(String title, Function<Progress, T> work, Consumer<T> onResult) {
        return run(title, work, onResult, message -> showError(title, message), () -> {});
    }

    /** Runs work and then, on the UI thread, exactly one of the three callbacks. */
    public static <T> Job run(
            String title,
            Function<Progress, T> work,
            Consumer<T> onResult,
            Consumer<String> onError,
            Runnable onCancel) {
        Job job = new TaskJob<>(title, work, onResult, onError, onCancel);
        job.schedule();
        return job;
    }

    /** Shows a message in a plain dialog. */
    public static void showError(String title, String message) {
        MessageDialog.openError(Workbenches.shell(), title, message);
    }

    /** Puts a failure into words for the user. One that is our fault is also logged. */
    public static String explain(Throwable failure) {
        if (failure instanceof InputException || failure instanceof JobException) {
            return failure.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Close other documents, or start Sinterbench with a larger heap.";
        }
        ILog.of(Tasks.class).error("Unexpected failure", failure);
        return "Sinterbench failed unexpectedly: " + failure + ". The details are in " + Platform.getLogFileLocation()
                + ".";
    }
}
