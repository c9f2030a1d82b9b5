package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.NumberTable;
import org.sinterbench.core.text.Numbers;

/** Reads a text file of x y z points or a matrix of heights. */
final class GridText {
    /** Scanners add at most normals and colours to a point. */
    private static final int WIDEST_POINT = 10;

    private static final int ROWS_BETWEEN_CHECKS = 1 << 12;

    /** What a header may call a point's X, Y and Z. */
    private static final List<String> NAMES = List.of("x|easting", "y|northing", "z|h|height|elevation");

    private final Path file;
    private final NumberTable table;
    private final double pitch;
    private final Warnings warnings;
    private final Progress progress;

    private GridText(Path file, NumberTable table, double pitch, Warnings warnings, Progress progress) {
        this.file = file;
        this.table = table;
        this.pitch = pitch;
        this.warnings = warnings;
        this.progress = progress;
    }

    static HeightGrid read(Path file, Values settings, Warnings warnings, Progress progress) {
        SimplifySettings.Layout layout = settings.get(SimplifySettings.LAYOUT);
        boolean isMatrix = layout == SimplifySettings.Layout.MATRIX || layout == SimplifySettings.Layout.HEADINGS;
        boolean isPoints = layout == SimplifySettings.Layout.POINTS
                || !isMatrix && FileNames.extension(file).equals("xyz");
        int leastColumns = isMatrix ? 2 : 3;
        // Without the layout's word, uneven numbers above a wider row are a damaged row, which the table names.
        Optional<Headings.Row> headings = isPoints
                ? Optional.empty()
                : Headings.aboveTable(file, leastColumns)
                        .filter(row ->
                                layout == SimplifySettings.Layout.HEADINGS || Headings.areEven(row.positions(), 0));
        LineReader lines = LineReader.open(file);
        try (NumberTable table = new NumberTable(lines, leastColumns)) {
            while (lines.lineNumber() < headings.map(Headings.Row::line).orElse(0L) && lines.next() != null) {
                progress.checkCancelled();
            }
            double[] first = table.next();
            if (first == null) {
                throw InputException.in(file, "it holds no rows of " + leastColumns + " or more numbers");
            }
            GridText text = new GridText(file, table, settings.get(SimplifySettings.PITCH), warnings, progress);
            if (headings.isPresent()) {
                return text.matrix(first).headed(headings.get().positions(), 0);
            }
            return switch (layout) {
                case MATRIX -> text.matrix(first).heights(0);
                case HEADINGS -> text.matrix(first).underFirstRow();
                default -> isPoints || first.length == 3 || text.namedColumns().isPresent()
                        ? text.points(first)
                        : text.detectMatrix(first);
            };
        }
    }

    private Optional<int[]> namedColumns() {
        List<String> header = table.header();
        int[] columns = NAMES.stream()
                .flatMapToInt(name -> IntStream.range(0, header.size())
                        .filter(i -> header.get(i).matches("\\W*(" + name + ")([^a-z].*)?"))
                        .limit(1))
                .distinct()
                .toArray();
        return columns.length == NAMES.size() ? Optional.of(columns) : Optional.empty();
    }

    private HeightGrid points(double[] first) {
        GridFiles.warnOfUnusedPitch(file, pitch, warnings);
        int[] picked = namedColumns().orElse(new int[] {0, 1, 2});
        PointGrid points = new PointGrid(file, first[picked[0]], first[picked[1]]);
        for (double[] row = first; row != null; row = table.next()) {
            // Other columns, such as a time stamp, may hold anything.
            for (int column : picked) {
                requireInReach(row[column]);
            }
            noteRow(points.count() + 1);
            points.add(row[picked[0]], row[picked[1]], row[picked[2]], table.lineNumber());
        }
        return points.toGrid(warnings);
    }

    private HeightGrid detectMatrix(double[] first) {
        MatrixText matrix = matrix(first);
        if (first.length <= WIDEST_POINT && (matrix.rowCount() > 3 * first.length || matrix.couldBePoints())) {
            throw InputException.in(
                    file,
                    "its " + first.length + " columns could be a matrix of heights, or x, y, z and more. Set "
                            + "the text layout (--layout) to matrix or points.");
        }
        return matrix.detect(table.header());
    }

    private MatrixText matrix(double[] first) {
        List<double[]> rows = new ArrayList<>();
        IntList lines = new IntList();
        for (double[] row = first; row != null; row = table.next()) {
            progress.checkCancelled();
            for (double value : row) {
                requireInReach(value);
            }
            noteRow((rows.size() + 1L) * row.length);
            if (rows.size() > HeightGrid.MAX_SIDE) {
                throw table.error("a matrix has at most " + Numbers.counted(HeightGrid.MAX_SIDE, "row")
                        + ". If the rows are points, set the text layout (--layout) to points.");
            }
            rows.add(row.clone());
            lines.add((int) table.lineNumber());
        }
        return new MatrixText(file, rows, lines, pitch, warnings);
    }

    private void requireInReach(double value) {
        if (Math.abs(value) > GridFiles.REACH) {
            throw table.error(
                    Numbers.exact(value) + " is too large. If it marks a missing point, fill that in or crop it off.");
        }
    }

    /** Checks the limit and reports progress, given the points so far. */
    private void noteRow(long points) {
        if (points > HeightGrid.MAX_POINTS) {
            throw table.error("more than the limit of " + Numbers.counted(HeightGrid.MAX_POINTS, "point"));
        }

        if (table.lineNumber() % ROWS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
            progress.report("Reading, " + Numbers.counted(points, "point"), 0, 1);
        }
    }
}
