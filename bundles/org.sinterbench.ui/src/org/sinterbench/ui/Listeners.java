package org.sinterbench.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks, which may remove each other while they run. Use it on the UI thread. */
public final class Listeners {
    private final List<Runnable> all = new CopyOnWriteArrayList<>();

    /** Adds a listener until its owner is disposed. */
    public void add(Widget owner, Runnable listener) {
        add(listener);
        owner.addListener(SWT.Dispose, event -> remove(listener));
    }

    public void add(Runnable listener) {
        all.add(listener);
    }

    public void remove(Runnable listener) {
        all.remove(listener);
    }

    public void fire() {
        for (Runnable listener : all) {
            // An earlier one may have disposed of its owner.
            if (all.contains(listener)) {
                listener.run();
            }
        }
    }
}
