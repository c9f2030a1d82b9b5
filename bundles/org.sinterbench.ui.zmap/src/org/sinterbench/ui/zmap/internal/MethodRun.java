package org.sinterbench.ui.zmap.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.Latest;
import org.sinterbench.zmap.SimplifySettings;

/** One method's background work, and what came of it last. */
final class MethodRun {
    private final SimplifySettings.Method method;
    private final Runnable listener;
    private final Latest<Outcome> work;
    private Values requested;
    private Outcome outcome;
    private String error = "";

    /** The listener hears of each result and failure, until the owner is disposed. */
    MethodRun(SimplifySettings.Method method, Control owner, Runnable listener) {
        this.method = method;
        this.listener = listener;
        work = new Latest<Outcome>(owner, result -> finish(result, ""), message -> finish(null, message))
                .titled("Simplifying");
    }

    /** Runs the method again if a setting that it depends on has changed. */
    void update(Source source, Values settings) {
        Values own = method == SimplifySettings.Method.SVD
                ? settings.only(SimplifySettings.SVD.parameters())
                : Values.DEFAULTS;
        Values relevant = own.with(SimplifySettings.METHOD, method)
                .with(SimplifySettings.TOLERANCE, settings.get(SimplifySettings.TOLERANCE));
        if (!relevant.equals(requested)) {
            requested = relevant;
            work.request(progress -> Outcome.of(source, relevant, progress));
        }
    }

    /** Drops all that belongs to the present grid. */
    void reset() {
        work.cancel();
        requested = null;
        outcome = null;
        error = "";
    }

    Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Why the last run failed, or "". */
    String error() {
        return error;
    }

    private void finish(Outcome result, String message) {
        outcome = result;
        error = message;
        listener.run();
    }
}
