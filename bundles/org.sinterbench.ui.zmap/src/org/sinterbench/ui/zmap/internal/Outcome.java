package org.sinterbench.ui.zmap.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.ColorScale;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.zmap.HeightGrid;
import org.sinterbench.zmap.Simplification;

/** One method's result, ready to draw. */
record Outcome(
        HeightGrid grid,
        Simplification result,
        Mesh mesh,
        Scene2D errorMap,
        Chart histogram,
        List<String> warnings,
        double seconds) {
    private static final int MAP_SIDE = 1000;
    private static final int BINS = 41;
    private static final MathContext LEGEND_DIGITS = new MathContext(2, RoundingMode.UP);

    /** Beyond this a result is a grid as dense as its source, which is drawn thinned too. */
    private static final int MOST_TRIANGLES_DRAWN = 4_000_000;

    static Outcome of(Source source, Values settings, Progress progress) {
        HeightGrid grid = source.grid();
        Warnings warnings = new Warnings();
        long start = System.nanoTime();
        Simplification result = Simplification.of(grid, settings, warnings, progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean drawable = result.surface().triangleCount() <= MOST_TRIANGLES_DRAWN;
        if (!drawable) {
            warnings.add("The result has too many triangles to draw, so the original stands in for it.");
        }
        double largest = result.errors().max();
        double reach = largest <= result.tolerance()
                ? result.tolerance()
                : BigDecimal.valueOf(largest).round(LEGEND_DIGITS).doubleValue();
        return new Outcome(
                grid,
                result,
                drawable ? Source.draw(grid, result.surface()) : source.preview(),
                errorMap(grid, result, reach),
                histogram(grid, result, reach),
                warnings.list(),
                seconds);
    }

    private static Scene2D errorMap(HeightGrid grid, Simplification result, double reach) {
        int block = 1 + Math.max(grid.x().count(), grid.y().count()) / MAP_SIDE;
        float[] cells = result.errors().map(block);
        LengthUnit unit = LengthUnit.suiting(reach);
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] *= (float) unit.perMm;
        }
        int columns = (grid.x().count() + block - 1) / block;
        Bounds box = new Bounds(
                grid.x().at(-0.5),
                grid.y().at(-0.5),
                0,
                grid.x().at(columns * block - 0.5),
                grid.y().at(cells.length / columns * block - 0.5),
                0);
        ColorScale scale = ColorMap.DIVERGING.over(-reach * unit.perMm, reach * unit.perMm);
        return Scene2D.builder()
                .heatMap(cells, columns, box, scale, 1)
                .legend("Too high by (" + unit.symbol + ")", scale)
                .build();
    }

    private static Chart histogram(HeightGrid grid, Simplification result, double reach) {
        double[] shares = Arrays.stream(result.errors().histogram(BINS, reach))
                .map(count -> 100 * count / grid.pointCount())
                .toArray();
        double top = Arrays.stream(shares).max().orElseThrow();
        LengthUnit unit = LengthUnit.suiting(reach);
        double limit = result.tolerance() * unit.perMm;
        return Chart.of("Error (" + unit.symbol + ")", "Points (%)")
                .bars(
                        "",
                        IntStream.range(0, BINS)
                                .mapToDouble(bin -> reach * unit.perMm * ((2 * bin + 1.0) / BINS - 1))
                                .toArray(),
                        shares,
                        Palette.BLUE)
                .line(
                        "Tolerance",
                        new double[] {-limit, -limit, Double.NaN, limit, limit},
                        new double[] {0, top, Double.NaN, 0, top},
                        Palette.ORANGE);
    }
}
