package org.sinterbench.ui.kinematics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.post.Program;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.canvas.Plot;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.PlaybackBar;

/** Each carriage's position, speed and acceleration over a posted program, and its playback on the mechanism. */
public final class MotionView extends DocumentView<PrinterEditor> {
    static final String ID = "org.sinterbench.ui.kinematics.motion";

    private final List<Plot> plots = new ArrayList<>();
    private PlaybackBar playback;
    private Posted shown;

    public MotionView() {
        super(PrinterEditor.class, "Open a printer to post G-code for it.");
    }

    @Override
    protected void createContent(Composite parent) {
        Composite root = Layouts.column(parent);
        SashForm sash = Layouts.filling(new SashForm(root, SWT.HORIZONTAL));
        playback = Layouts.wide(new PlaybackBar(root, this::play));
        Stream.generate(() -> new Plot(sash)).limit(3).forEach(plots::add);
        plots.forEach(plot -> plot.onCursor(time -> {
            playback.seek(time);
            play(time);
        }));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Icons.action("Post G-code...", "import", () -> editor().ifPresent(PrinterHandler::post)));
        tools.add(
                Icons.action("Curved Layers from a Z-map...", "zmap", () -> editor().ifPresent(PrinterHandler::cover)));
    }

    @Override
    protected void refresh(PrinterEditor editor) {
        Posted posted = editor.posted().orElse(null);
        if (posted == null) {
            clear();
            showHint(editor.postProblem());
        } else if (posted != shown) {
            shown = posted;
            Program program = posted.program();
            IntStream.range(0, plots.size())
                    .forEach(i -> plots.get(i).setChart(posted.charts().get(i)));
            playback.setDuration(program.seconds());
            setPartName(
                    "Motion: " + Numbers.counted(program.moves(), "move") + ", " + Numbers.duration(program.seconds())
                            + ", within " + Numbers.significant(program.maxDeviation(), 2) + " mm");
        }
    }

    @Override
    protected void clear() {
        shown = null;
        playback.setDuration(0);
        setPartName("Motion");
    }

    private void play(double time) {
        plots.forEach(plot -> plot.setCursorX(time));
        editor().ifPresent(editor -> editor.play(time));
    }
}
