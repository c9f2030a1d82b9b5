package org.sinterbench.ui.canvas;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** How lines are drawn. Immutable. */
public final class Pen {
    final int color;
    double width = 1;
    double widthMm;
    double opacity = 1;
    boolean dashed;
    boolean arrows;
    int limit = Integer.MAX_VALUE;
    IntUnaryOperator colors;

    private Pen(int color) {
        this.color = color;
    }

    /** A solid line, one point wide. */
    public static Pen of(int color) {
        return new Pen(color);
    }

    /** Sets the width on screen, in points. */
    public Pen width(double points) {
        return with(pen -> pen.width = points);
    }

    /** Gives the line a true width and round ends, like the track of a cutter. It is then solid and of one colour. */
    public Pen widthMm(double mm) {
        return with(pen -> pen.widthMm = mm);
    }

    public Pen opacity(double fraction) {
        return with(pen -> pen.opacity = fraction);
    }

    public Pen dashed() {
        return with(pen -> pen.dashed = true);
    }

    /** Shows direction, wherever there is room for an arrowhead. */
    public Pen arrows() {
        return with(pen -> pen.arrows = true);
    }

    /** Draws only the first segments, for playback. */
    public Pen first(int segments) {
        return with(pen -> pen.limit = segments);
    }

    /** Colours each segment by its index. The function runs off the UI thread. */
    public Pen colors(IntUnaryOperator colorOfSegment) {
        return with(pen -> pen.colors = colorOfSegment);
    }

    private Pen with(Consumer<Pen> change) {
        Pen pen = new Pen(color);
        pen.width = width;
        pen.widthMm = widthMm;
        pen.opacity = opacity;
        pen.dashed = dashed;
        pen.arrows = arrows;
        pen.limit = limit;
        pen.colors = colors;
        change.accept(pen);
        return pen;
    }
}
