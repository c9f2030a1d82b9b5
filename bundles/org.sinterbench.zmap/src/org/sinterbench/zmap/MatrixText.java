package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.IntList;

/** Turns the rows of a table into a grid: all as heights, or with headings that give the positions. */
final class MatrixText {
    /** Fewer numbers than this are evenly spaced too often by chance. */
    private static final int LEAST_TO_JUDGE = 5;

    private final Path file;
    private final List<double[]> rows;
    private final IntList lines;
    private final double pitch;
    private final Warnings warnings;

    /** Takes rows of one width, and the line that each stood on. */
    MatrixText(Path file, List<double[]> rows, IntList lines, double pitch, Warnings warnings) {
        this.file = file;
        this.rows = rows;
        this.lines = lines;
        this.pitch = pitch;
        this.warnings = warnings;
    }

    /** Takes headings where the numbers leave no doubt, and warns where they only look like them. */
    HeightGrid detect(List<String> header) {
        double[] top = rows.get(0);
        double[] left = column(0);
        if (!header.isEmpty() && header.get(0).isBlank() && Headings.areCounts(left)) {
            return heights(1);
        }
        if (Math.min(top.length, left.length) < LEAST_TO_JUDGE) {
            return heights(0);
        }
        boolean bothEven = Headings.areEven(top, 1) && Headings.areEven(left, 1);
        if (bothEven && !Headings.areEven(top, 0) && !Headings.areEven(left, 0)) {
            warnings.add(file + ": the first row and column are taken as headings. If they are heights, set the text "
                    + "layout (--layout) to matrix.");
            return underFirstRow();
        }
        boolean topStandsOut = !Headings.areEven(rows.get(1), 0);
        boolean leftStandsOut = !Headings.areEven(column(1), 0);
        if (bothEven && (topStandsOut || leftStandsOut)) {
            warnings.add(file + ": the first row and column are taken as heights. If they are headings, set the text "
                    + "layout (--layout) to headings.");
        } else if (topStandsOut && Headings.areCounts(top) || leftStandsOut && Headings.areCounts(left)) {
            warnings.add(file + ": the first " + (Headings.areCounts(top) ? "row" : "column")
                    + " is taken as heights. If it only counts, delete it.");
        }
        return heights(0);
    }

    /** Takes the columns from an index on as heights, at the pitch. */
    HeightGrid heights(int from) {
        int width = rows.get(0).length - from;
        HeightGrid.requireSize(width, rows.size(), file);
        double[] heights = new double[width * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row), from, heights, row * width, width);
        }
        return new HeightGrid(
                new HeightGrid.Axis(0, pitch, width), new HeightGrid.Axis(0, pitch, rows.size()), heights);
    }

    /** Takes X from the first row, less its corner, and Y from the first column. */
    HeightGrid underFirstRow() {
        return headed(Arrays.copyOfRange(rows.get(0), 1, rows.get(0).length), 1);
    }

    /** Takes Y from the first column of the rows from an index on. Headings that only count are spaced by the pitch. */
    HeightGrid headed(double[] xs, int from) {
        HeightGrid.requireSize(xs.length, rows.size() - from, file);
        if (Arrays.stream(xs).anyMatch(x -> Math.abs(x) > GridFiles.REACH)) {
            throw InputException.in(file, "a column's heading is too large for a position");
        }
        double[] ys = Arrays.copyOfRange(column(0), from, rows.size());
        boolean counts = Headings.areCounts(xs) && Headings.areCounts(ys);
        double scale = counts ? pitch : 1;
        if (!counts) {
            GridFiles.warnOfUnusedPitch(file, pitch, warnings);
        }
        PointGrid points = new PointGrid(file, scale * xs[0], scale * ys[0]);
        for (int row = 0; row < ys.length; row++) {
            for (int column = 0; column < xs.length; column++) {
                points.add(
                        scale * xs[column], scale * ys[row], rows.get(from + row)[column + 1], lines.get(from + row));
            }
        }
        return points.toGrid(warnings);
    }

    /** Whether the first two columns could be the X and Y of points: each repeats, and no pair does. */
    boolean couldBePoints() {
        long xs = Arrays.stream(column(0)).distinct().count();
        long ys = Arrays.stream(column(1)).distinct().count();
        return Math.min(xs, ys) > 1
                && xs * ys == rows.size()
                && rows.stream().map(row -> List.of(row[0], row[1])).distinct().count() == rows.size();
    }

    private double[] column(int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    int rowCount() {
        return rows.size();
    }
}
