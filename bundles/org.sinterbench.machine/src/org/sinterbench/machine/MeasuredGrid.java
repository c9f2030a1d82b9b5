package org.sinterbench.machine;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.NumberTable;
import org.sinterbench.core.text.Numbers;

/** Where the crosses of a rectangular grid landed. Errors are bilinear between crosses, and constant beyond them. */
final class MeasuredGrid {
    static final int MAX_SIDE = 65;
    static final List<String> COLUMNS = List.of("x", "y", "measured x", "measured y");

    /** The largest error, as a share of the smallest spacing. Below a quarter, {@link #aim} is sure to converge. */
    private static final double MAX_ERROR = 0.2;

    private static final double CONVERGED = 1e-6;
    private static final int MAX_ROUNDS = 100;
    private static final int DECIMALS = 4;

    private final double[] xs;
    private final double[] ys;
    private final double[] errorX;
    private final double[] errorY;
    private final double spacing;

    private MeasuredGrid(Path file, List<double[]> rows) {
        // Adding 0 turns -0.0 into 0.0, which sorting and searching would tell apart.
        xs = rows.stream().mapToDouble(row -> row[0] + 0.0).sorted().distinct().toArray();
        ys = rows.stream().mapToDouble(row -> row[1] + 0.0).sorted().distinct().toArray();
        if (xs.length < 2 || ys.length < 2 || xs.length * ys.length != rows.size()) {
            throw InputException.in(
                    file,
                    Numbers.counted(rows.size(), "row") + " with " + xs.length + " values of X and " + ys.length
                            + " of Y do not make a full grid of at least 2 x 2");
        }
        spacing = Math.min(leastGap(xs), leastGap(ys));
        errorX = new double[rows.size()];
        errorY = new double[rows.size()];
        BitSet seen = new BitSet();
        for (double[] row : rows) {
            int node = Arrays.binarySearch(ys, row[1] + 0.0) * xs.length + Arrays.binarySearch(xs, row[0] + 0.0);
            String place = "cross (" + Numbers.format(row[0], DECIMALS) + ", " + Numbers.format(row[1], DECIMALS) + ")";
            if (seen.get(node)) {
                throw InputException.at(file, place, "it is listed twice");
            }
            seen.set(node);
            errorX[node] = row[2] - row[0];
            errorY[node] = row[3] - row[1];
            double error = Math.hypot(errorX[node], errorY[node]);
            if (!(error <= MAX_ERROR * spacing)) {
                throw InputException.at(
                        file,
                        place,
                        "it is " + Numbers.significant(error, 3)
                                + " mm off, more than a fifth of the spacing; check the figure, or set "
                                + "mirror, scale and rotation first");
            }
        }
    }

    /** Reads rows of X, Y, measured X and measured Y. */
    static MeasuredGrid read(LineReader lines) {
        List<double[]> rows = new ArrayList<>();
        try (NumberTable table = new NumberTable(lines, 4)) {
            for (double[] row = table.next(); row != null; row = table.next()) {
                if (row.length != 4) {
                    throw table.error("a row needs 4 numbers (X, Y, measured X, measured Y), not " + row.length);
                }
                if (rows.size() == MAX_SIDE * MAX_SIDE) {
                    throw table.error("a grid has at most " + MAX_SIDE * MAX_SIDE + " crosses");
                }
                int[] order = columns(table.header());
                rows.add(new double[] {row[order[0]], row[order[1]], row[order[2]], row[order[3]]});
            }
        }
        if (rows.isEmpty()) {
            throw InputException.in(
                    lines.file(),
                    "it has no row of 4 numbers (X, Y, measured X, measured Y) with no empty cell between them");
        }
        return new MeasuredGrid(lines.file(), rows);
    }

    /** Goes by the header if it has the names of the blank table, so that moved columns are not misread. */
    private static int[] columns(List<String> header) {
        return header.size() == COLUMNS.size() && header.containsAll(COLUMNS)
                ? COLUMNS.stream().mapToInt(header::indexOf).toArray()
                : new int[] {0, 1, 2, 3};
    }

    static MeasuredGrid parse(String text) {
        return read(LineReader.of(
                Path.of(BenchSettings.GRID.key()), new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    private static double leastGap(double[] sorted) {
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElseThrow();
    }

    double spacing() {
        return spacing;
    }

    /** Replaces a point, as x and y, by the one to aim at so that the beam lands on it. */
    void aim(double[] point) {
        double wantedX = point[0];
        double wantedY = point[1];
        for (int round = 0; round < MAX_ROUNDS; round++) {
            double x = wantedX - interpolate(errorX, point[0], point[1]);
            double y = wantedY - interpolate(errorY, point[0], point[1]);
            double change = Math.abs(x - point[0]) + Math.abs(y - point[1]);
            point[0] = x;
            point[1] = y;
            if (change < CONVERGED) {
                return;
            }
        }
    }

    private double interpolate(double[] errors, double x, double y) {
        int column = cell(xs, x);
        int row = cell(ys, y);
        double u = share(xs, column, x);
        double v = share(ys, row, y);
        int low = row * xs.length + column;
        int high = low + xs.length;
        return (1 - v) * ((1 - u) * errors[low] + u * errors[low + 1])
                + v * ((1 - u) * errors[high] + u * errors[high + 1]);
    }

    private static int cell(double[] lines, double value) {
        int found = Arrays.binarySearch(lines, value);
        return Math.max(0, Math.min(lines.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double share(double[] lines, int cell, double value) {
        return Math.max(0, Math.min(1, (value - lines[cell]) / (lines[cell + 1] - lines[cell])));
    }

    /** Writes the rows that {@link #parse} reads. */
    @Override
    public String toString() {
        StringJoiner rows = new StringJoiner("\n");
        for (int node = 0; node < errorX.length; node++) {
            double x = xs[node % xs.length];
            double y = ys[node / xs.length];
            rows.add(DoubleStream.of(x, y, x + errorX[node], y + errorY[node])
                    .mapToObj(value -> Numbers.format(value, DECIMALS))
                    .collect(Collectors.joining(" ")));
        }
        return rows.toString();
    }
}
