package org.sinterbench.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Callbacks that each last as long as a widget. Use it on the UI thread. */
public final class Listeners {
    private final List<Runnable> all = new CopyOnWriteArrayList<>();

    public void add(Widget owner, Runnable listener) {
        all.add(listener);
        owner.addListener(SWT.Dispose, event -> all.remove(listener));
    }

    public void fire() {
        all.forEach(Runnable::run);
    }
}
