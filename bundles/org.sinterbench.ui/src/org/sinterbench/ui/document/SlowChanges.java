package org.sinterbench.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.sinterbench.core.Progress;
import org.sinterbench.ui.Tasks;

/** An editor's slow changes, made one after another in the background. Use it on the UI thread. */
final class SlowChanges<M> {
    private final DocumentEditor<M> editor;
    private final Deque<Change<M>> waiting = new ArrayDeque<>();
    private Job job;

    private record Change<M>(String label, BiFunction<M, Progress, M> edit) {}

    SlowChanges(DocumentEditor<M> editor) {
        this.editor = editor;
    }

    void add(String label, BiFunction<M, Progress, M> edit) {
        waiting.add(new Change<>(label, edit));
        if (waiting.size() == 1) {
            start(waiting.peek());
        }
    }

    /** Stops the change that is running, once the editor has closed. */
    void cancel() {
        if (job != null) {
            job.cancel();
        }
    }

    private void start(Change<M> change) {
        M before = editor.model();
        job = Tasks.run(
                change.label(),
                progress -> change.edit().apply(before, progress),
                after -> finish(change, before, after),
                message -> {
                    startNext();
                    Tasks.showError(change.label(), message);
                },
                this::startNext);
    }

    private void finish(Change<M> change, M before, M after) {
        if (editor.isClosed()) {
            return;
        }
        if (editor.model() != before) {
            start(change);
            return;
        }
        try {
            editor.change(change.label(), same -> after);
        } finally {
            startNext();
        }
    }

    private void startNext() {
        if (!editor.isClosed()) {
            waiting.remove();
            Optional.ofNullable(waiting.peek()).ifPresent(this::start);
        }
    }
}
