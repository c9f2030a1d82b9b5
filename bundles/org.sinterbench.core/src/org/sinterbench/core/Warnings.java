package org.sinterbench.core;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what the user should know about a result, as whole sentences, each once. Thread-safe. */
public final class Warnings {
    private final Set<String> messages = new LinkedHashSet<>();

    public synchronized void add(String message) {
        messages.add(message);
    }

    public synchronized void addAll(Collection<String> more) {
        messages.addAll(more);
    }

    /** Returns the messages in the order of their first arrival. */
    public synchronized List<String> list() {
        return List.copyOf(messages);
    }
}
