package org.sinterbench.core.extension;

import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.text.PlainText;

/**
 * One contribution to an extension point. Its class is loaded on first use. Thread-safe.
 *
 * @param <T> the interface that it implements
 */
public final class Extension<T> {
    private final String noun;
    private final Class<T> type;
    private final Declaration declaration;
    private T instance;

    Extension(String noun, Class<T> type, Declaration declaration) {
        this.noun = noun;
        this.type = type;
        this.declaration = declaration;
    }

    public String id() {
        return declaration.attributes().get("id");
    }

    /** A name for people; the id if none is declared. */
    public String name() {
        return attribute("name").orElse(id());
    }

    public String description() {
        return attribute("description").orElse("");
    }

    /** The bundle or jar that it comes from. */
    public String origin() {
        return declaration.origin();
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(declaration.attributes().get(name));
    }

    /** Returns the one shared instance, or throws {@link PluginException} if it cannot be made. */
    public synchronized T instance() {
        if (instance == null) {
            try {
                instance = type.cast(declaration.factory().create());
            } catch (InvocationTargetException e) {
                throw fault("could not be loaded: " + e.getCause(), e);
            } catch (Exception | LinkageError e) {
                throw fault("could not be loaded: " + e, e);
            }
        }
        return instance;
    }

    /**
     * Calls the instance. Whatever it throws becomes a {@link PluginException}, but for cancellation and our own
     * errors, whose messages are already meant for the user.
     */
    public <R> R call(Function<T, R> action) {
        T target = instance();
        try {
            return action.apply(target);
        } catch (CancellationException | InputException | JobException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw fault("failed: " + e, e);
        }
    }

    /** Makes an error that names this extension and its plug-in, then says what it did; the cause may be null. */
    public PluginException fault(String what, Throwable cause) {
        return new PluginException(
                "The " + noun + " \"" + id() + "\" from " + origin() + " " + PlainText.oneLine(what), cause);
    }
}
