package org.sinterbench.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a {@link Plot} shows. Immutable. A series whose name is "" has no legend entry; NaN leaves a gap. */
public final class Chart {
    public static final Chart EMPTY = of("", "");

    private static final double BAR_SHARE = 0.86;

    final String titleX;
    final String titleY;
    final boolean logarithmic;
    private final List<Series> series;

    private enum Kind {
        LINE,
        POINTS,
        BARS
    }

    private record Series(Kind kind, String name, double[] xs, double[] ys, int color) {}

    private Chart(String titleX, String titleY, boolean logarithmic, List<Series> series) {
        this.titleX = titleX;
        this.titleY = titleY;
        this.logarithmic = logarithmic;
        this.series = series;
    }

    /** Starts a chart with axis titles that name their units, such as "Z (mm)". */
    public static Chart of(String titleX, String titleY) {
        return new Chart(titleX, titleY, false, List.of());
    }

    /** Makes Y logarithmic, which leaves out values that are not positive. */
    public Chart logY() {
        return new Chart(titleX, titleY, true, series);
    }

    public Chart line(String name, double[] xs, double[] ys, int color) {
        return with(new Series(Kind.LINE, name, xs, ys, color));
    }

    public Chart points(String name, double[] xs, double[] ys, int color) {
        return with(new Series(Kind.POINTS, name, xs, ys, color));
    }

    /** Adds bars centred on evenly spaced {@code xs}. */
    public Chart bars(String name, double[] xs, double[] ys, int color) {
        return with(new Series(Kind.BARS, name, xs, ys, color));
    }

    private Chart with(Series added) {
        if (added.xs.length != added.ys.length) {
            throw new IllegalArgumentException("a series needs as many xs as ys");
        }
        return new Chart(
                titleX,
                titleY,
                logarithmic,
                Stream.concat(series.stream(), Stream.of(added)).toList());
    }

    Scene2D toScene() {
        Scene2D.Builder scene = Scene2D.builder();
        for (Series one : series) {
            double[] xy = new double[2 * one.xs.length];
            for (int i = 0; i < one.xs.length; i++) {
                xy[2 * i] = one.xs[i];
                xy[2 * i + 1] = logarithmic ? Math.log10(one.ys[i]) : one.ys[i];
            }
            if (one.kind == Kind.BARS) {
                scene.fill(bars(xy), one.color, 0.85);
            } else if (one.kind == Kind.POINTS || one.xs.length == 1) {
                scene.markers(xy, one.color, 5);
            } else {
                scene.polyline(xy, false, Pen.of(one.color).width(1.6));
            }
            if (!one.name.isEmpty()) {
                scene.legend(one.name, one.color);
            }
        }
        return scene.build();
    }

    private List<double[]> bars(double[] xy) {
        double half = BAR_SHARE * (xy.length > 2 ? xy[2] - xy[0] : 1) / 2;
        double base = logarithmic ? Math.ceil(Coordinates.of(xy).bounds().minY()) - 1 : 0;
        List<double[]> bars = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            double x = xy[i];
            double y = xy[i + 1];
            if (Double.isFinite(x + y)) {
                bars.add(new double[] {x - half, base, x + half, base, x + half, y, x - half, y});
            }
        }
        return bars;
    }
}
