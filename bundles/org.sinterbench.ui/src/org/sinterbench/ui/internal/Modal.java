package org.sinterbench.ui.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.core.Progress;
import org.sinterbench.ui.Tasks;

/** Runs work whose outcome the caller must know before it goes on, such as saving before a close. */
public final class Modal {
    private Modal() {}

    /** Runs the work off the UI thread and waits. Shows any failure, and returns whether it succeeded. */
    public static boolean run(String title, Consumer<Progress> work) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                work.accept(monitor::isCanceled);
            });
            return true;
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                Tasks.showError(title, Tasks.explain(e.getCause()));
            }
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }
}
