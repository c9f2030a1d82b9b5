package org.sinterbench.core;

import java.util.concurrent.CancellationException;

/** How long work reports and is cancelled. Implementations are thread-safe. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = () -> false;

    boolean isCancelled();

    /** Says that {@code done} of {@code total} steps of a stage, named like "Slicing", are finished. */
    default void report(String stage, long done, long total) {}

    /** Throws {@link CancellationException} once the user has cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
