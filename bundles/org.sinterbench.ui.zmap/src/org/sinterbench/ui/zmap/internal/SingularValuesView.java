package org.sinterbench.ui.zmap.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.zmap.Simplification;
import org.sinterbench.zmap.SimplifySettings;

/** The SVD method's singular values, and how many it keeps. */
public final class SingularValuesView extends OutcomeView {
    static final String ID = "org.sinterbench.ui.zmap.values";

    private Plot plot;

    public SingularValuesView() {
        super("its singular values");
    }

    @Override
    protected void createContent(Composite parent) {
        plot = new Plot(parent);
    }

    @Override
    SimplifySettings.Method method(ZmapEditor editor) {
        return SimplifySettings.Method.SVD;
    }

    @Override
    void show(Outcome outcome, boolean newGrid) {
        Simplification.Svd svd = outcome.result().svd().orElseThrow();
        double[] values = svd.singularValues();
        double[] places =
                IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
        plot.setChart(Chart.of("Triplet", "Singular value")
                .logY()
                .points(
                        "Rank " + svd.rank(),
                        Arrays.copyOf(places, svd.rank()),
                        Arrays.copyOf(values, svd.rank()),
                        Palette.BLUE)
                .points(
                        "Left out",
                        Arrays.copyOfRange(places, svd.rank(), places.length),
                        Arrays.copyOfRange(values, svd.rank(), values.length),
                        Palette.GREY));
    }
}
