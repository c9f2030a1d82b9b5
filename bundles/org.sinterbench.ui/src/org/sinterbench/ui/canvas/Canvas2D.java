package org.sinterbench.ui.canvas;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sinterbench.mesh.Bounds;

/** Shows a {@link Scene2D} to scale. It needs no OpenGL. */
public final class Canvas2D extends PlaneCanvas {
    private static final int LEFT = 38;
    private static final int BOTTOM = 20;
    private static final int PADDING_X = 12;
    private static final int PADDING_Y = 30;
    private static final double LEAST_FILL = 0.8;
    private static final int SCALE_BAR_HEIGHT = 180;
    private static final int SCALE_AND_READOUT_WIDTH = 380;
    private static final double REACH_POINTS = 6;
    private static final double POINT_SIZE_MM = 1;

    private Function<Pointer, String> tooltips = pointer -> "";
    private Consumer<Pointer> clicks = pointer -> {};
    private String tooltip = "";
    private boolean everShown;

    /** The height of the legend's rows after the first, which a fit leaves free. */
    private int legendOverflow;

    public Canvas2D(Composite parent) {
        super(parent);
    }

    /** Replaces the scene and keeps the view. */
    public void setScene(Scene2D next) {
        scene = next;
        tooltip = "";
        if (!everShown && !next.frame.isEmpty()) {
            everShown = true;
            fit();
        }
        refresh();
    }

    /** Sets what gives the tooltip for a place, or "" for none. It runs on the UI thread. */
    public void onHover(Function<Pointer, String> tooltipAt) {
        tooltips = tooltipAt;
    }

    public void onClick(Consumer<Pointer> listener) {
        clicks = listener;
    }

    /** Where a world point is on the canvas. */
    public Point toScreen(double x, double y) {
        return new Point((int) Math.round(mapping.screenX(x)), (int) Math.round(mapping.screenY(y)));
    }

    @Override
    Rectangle inside() {
        int left = Math.max(LEFT, labelWidth);
        return new Rectangle(left, 0, Math.max(1, getSize().x - left), Math.max(1, getSize().y - BOTTOM));
    }

    @Override
    Mapping mappingFor(Bounds box) {
        Rectangle area = inside();
        double width = Math.max(LEAST_FILL * area.width, area.width - 2 * PADDING_X);
        double height = Math.max(LEAST_FILL * area.height, area.height - 2 * PADDING_Y)
                - Math.min(legendOverflow, area.height / 2);
        double mmPerPoint = Math.max(box.sizeX() / width, box.sizeY() / height);
        double scale = mmPerPoint > 0 ? 1 / mmPerPoint : width / POINT_SIZE_MM;
        return new Mapping(box.centerX(), box.centerY(), scale, scale)
                .panned(area.x + area.width / 2.0, (area.height + legendOverflow) / 2.0);
    }

    @Override
    double stepY() {
        return stepX();
    }

    @Override
    void paintOverlay(GC gc, Point cursor) {
        if (scene.frame.isEmpty()) {
            return;
        }
        measureLabels(gc);
        Overlay overlay = new Overlay(gc, inside());
        paintAxes(overlay);
        int overflow = overlay.legend(scene.legend, inside().x + 4, 4);
        if (overflow != legendOverflow) {
            legendOverflow = overflow;
            Optional.ofNullable(fitted).ifPresent(this::show);
        }
        if (getSize().y > SCALE_BAR_HEIGHT && (cursor == null || getSize().x > SCALE_AND_READOUT_WIDTH)) {
            overlay.scaleBar(mapping.scaleX());
        }
        if (cursor != null) {
            double resolution = 1 / mapping.scaleX();
            overlay.readout("X " + Ticks.label(mapping.worldX(cursor.x), resolution) + "   Y "
                    + Ticks.label(mapping.worldY(cursor.y), resolution) + " mm");
            if (!tooltip.isEmpty()) {
                overlay.tooltip(tooltip, cursor);
            }
        }
    }

    @Override
    void zoom(Point at, double factor) {
        magnify(at, factor, factor);
    }

    @Override
    void click(Event event) {
        clicks.accept(pointer(event.x, event.y, event.stateMask));
    }

    @Override
    void hover(Point at) {
        tooltip = at == null ? "" : tooltips.apply(pointer(at.x, at.y, 0));
    }

    private Pointer pointer(int x, int y, int modifiers) {
        return new Pointer(mapping.worldX(x), mapping.worldY(y), REACH_POINTS / mapping.scaleX(), modifiers);
    }
}
