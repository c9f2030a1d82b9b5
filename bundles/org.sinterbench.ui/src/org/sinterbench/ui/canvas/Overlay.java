package org.sinterbench.ui.canvas;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.internal.Theme;

/** Draws the text that lies over a picture: legend, scale, read-outs and messages. */
final class Overlay {
    private static final int GAP = 6;
    private static final int SWATCH = 10;
    private static final int BAR = 72;

    final GC gc;
    final Theme theme = Theme.current();
    private final Rectangle area;

    Overlay(GC gc, Rectangle area) {
        this.gc = gc;
        this.area = area;
    }

    /** Draws text with a fraction of its width and height lying before the point. */
    void text(String text, double x, double y, double alignX, double alignY, int color) {
        Point size = gc.textExtent(text);
        gc.setForeground(Palette.swt(color));
        gc.drawText(text, (int) Math.round(x - alignX * size.x), (int) Math.round(y - alignY * size.y), true);
    }

    /**
     * Flows the entries from a top-left corner to the right edge, and on in further rows, and returns the height of
     * those.
     */
    int legend(List<LegendEntry> entries, int left, int top) {
        int height = gc.getFontMetrics().getHeight() + 4;
        int x = left;
        int y = top;
        for (LegendEntry entry : entries) {
            ColorScale scale = entry.scale();
            String before = scale == null ? "" : entry.label() + "  " + Numbers.significant(scale.low(), 4) + " ";
            String after = " " + (scale == null ? entry.label() : Numbers.significant(scale.high(), 4));
            int start = GAP + (scale == null ? 0 : gc.textExtent(before).x);
            int length = scale == null ? SWATCH : BAR;
            int width = start + length + gc.textExtent(after).x + GAP;
            if (x > left && x + width > area.x + area.width) {
                x = left;
                y += height;
            }
            panel(x, y, width, height);
            text(before, x + GAP, y + 2, 0, 0, theme.ink());
            for (int i = 0; i < length; i++) {
                gc.setBackground(
                        Palette.swt(scale == null ? entry.color() : scale.map().at(i / (length - 1.0))));
                gc.fillRectangle(x + start + i, y + (height - SWATCH) / 2, 1, SWATCH);
            }
            text(after, x + start + length, y + 2, 0, 0, theme.ink());
            x += width;
        }
        return y - top;
    }

    /** Draws text centred above a point, on a patch of paper that keeps lines from running through it. */
    void caption(String text, double x, double y, int color) {
        Point size = gc.textExtent(text);
        panel((int) Math.round(x - size.x / 2.0) - 1, (int) Math.round(y - size.y), size.x + 2, size.y);
        text(text, x, y, 0.5, 1, color);
    }

    void scaleBar(double pointsPerMm) {
        double mm = Ticks.step(36 / pointsPerMm);
        int length = (int) Math.round(mm * pointsPerMm);
        String label = Ticks.label(mm, mm) + " mm";
        Point size = gc.textExtent(label);
        int x = area.x + 2 * GAP;
        int y = area.y + area.height - GAP - size.y / 2;
        panel(x - GAP, y - size.y / 2 - 2, length + size.x + 3 * GAP, size.y + 4);
        text(label, x + length + GAP, y, 0, 0.5, theme.ink());
        gc.drawPolyline(new int[] {x, y - 3, x, y + 3, x + length, y + 3, x + length, y - 3});
    }

    /** Shows the cursor's coordinates in the lower right corner. */
    void readout(String text) {
        Point size = gc.textExtent(text);
        int x = area.x + area.width - size.x - 2 * GAP;
        int y = area.y + area.height - size.y - GAP;
        panel(x - GAP, y - 2, size.x + 2 * GAP, size.y + 4);
        text(text, x, y, 0, 0, theme.ink());
    }

    void tooltip(String text, Point cursor) {
        Point size = gc.textExtent(text);
        int width = size.x + 2 * GAP;
        int height = size.y + GAP;
        int x = Math.max(0, Math.min(cursor.x + 14, area.x + area.width - width - 1));
        int y = cursor.y + 18 + height < area.y + area.height ? cursor.y + 18 : Math.max(0, cursor.y - height - GAP);
        gc.setBackground(Palette.swt(theme.ink()));
        gc.fillRoundRectangle(x, y, width, height, GAP, GAP);
        text(text, x + GAP, y + GAP / 2, 0, 0, theme.paper());
    }

    void message(String text) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(JFaceResources.getDialogFont());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width - 4 * GAP));
        int height = layout.getBounds().height;
        int y = area.y + (area.height - height) / 2;
        panel(area.x, y - GAP, area.width, height + 2 * GAP);
        gc.setForeground(Palette.swt(theme.muted()));
        layout.draw(gc, area.x + 2 * GAP, y);
        layout.dispose();
    }

    private void panel(int x, int y, int width, int height) {
        gc.setBackground(Palette.swt(theme.paper()));
        gc.setAlpha(215);
        gc.fillRectangle(x, y, width, height);
        gc.setAlpha(255);
    }
}
