package org.sinterbench.ui.form;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.Icons;

/** Play and pause, a time slider and a speed. It rests at the end, where the whole picture shows. */
public final class PlaybackBar extends Composite {
    private static final int STEPS = 1000;
    private static final int TICK_MS = 33;
    private static final double[] SPEEDS = {0.01, 0.1, 1, 10, 100, 1000};
    private static final int REAL_TIME = 2;

    private final DoubleConsumer listener;
    private final Runnable tick = this::tick;
    private final ToolItem button;
    private final Scale slider;
    private final Combo speed;
    private double duration;
    private double time;
    private boolean playing;
    private long lastTickNanos;

    /** The listener gets the time in seconds whenever playing or the user moves it. */
    public PlaybackBar(Composite parent, DoubleConsumer listener) {
        super(parent, SWT.NONE);
        this.listener = listener;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 2)
                .spacing(2, 0)
                .applyTo(this);
        button = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
        button.addListener(SWT.Selection, event -> setPlaying(!playing));
        slider = new Scale(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        slider.setMaximum(STEPS);
        slider.setPageIncrement(STEPS / 10);
        slider.addListener(SWT.Selection, event -> seek(duration * (slider.getSelection() / (double) STEPS)));
        speed = new Combo(this, SWT.READ_ONLY);
        speed.setItems(Arrays.stream(SPEEDS)
                .mapToObj(factor -> Numbers.exact(factor) + "\u00D7")
                .toArray(String[]::new));
        speed.select(REAL_TIME);
        speed.setToolTipText("Playback speed");
        setDuration(0);
    }

    /** Stops, and goes to the end of a new time span. The listener is not told. */
    public void setDuration(double seconds) {
        duration = seconds;
        setPlaying(false);
        showTime(seconds);
        button.setEnabled(seconds > 0);
        slider.setEnabled(seconds > 0);
    }

    public double time() {
        return time;
    }

    public void seek(double seconds) {
        showTime(Math.max(0, Math.min(duration, seconds)));
        listener.accept(time);
    }

    /** Playing from the end starts again. */
    public void setPlaying(boolean play) {
        playing = play;
        button.setImage(Icons.image(play ? "pause" : "play"));
        button.setToolTipText(play ? "Pause" : "Play");
        if (play) {
            time = time < duration ? time : 0;
            lastTickNanos = System.nanoTime();
            getDisplay().timerExec(TICK_MS, tick);
        }
    }

    private void tick() {
        if (isDisposed() || !playing) {
            return;
        }
        seek(time + (System.nanoTime() - lastTickNanos) * 1e-9 * SPEEDS[speed.getSelectionIndex()]);
        setPlaying(playing && time < duration);
    }

    private void showTime(double seconds) {
        time = seconds;
        slider.setSelection(duration > 0 ? (int) Math.round(STEPS * time / duration) : STEPS);
        slider.setToolTipText(Numbers.duration(time) + " of " + Numbers.duration(duration));
    }
}
