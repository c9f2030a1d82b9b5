package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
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

    private GridText() {}

    static HeightGrid read(Path file, Values settings, Warnings warnings, Progress progress) {
        SimplifySettings.Layout layout = settings.get(SimplifySettings.LAYOUT);
        try (NumberTable table = new NumberTable(LineReader.open(file), 3)) {
            double[] first = table.next();
            if (first == null) {
                throw InputException.in(file, "it holds no rows of three or more numbers");
            }
            int[] named = Stream.of("x", "y", "z|h|height")
                    .mapToInt(name -> column(table.header(), name))
                    .toArray();
            boolean isNamed = Arrays.stream(named)
                            .filter(column -> column >= 0)
                            .distinct()
                            .count()
                    == 3;
            if (layout == SimplifySettings.Layout.MATRIX
                    || layout == SimplifySettings.Layout.DETECT
                            && !isNamed
                            && first.length > 3
                            && !FileNames.extension(file).equals("xyz")) {
                HeightGrid matrix = matrix(table, first, settings.get(SimplifySettings.PITCH), file, progress);
                if (layout == SimplifySettings.Layout.DETECT
                        && first.length <= WIDEST_POINT
                        && matrix.y().count() > 3 * first.length) {
                    throw InputException.in(
                            file,
                            "its " + first.length + " columns could be a matrix of heights, or x, y, z and more. Say "
                                    + "which with --layout matrix or --layout points.");
                }
                return matrix;
            }
            if (settings.get(SimplifySettings.PITCH).doubleValue() != SimplifySettings.PITCH.defaultValue()) {
                warnings.add(file + ": the pitch does not apply, since the points give their own positions.");
            }
            int[] picked = isNamed ? named : new int[] {0, 1, 2};
            PointGrid points = new PointGrid(file, first[picked[0]], first[picked[1]]);
            for (double[] row = first; row != null; row = table.next()) {
                checkRow(table, row, points.count() + 1, progress);
                points.add(row[picked[0]], row[picked[1]], row[picked[2]], table.lineNumber());
            }
            return points.toGrid(warnings);
        }
    }

    private static int column(List<String> header, String name) {
        return IntStream.range(0, header.size())
                .filter(i -> header.get(i).matches("\\W*(" + name + ")([^a-z].*)?"))
                .findFirst()
                .orElse(-1);
    }

    private static HeightGrid matrix(NumberTable table, double[] first, double pitch, Path file, Progress progress) {
        List<double[]> rows = new ArrayList<>();
        for (double[] row = first; row != null; row = table.next()) {
            progress.checkCancelled();
            checkRow(table, row, (rows.size() + 1L) * row.length, progress);
            rows.add(row.clone());
        }
        HeightGrid.requireSize(first.length, rows.size(), file);
        double[] heights = new double[first.length * rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row), 0, heights, row * first.length, first.length);
        }
        return new HeightGrid(
                new HeightGrid.Axis(0, pitch, first.length), new HeightGrid.Axis(0, pitch, rows.size()), heights);
    }

    private static void checkRow(NumberTable table, double[] row, long points, Progress progress) {
        if (points > HeightGrid.MAX_POINTS) {
            throw table.error("more than the limit of " + Numbers.counted(HeightGrid.MAX_POINTS, "point"));
        }
        for (double value : row) {
            if (Math.abs(value) > GridFiles.REACH) {
                throw table.error(Numbers.exact(value)
                        + " is too large. If it marks a missing point, fill that in or crop it off.");
            }
        }
        if (table.lineNumber() % ROWS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
            progress.report("Reading, " + Numbers.counted(points, "point"), 0, 1);
        }
    }
}
