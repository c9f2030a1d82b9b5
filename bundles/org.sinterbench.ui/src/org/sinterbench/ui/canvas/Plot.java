package org.sinterbench.ui.canvas;

import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/** Shows a {@link Chart}, with a cursor line that the user may move. The wheel zooms along X. */
public final class Plot extends PlaneCanvas {
    private static final int LEFT = 52;
    private static final int TOP = 24;
    private static final int BOTTOM = 36;
    private static final int PADDING = 6;

    private Chart chart = Chart.EMPTY;
    private double cursorX = Double.NaN;
    private DoubleConsumer cursorListener;

    public Plot(Composite parent) {
        super(parent);
    }

    /** Replaces the chart, and fits it unless the user has zoomed into one with the same axes. */
    public void setChart(Chart next) {
        boolean refit = fitted != null
                || scene.frame.isEmpty()
                || !next.titleY.equals(chart.titleY)
                || next.logarithmic != chart.logarithmic;
        chart = next;
        scene = next.toScene();
        if (refit) {
            fit();
        }
        refresh();
    }

    /** Puts the cursor line at an X, or hides it for NaN. The listener is not told. */
    public void setCursorX(double x) {
        cursorX = x;
        redraw();
    }

    /** Lets the user click or drag the cursor line, within the data. Panning then takes Shift or the middle button. */
    public void onCursor(DoubleConsumer listener) {
        cursorListener = listener;
    }

    @Override
    Rectangle inside() {
        int left = Math.max(LEFT, labelWidth);
        return new Rectangle(left, TOP, Math.max(1, getSize().x - left), Math.max(1, getSize().y - TOP - BOTTOM));
    }

    @Override
    Mapping mappingFor(Bounds box) {
        Rectangle area = inside();
        double scaleX = Math.max(1, area.width - 3 * PADDING) / span(box.sizeX(), box.centerX());
        double scaleY = Math.max(1, area.height - 2 * PADDING)
                / Math.max(chart.logarithmic ? 1 : 0, span(box.sizeY(), box.centerY()));
        return new Mapping(box.centerX(), box.centerY(), scaleX, scaleY)
                .panned(area.x + area.width / 2.0, area.y + area.height / 2.0);
    }

    /** A series that is constant but for rounding is drawn flat, not magnified into noise. */
    private static double span(double size, double centre) {
        return size > 1e-5 * Math.abs(centre) ? size : centre == 0 ? 1 : Math.abs(centre);
    }

    @Override
    double stepY() {
        return chart.logarithmic ? Math.max(1, super.stepY()) : super.stepY();
    }

    @Override
    String labelY(double y) {
        if (chart.logarithmic) {
            return Math.abs(y) > 3 ? "1e" + Math.round(y) : Numbers.significant(Math.pow(10, y), 1);
        }
        return stepY() >= 1e5 ? Ticks.label(y / 1e6, stepY() / 1e6) + "M" : super.labelY(y);
    }

    @Override
    void paintOverlay(GC gc, Point cursor) {
        if (scene.frame.isEmpty()) {
            return;
        }
        measureLabels(gc);
        Rectangle area = inside();
        Overlay overlay = new Overlay(gc, area);
        paintAxes(overlay);
        overlay.text(chart.titleY, PADDING, 4, 0, 0, Palette.INK);
        overlay.text(chart.titleX, area.x + area.width / 2.0, getSize().y - 2, 0.5, 1, Palette.INK);
        overlay.legend(scene.legend, gc.textExtent(chart.titleY).x + 3 * PADDING, 2);
        double x = mapping.screenX(cursorX);
        if (x >= area.x && x <= area.x + area.width) {
            gc.setBackground(Palette.swt(Palette.RED));
            gc.fillRectangle((int) Math.round(x) - 1, area.y, 2, area.height);
        }
        if (cursor != null && area.contains(cursor)) {
            double y = mapping.worldY(cursor.y);
            overlay.readout(Ticks.label(mapping.worldX(cursor.x), 1 / mapping.scaleX()) + ",  "
                    + (chart.logarithmic
                            ? Numbers.significant(Math.pow(10, y), 3)
                            : Ticks.label(y, 1 / mapping.scaleY())));
        }
    }

    @Override
    void zoom(Point at, double factor) {
        magnify(at, factor, 1);
    }

    @Override
    Drag press(Event event) {
        boolean pans = cursorListener == null || event.button != 1 || (event.stateMask & SWT.SHIFT) != 0;
        return pans ? super.press(event) : (from, to) -> moveCursorLine(to.x);
    }

    @Override
    void click(Event event) {
        moveCursorLine(event.x);
    }

    @Override
    void hover(Point at) {
        // The read-out needs only the position, which painting is given.
    }

    private void moveCursorLine(int screenX) {
        if (cursorListener != null && !scene.frame.isEmpty()) {
            setCursorX(Math.max(scene.frame.minX(), Math.min(scene.frame.maxX(), mapping.worldX(screenX))));
            cursorListener.accept(cursorX);
        }
    }
}
