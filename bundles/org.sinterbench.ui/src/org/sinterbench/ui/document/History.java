package org.sinterbench.ui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The states of a model, for undo and redo. */
final class History<M> {
    private static final int MAX_STEPS = 200;

    private final Deque<Step<M>> past = new ArrayDeque<>();
    private final Deque<Step<M>> future = new ArrayDeque<>();
    private M present;
    private boolean open;

    private record Step<M>(String label, M model) {}

    History(M initial) {
        present = initial;
    }

    M present() {
        return present;
    }

    /** Adds a state. One that {@code merges} replaces the last if that merged too, has its label and is not sealed. */
    void push(String label, M next, boolean merges) {
        if (!(merges && open && past.peek().label().equals(label))) {
            past.push(new Step<>(label, present));
        }
        if (past.size() > MAX_STEPS) {
            past.removeLast();
        }
        future.clear();
        present = next;
        open = merges;
    }

    void seal() {
        open = false;
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(past.peek()).map(Step::label);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(future.peek()).map(Step::label);
    }

    void undo() {
        move(past, future);
    }

    void redo() {
        move(future, past);
    }

    private void move(Deque<Step<M>> from, Deque<Step<M>> to) {
        Step<M> step = from.pop();
        to.push(new Step<>(step.label(), present));
        present = step.model();
        seal();
    }
}
