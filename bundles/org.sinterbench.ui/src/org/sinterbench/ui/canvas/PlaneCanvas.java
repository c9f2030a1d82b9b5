package org.sinterbench.ui.canvas;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.internal.Theme;

/** A canvas that shows a flat scene over a grid, with numbered axes. */
public abstract class PlaneCanvas extends PictureCanvas {
    private static final double TICK_POINTS_X = 44;
    private static final double TICK_POINTS_Y = 26;
    private static final double MIN_SCALE = 1e-9;
    private static final double MAX_SCALE = 1e12;
    private static final int MAX_PREVIEW_POINTS = 16_000;
    private static final int LABEL_GAP = 4;

    Scene2D scene = Scene2D.EMPTY;
    Mapping mapping = new Mapping(0, 0, 1, 1);
    /** The box that is kept in view until the user pans or zooms. */
    Bounds fitted;

    /** The room that the numbers of the Y axis need, in points. */
    int labelWidth;

    PlaneCanvas(Composite parent) {
        super(parent);
        addListener(SWT.Resize, event -> {
            if (fitted != null) {
                show(fitted);
            }
        });
    }

    /** The part of the canvas inside the axes. */
    abstract Rectangle inside();

    abstract Mapping mappingFor(Bounds box);

    @Override
    public void fit() {
        labelWidth = 0;
        show(scene.frame);
    }

    /** Brings a box into view. Z is ignored. */
    public void show(Bounds box) {
        if (!box.isEmpty()) {
            fitted = box;
            mapping = mappingFor(box);
            refresh();
        }
    }

    double stepX() {
        return Ticks.step(TICK_POINTS_X / mapping.scaleX());
    }

    double stepY() {
        return Ticks.step(TICK_POINTS_Y / mapping.scaleY());
    }

    String labelY(double y) {
        return Ticks.label(y, stepY());
    }

    private double[] ticksX() {
        return scene.frame.isEmpty()
                ? new double[0]
                : Ticks.between(mapping.worldX(inside().x), mapping.worldX(getSize().x), stepX());
    }

    private double[] ticksY() {
        Rectangle area = inside();
        return scene.frame.isEmpty()
                ? new double[0]
                : Ticks.between(mapping.worldY(area.y + area.height), mapping.worldY(area.y), stepY());
    }

    @Override
    Shot shot() {
        Scene2D drawn = scene;
        Mapping then = mapping;
        Theme theme = Theme.current();
        double[] xs = ticksX();
        double[] ys = ticksY();
        return new Shot() {
            @Override
            public int[] render(int width, int height, double density) {
                Raster raster = new Raster(width, height, density, then, theme.paper());
                for (double tick : xs) {
                    double x = Math.floor(raster.mapping.screenX(tick)) + 0.5;
                    raster.line(x, 0, x, height, theme.ink(), density, tick == 0 ? 0.25 : 0.07, 0);
                }
                for (double tick : ys) {
                    double y = Math.floor(raster.mapping.screenY(tick)) + 0.5;
                    raster.line(0, y, width, y, theme.ink(), density, tick == 0 ? 0.25 : 0.07, 0);
                }
                drawn.shapes.forEach(shape -> shape.accept(raster));
                return raster.pixels;
            }

            @Override
            public Rectangle place(Rectangle picture) {
                long width = Math.round(picture.width * mapping.scaleX() / then.scaleX());
                long height = Math.round(picture.height * mapping.scaleY() / then.scaleY());
                return Math.max(width, height) > MAX_PREVIEW_POINTS
                        ? picture
                        : new Rectangle(
                                (int) Math.round(mapping.screenX(then.left())),
                                (int) Math.round(mapping.screenY(then.top())),
                                (int) width,
                                (int) height);
            }
        };
    }

    /**
     * Widens the left margin for long numbers. While fitted it never narrows, or margin and scale could chase each
     * other.
     */
    final void measureLabels(GC gc) {
        int needed = 2 * LABEL_GAP
                + Arrays.stream(ticksY())
                        .mapToInt(tick -> gc.textExtent(labelY(tick)).x)
                        .max()
                        .orElse(0);
        if (fitted == null) {
            labelWidth = needed;
        } else if (needed > inside().x) {
            labelWidth = needed;
            show(fitted);
        }
    }

    /** Draws the captions, then the margins with their numbers. */
    final void paintAxes(Overlay overlay) {
        Rectangle area = inside();
        for (Scene2D.Caption caption : scene.captions) {
            double x = mapping.screenX(caption.x());
            double y = mapping.screenY(caption.y());
            if (area.contains((int) x, (int) y)) {
                overlay.caption(caption.text(), x, y - 2 * LABEL_GAP, caption.color());
            }
        }
        GC gc = overlay.gc;
        Point size = getSize();
        int bottom = area.y + area.height;
        gc.setBackground(Palette.swt(overlay.theme.paper()));
        gc.fillRectangle(0, 0, area.x, size.y);
        gc.fillRectangle(0, 0, size.x, area.y);
        gc.fillRectangle(0, bottom, size.x, size.y - bottom);
        gc.setForeground(Palette.swt(Palette.mix(overlay.theme.paper(), overlay.theme.ink(), 0.3)));
        gc.drawPolyline(new int[] {area.x, area.y, area.x, bottom, size.x, bottom});
        double free = 0;
        for (double tick : ticksX()) {
            String label = Ticks.label(tick, stepX());
            double half = gc.textExtent(label).x / 2.0;
            double x = mapping.screenX(tick);
            if (x - half >= free && x + half < size.x) {
                overlay.text(label, x, bottom + 2, 0.5, 0, overlay.theme.muted());
                free = x + half + 2 * LABEL_GAP;
            }
        }
        for (double tick : ticksY()) {
            if (mapping.screenY(tick) > gc.getFontMetrics().getHeight() / 2.0) {
                overlay.text(labelY(tick), area.x - LABEL_GAP, mapping.screenY(tick), 1, 0.5, overlay.theme.muted());
            }
        }
    }

    final void magnify(Point at, double factorX, double factorY) {
        Mapping next = mapping.zoomed(at.x, at.y, factorX, factorY);
        if (next.scaleX() > MIN_SCALE && next.scaleX() < MAX_SCALE) {
            moveTo(next);
        }
    }

    @Override
    Drag press(Event event) {
        return (from, to) -> moveTo(mapping.panned(to.x - from.x, to.y - from.y));
    }

    private void moveTo(Mapping next) {
        if (!scene.frame.isEmpty()) {
            mapping = next;
            fitted = null;
            refresh();
        }
    }
}
