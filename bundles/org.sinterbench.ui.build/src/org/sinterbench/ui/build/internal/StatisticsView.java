package org.sinterbench.ui.build.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;

/** Lengths, counts and times of the current layer and of the whole job. */
public final class StatisticsView extends DocumentView<LayerDocument> {
    static final String ID = "org.sinterbench.ui.build.statistics";

    private FactTable table;

    public StatisticsView() {
        super(LayerDocument.class, "Open a part to see its lengths and build time.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "", "This layer", "Whole job");
    }

    @Override
    protected void refresh(LayerDocument document) {
        LayerState layers = document.layers();
        if (layers.shown().isEmpty()) {
            showHint(layers.waitingMessage());
            return;
        }
        ShownLayer layer = layers.shown().get();
        Optional<Totals> all =
                layers.survey().filter(survey -> survey.job() == layer.job()).map(Survey::totals);
        BiFunction<String, Function<Totals, String>, List<String>> row = (name, cell) ->
                List.of(name, cell.apply(layer.totals()), all.map(cell).orElse("..."));
        Bounds box = layer.job().bounds();
        table.setRows(List.of(
                row.apply("Estimated time", totals -> Numbers.duration(totals.seconds())),
                row.apply("Hatches", totals -> countAndLength(totals.hatches(), totals.hatchLength())),
                row.apply("Contours", totals -> length(totals.contourLength())),
                row.apply("Jumps", totals -> countAndLength(totals.jumps(), totals.jumpLength())),
                List.of(
                        "Size",
                        Numbers.format(layer.area(), 1) + " mm\u00B2",
                        DoubleStream.of(box.sizeX(), box.sizeY(), box.sizeZ())
                                .mapToObj(side -> Numbers.format(side, 1))
                                .collect(Collectors.joining(" x ", "", " mm"))),
                row.apply("Scanning alone", totals -> Numbers.duration(totals.scanSeconds())),
                row.apply("Laser energy", totals -> Numbers.significant(totals.energy() / 1000, 3) + " kJ")));
    }

    private static String countAndLength(long count, double mm) {
        return Numbers.grouped(count) + " (" + length(mm) + ")";
    }

    static String length(double mm) {
        if (mm < 1000) {
            return Numbers.format(mm, 1) + " mm";
        }
        double metres = mm / 1000;
        return (metres < 100 ? Numbers.format(metres, 2) : Numbers.grouped(Math.round(metres))) + " m";
    }
}
