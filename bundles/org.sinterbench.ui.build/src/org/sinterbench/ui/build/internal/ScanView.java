package org.sinterbench.ui.build.internal;

import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.heat.HeatMap;
import org.sinterbench.job.heat.HeatModel;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.PlaybackBar;

/** The current layer's laser path, which can be played back in time. */
public final class ScanView extends DocumentView<LayerDocument> {
    static final String ID = "org.sinterbench.ui.build.scan";

    private Canvas2D canvas;
    private PlaybackBar playback;
    private ScanScene scene;
    private ScanScene.Coloring coloring = ScanScene.Coloring.ORDER;
    private boolean showsJumps = true;
    private boolean showsHeat;
    private Latest<HeatMap> heatWork;
    private HeatMap heat;

    public ScanView() {
        super(LayerDocument.class, "Open a part, or a CLI or OVF file, to see the laser's path.");
    }

    @Override
    protected void createContent(Composite parent) {
        Composite root = Layouts.column(parent);
        canvas = Layouts.filling(new Canvas2D(root));
        playback = Layouts.wide(new PlaybackBar(root, time -> draw()));
        canvas.onHover(pointer -> scene == null ? "" : scene.describe(pointer));
        LayerKeys.bind(canvas, this::editor);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(coloring("Colour by Order", "time", ScanScene.Coloring.ORDER));
        tools.add(coloring("Colour by Kind", "layers", ScanScene.Coloring.KIND));
        tools.add(coloring("Colour by Power", "laser", ScanScene.Coloring.POWER));
        tools.add(new Separator());
        tools.add(option("Show Jumps", "scan-path", IAction.AS_CHECK_BOX, showsJumps, on -> showsJumps = on));
        tools.add(option("Show Estimated Heat", "heat", IAction.AS_CHECK_BOX, showsHeat, on -> {
            showsHeat = on;
            estimateHeat();
        }));
        heatWork = new Latest<HeatMap>(
                        canvas,
                        map -> {
                            heat = map;
                            draw();
                        },
                        canvas::setMessage)
                .titled("Estimating heat");
    }

    @Override
    protected void refresh(LayerDocument document) {
        ShownLayer layer = document.layers().shown().orElse(null);
        if (layer == null) {
            showHint(document.layers().waitingMessage());
        } else if (scene == null || scene.layer() != layer) {
            Bounds before = scene == null ? Bounds.EMPTY : scene.layer().job().bounds();
            scene = new ScanScene(layer);
            estimateHeat();
            playback.setDuration(layer.timeline().seconds());
            canvas.setMessage(layer.timeline().markCount() == 0 ? "Nothing is marked in this layer." : "");
            draw();
            if (!before.equals(layer.job().bounds())) {
                canvas.fit();
            }
        }
    }

    @Override
    protected void clear() {
        scene = null;
        estimateHeat();
        playback.setDuration(0);
        canvas.setScene(Scene2D.EMPTY);
    }

    private void draw() {
        if (scene != null) {
            canvas.setScene(
                    heat == null
                            ? scene.draw(coloring, showsJumps, playback.time())
                            : scene.draw(heat, playback.time()));
        }
    }

    private void estimateHeat() {
        heat = null;
        heatWork.cancel();
        if (showsHeat && scene != null && scene.layer().timeline().markCount() > 0) {
            ShownLayer layer = scene.layer();
            HeatModel model = HeatModel.of(
                    layer.job() instanceof BuildPlan plan ? plan.project().settings() : Values.DEFAULTS);
            heatWork.request(progress -> HeatMap.of(layer.timeline(), model, progress));
        }
    }

    private IAction coloring(String label, String icon, ScanScene.Coloring choice) {
        return option(
                label, icon, IAction.AS_RADIO_BUTTON, choice == coloring, on -> coloring = on ? choice : coloring);
    }

    private IAction option(String label, String icon, int style, boolean checked, Consumer<Boolean> setter) {
        return Icons.toggle(label, icon, style, checked, setter.andThen(on -> draw()));
    }
}
