package org.sinterbench.ui.machine;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.MachineStatus;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Pen;
import org.sinterbench.ui.canvas.Scene2D;

/** The job's buttons, its progress, and the layer as it is burned. */
public final class JobView extends CockpitView {
    static final String ID = "org.sinterbench.ui.machine.job";

    private static final int BAR_STEPS = 1000;
    private static final double BEAM_POINTS = 8;

    /** The picture is fitted again when a layer widens its diagonal by this factor, or is smaller by that one. */
    private static final double REFIT_GROWN = 1.12;

    private static final double REFIT_SHRUNK = 2.5;

    private Label headline;
    private Label notice;
    private Label remark;
    private ProgressBar bar;
    private Canvas2D canvas;
    private Latest<String> journalReader;
    private String unfinished = "";
    private List<Object> journalKey = List.of();
    private List<Object> pictureKey = List.of();
    private float[] planned = {};
    private Bounds frame = Bounds.EMPTY;
    private boolean refitsNext;

    @Override
    void createContent(Composite parent) {
        Composite column = Controls.column(parent);
        Composite buttons = Controls.row(column);
        Operation.START.button(buttons, "Start", "play");
        Operation.PAUSE.button(buttons, "Pause", "pause");
        Operation.RESUME.button(buttons, "Resume", "step");
        Operation.ABORT.button(buttons, "Abort", "stop");
        Operation.DRY_RUN.button(buttons, "Dry Run", "");
        Operation.MARK_LAYER.button(buttons, "Mark One Layer...", "");
        headline = Layouts.wide(TextStyle.PLAIN.label(column, ""));
        bar = Layouts.wide(new ProgressBar(column, SWT.HORIZONTAL));
        bar.setMaximum(BAR_STEPS);
        notice = Layouts.wide(TextStyle.ERROR.label(column, ""));
        remark = Layouts.wide(TextStyle.MUTED.label(column, ""));
        canvas = Layouts.filling(new Canvas2D(column));
        // A pressed button is soon disabled. Its focus must not pass to Resume or Abort, where a stray key would act.
        for (Control button : buttons.getChildren()) {
            button.addListener(SWT.Selection, event -> setFocus());
        }
        journalReader = new Latest<>(column, this::setUnfinished, this::setUnfinished);
    }

    private void setUnfinished(String text) {
        unfinished = text;
        refresh();
    }

    @Override
    void refresh() {
        List<Path> journals = Jobs.journals(cockpit);
        List<Object> key = List.of(journals, cockpit.isWorking(), cockpit.isPreparing());
        if (!key.equals(journalKey)) {
            journalKey = key;
            refitsNext |= cockpit.isPreparing();
            unfinished = "";
            if (!cockpit.isWorking()) {
                journalReader.request(progress -> journals.stream()
                        .flatMap(file -> Jobs.unfinished(file).stream())
                        .findFirst()
                        .map(build -> " The build of " + build.name() + " is unfinished, with " + build.layersDone()
                                + " of " + build.layerCount() + " layers done. Resume goes on with it.")
                        .orElse(""));
            }
        }
        Controls.showParagraph(
                headline,
                cockpit.isWorking() ? cockpit.status().map(JobView::progress).orElse("") : advice() + unfinished);
        Controls.showParagraph(notice, cockpit.notice());
        Controls.showParagraph(remark, cockpit.isWorking() ? cockpit.remark() : "");
        cockpit.status().ifPresent(status -> bar.setSelection((int) Math.round(status.fraction() * BAR_STEPS)));
        refreshPicture();
    }

    private static String progress(MachineStatus status) {
        return (status.state() == MachineStatus.State.PAUSED ? "Paused: " : "")
                + status.activity()
                + (status.layerCount() > 1 && status.activity().matches(".* layer \\d+")
                        ? " of " + status.layerCount()
                        : "")
                + (Double.isNaN(status.secondsLeft())
                        ? ""
                        : ", about " + Numbers.duration(Math.ceil(status.secondsLeft())) + " left");
    }

    private String advice() {
        if (!cockpit.isConnected()) {
            return "Connect to a machine first.";
        }
        if (cockpit.isPreparing()) {
            return "Checking the job...";
        }
        return cockpit.status().map(JobView::finished).orElse("")
                + cockpit.source()
                        .map(source -> "Ready to run " + source.file().getFileName() + ".")
                        .orElse("Open a part, a project or a scan file to run it.");
    }

    private static String finished(MachineStatus status) {
        if (status.layerCount() == 0) {
            return status.fraction() >= 1 ? "Finished. " : "";
        }
        return status.layersDone() == status.layerCount()
                ? "Finished " + Numbers.counted(status.layerCount(), "layer") + ". "
                : "";
    }

    private void refreshPicture() {
        Position beam =
                cockpit.status().map(status -> status.controller().position()).orElse(Position.UNKNOWN);
        List<Object> key = List.of(cockpit.monitor().pictureVersion(), beam.get('X'), beam.get('Y'));
        if (key.equals(pictureKey) || !canvas.isVisible()) {
            return;
        }
        pictureKey = key;
        Monitor.Picture picture = cockpit.monitor().picture();
        boolean refits = picture.planned() != planned && reframe(picture.planned());
        planned = picture.planned();
        canvas.setMessage(frame.isEmpty() ? "The layer shows here as it is marked." : "");
        if (frame.isEmpty()) {
            return;
        }
        canvas.setScene(Scene2D.builder()
                .segments(planned, Pen.of(Palette.GREY).opacity(0.5))
                .segments(picture.marked(), Pen.of(Palette.ORANGE))
                .markers(
                        Double.isNaN(beam.get('X') + beam.get('Y'))
                                ? new double[0]
                                : new double[] {beam.get('X'), beam.get('Y')},
                        Palette.BLUE,
                        BEAM_POINTS)
                .legend("Planned", Palette.GREY)
                .legend("Marked", Palette.ORANGE)
                .legend("Beam", Palette.BLUE)
                .frame(frame)
                .build());
        if (refits) {
            canvas.fit();
        }
    }

    /** Keeps the view still from layer to layer, unless the marks leave it or shrink to a speck in it. */
    private boolean reframe(float[] marks) {
        Bounds box = Bounds.EMPTY;
        for (int i = 0; i < marks.length; i += 2) {
            box = box.union(new Bounds(marks[i], marks[i + 1], 0, marks[i], marks[i + 1], 0));
        }
        boolean refits = !box.isEmpty()
                && (refitsNext
                        || frame.isEmpty()
                        || frame.union(box).diagonal() > REFIT_GROWN * frame.diagonal()
                        || box.diagonal() * REFIT_SHRUNK < frame.diagonal());
        refitsNext &= !refits;
        frame = refits ? box : frame;
        return refits;
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
