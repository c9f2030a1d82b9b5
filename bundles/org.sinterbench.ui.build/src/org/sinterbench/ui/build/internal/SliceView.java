package org.sinterbench.ui.build.internal;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.slice.Layering;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.ui.document.DocumentView;

/** The stack of slices: a layer slider, the area of each layer, and the current outline. */
public final class SliceView extends DocumentView<LayerDocument> {
    static final String ID = "org.sinterbench.ui.build.slices";

    private static final double FILL_OPACITY = 0.35;

    private Scale slider;
    private Spinner number;
    private Label caption;
    private Plot plot;
    private Canvas2D outline;
    private Survey plotted;
    private ShownLayer drawn;
    private boolean refreshing;

    public SliceView() {
        super(LayerDocument.class, "Open a part, or a CLI or OVF file, to step through its layers.");
    }

    @Override
    protected void createContent(Composite parent) {
        Composite root = Layouts.column(parent);
        Composite bar = Layouts.bar(root, 3);
        slider = Layouts.wide(new Scale(bar, SWT.HORIZONTAL));
        slider.setPageIncrement(LayerKeys.PAGE);
        number = new Spinner(bar, SWT.BORDER);
        number.setToolTipText("The layer. In any picture, Up and Down step by one, Page Up and Page Down by ten.");
        number.setValues(1, 1, Layering.MAX_LAYERS, 0, 1, LayerKeys.PAGE);
        caption = new Label(bar, SWT.NONE);
        SashForm sash = Layouts.filling(new SashForm(root, SWT.HORIZONTAL));
        plot = new Plot(sash);
        outline = new Canvas2D(sash);
        sash.setWeights(3, 2);
        slider.addListener(SWT.Selection, event -> goTo(slider.getSelection()));
        number.addListener(SWT.Selection, event -> goTo(number.getSelection() - 1));
        plot.onCursor(z -> editor().ifPresent(document -> goTo(document.layers().layerAt(z))));
        Stream.of(slider, plot, outline).forEach(control -> LayerKeys.bind(control, this::editor));
    }

    @Override
    protected void refresh(LayerDocument document) {
        LayerState layers = document.layers();
        if (layers.job().isEmpty()) {
            showHint(layers.waitingMessage());
            return;
        }
        showPosition(layers.job().get(), layers.index());
        Survey survey = layers.survey().orElse(null);
        if (survey != plotted) {
            plotted = survey;
            plot.setChart(
                    survey == null
                            ? Chart.EMPTY
                            : Chart.of("Z (mm)", "Area (mm\u00B2)")
                                    .line("", survey.heights(), survey.areas(), Palette.BLUE));
        }
        plot.setMessage(survey == null && layers.error().isEmpty() ? "Measuring..." : "");
        ShownLayer layer = layers.shown().orElse(null);
        if (layer != drawn) {
            boolean moved = layer != null
                    && (drawn == null
                            || !drawn.job().bounds().equals(layer.job().bounds()));
            drawn = layer;
            outline.setScene(layer == null ? Scene2D.EMPTY : scene(layer));
            if (moved) {
                outline.fit();
            }
        }
    }

    @Override
    protected void clear() {
        plotted = null;
        drawn = null;
        outline.setScene(Scene2D.EMPTY);
    }

    private void showPosition(ScanJob job, int index) {
        refreshing = true;
        slider.setMaximum(Math.max(1, job.layerCount() - 1));
        slider.setSelection(index);
        if (number.getMaximum() != job.layerCount() || number.getSelection() != index + 1) {
            number.setValues(index + 1, 1, job.layerCount(), 0, 1, LayerKeys.PAGE);
        }
        refreshing = false;
        // Three decimals always, so that the slider does not shift under the mouse.
        String text = "of " + job.layerCount() + ", Z " + String.format(Locale.ROOT, "%.3f", job.topZ(index)) + " mm";
        boolean longer = text.length() > caption.getText().length();
        caption.setText(text);
        if (longer) {
            caption.requestLayout();
        }
        plot.setCursorX(job.topZ(index));
    }

    private void goTo(int layer) {
        if (!refreshing) {
            editor().ifPresent(document -> document.goTo(layer));
        }
    }

    private static Scene2D scene(ShownLayer layer) {
        Scene2D.Builder scene =
                Scene2D.builder().frame(layer.job().bounds()).fill(layer.outlines(), Palette.ORANGE, FILL_OPACITY);
        layer.outlines().forEach(loop -> scene.polyline(loop, true, Pen.of(Palette.ORANGE)));
        return scene.build();
    }
}
