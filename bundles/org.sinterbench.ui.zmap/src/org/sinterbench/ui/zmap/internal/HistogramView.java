package org.sinterbench.ui.zmap.internal;

import org.eclipse.swt.widgets.Composite;
import org.sinterbench.ui.canvas.Plot;

/** How the errors are spread. */
public final class HistogramView extends OutcomeView {
    static final String ID = "org.sinterbench.ui.zmap.histogram";

    private Plot plot;

    public HistogramView() {
        super("how the errors are spread");
    }

    @Override
    protected void createContent(Composite parent) {
        plot = new Plot(parent);
    }

    @Override
    void show(Outcome outcome, boolean newGrid) {
        plot.setChart(outcome.histogram());
    }
}
