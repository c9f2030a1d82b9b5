package org.sinterbench.ui.machine;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view of the workbench's one connection. */
abstract class CockpitView extends ViewPart {
    final Cockpit cockpit = Cockpit.get();

    private Composite root;

    abstract void createContent(Composite parent);

    /** Runs at first, and whenever the cockpit may have changed. */
    abstract void refresh();

    @Override
    public final void createPartControl(Composite parent) {
        root = parent;
        createContent(parent);
        cockpit.follow(parent, this::refresh);
    }

    @Override
    public final <T> T getAdapter(Class<T> adapter) {
        return adapter == Control.class ? adapter.cast(root) : super.getAdapter(adapter);
    }
}
