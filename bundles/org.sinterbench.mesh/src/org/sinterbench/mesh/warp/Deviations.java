package org.sinterbench.mesh.warp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.NumberTable;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/**
 * Heights measured on a built part: at each x, y, how far the surface lies above its nominal place. All in mm. The
 * arrays are shared, so never change them.
 */
public record Deviations(double[] x, double[] y, double[] deviation) {
    /** The most points that are read. */
    public static final int MAX_POINTS = 2_000_000;

    private static final int FEWEST_POINTS = 5;

    /** Deviations that span more than this share of the part are more likely in another unit. */
    private static final double SUSPICIOUS_WARP = 0.05;

    /** By what share of the part's size a point may lie outside it. */
    private static final double OVERHANG = 0.05;

    /**
     * Reads rows of x, y and deviation; a header may name them in another order or among other columns. Positions are
     * in the part's own frame. If they do not fit it, they are taken from its corner or its centre, with a warning.
     */
    public static Deviations read(Path file, Bounds part, Warnings warnings) {
        DoubleList[] columns = {new DoubleList(), new DoubleList(), new DoubleList()};
        try (NumberTable table = new NumberTable(LineReader.open(file), columns.length)) {
            double[] row = table.next();
            int[] picked = row == null ? null : pickColumns(table, row.length);
            double[] units = row == null
                    ? null
                    : Arrays.stream(picked)
                            .mapToDouble(column -> unit(table.header(), column))
                            .toArray();
            for (; row != null; row = table.next()) {
                if (columns[0].size() == MAX_POINTS) {
                    throw table.error("more than the limit of " + Numbers.counted(MAX_POINTS, "point"));
                }
                if (Math.abs(row[picked[2]] * units[2]) > part.diagonal()) {
                    throw table.error("a deviation of " + Numbers.exact(row[picked[2]])
                            + " is larger than the part. Deviations are in mm.");
                }
                for (int i = 0; i < columns.length; i++) {
                    columns[i].add(row[picked[i]] * units[i]);
                }
            }
        }
        if (columns[0].size() < FEWEST_POINTS) {
            throw InputException.in(
                    file,
                    "a fit needs at least " + FEWEST_POINTS + " rows of x, y and deviation, and there are "
                            + columns[0].size());
        }
        DoubleSummaryStatistics heights = Arrays.stream(columns[2].toArray()).summaryStatistics();
        double range = heights.getMax() - heights.getMin();
        if (range > SUSPICIOUS_WARP * part.diagonal()) {
            warnings.add(file + ": the deviations span " + Numbers.significant(range, 3)
                    + " mm, which is a lot for this part. Check that they are in mm.");
        }
        return new Deviations(columns[0].toArray(), columns[1].toArray(), columns[2].toArray())
                .onto(part, file, warnings);
    }

    public int count() {
        return x.length;
    }

    /** Takes at most {@code most} points, spread without regard to the order of the rows. */
    public Deviations thinned(int most) {
        if (count() <= most) {
            return this;
        }
        int[] kept =
                new Random(1).ints(0, count()).distinct().limit(most).sorted().toArray();
        UnaryOperator<double[]> pick =
                all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        return new Deviations(pick.apply(x), pick.apply(y), pick.apply(deviation));
    }

    private static int[] pickColumns(NumberTable table, int width) {
        int x = named(table.header(), "(.*[^a-z])?x([^a-z].*)?");
        int y = named(table.header(), "(.*[^a-z])?y([^a-z].*)?");
        int deviation = named(table.header(), ".*(dev|abw|sapma|error|warp|delta|\\bdz\\b).*");
        if (x >= 0 && y >= 0 && x != y && width == 3) {
            return new int[] {x, y, 3 - x - y};
        }
        if (x >= 0
                && y >= 0
                && deviation >= 0
                && IntStream.of(x, y, deviation).distinct().count() == 3) {
            return new int[] {x, y, deviation};
        }
        if (x < 0 != y < 0) {
            throw table.error(
                    "the header names " + (x < 0 ? "y but no x" : "x but no y") + ". A fit needs x, y and deviation.");
        }
        if (width > 3) {
            throw table.error("there are " + width
                    + " columns. Keep only x, y and deviation, or give them those names in a header.");
        }
        return new int[] {0, 1, 2};
    }

    /** The one column whose name matches, or -1. */
    private static int named(List<String> header, String pattern) {
        int[] matches = IntStream.range(0, header.size())
                .filter(column -> header.get(column).matches(pattern))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** Millimetres for each unit of a column, by any unit that its header names. */
    private static double unit(List<String> header, int column) {
        Predicate<String> names =
                unit -> column < header.size() && header.get(column).matches(".*[^\\p{L}](" + unit + ")([^\\p{L}].*)?");
        if (names.test("[u\\u00B5\\u03BC]m|micro[nm]\\w*")) {
            return 0.001;
        }
        if (names.test("mm")) {
            return 1;
        }
        return names.test("in(?! )|inch|inches") ? 25.4 : names.test("cm") ? 10 : names.test("m") ? 1000 : 1;
    }

    private Deviations onto(Bounds part, Path file, Warnings warnings) {
        if (fits(part, 0, 0)) {
            return this;
        }
        boolean fromCorner = fits(part, part.minX(), part.minY());
        if (!fromCorner && !fits(part, part.centerX(), part.centerY())) {
            throw InputException.in(
                    file,
                    "the points span X " + span(x) + " and Y " + span(y) + ", which is not on the part: that spans X "
                            + span(part.minX(), part.maxX()) + " and Y " + span(part.minY(), part.maxY()));
        }
        warnings.add(file + ": the points are not in the part's own frame, so they are taken from its "
                + (fromCorner ? "front left corner." : "centre."));
        double dx = fromCorner ? part.minX() : part.centerX();
        double dy = fromCorner ? part.minY() : part.centerY();
        return new Deviations(
                Arrays.stream(x).map(value -> value + dx).toArray(),
                Arrays.stream(y).map(value -> value + dy).toArray(),
                deviation);
    }

    private boolean fits(Bounds part, double dx, double dy) {
        return IntStream.range(0, count())
                .allMatch(i -> Math.abs(x[i] + dx - part.centerX()) <= (0.5 + OVERHANG) * part.sizeX()
                        && Math.abs(y[i] + dy - part.centerY()) <= (0.5 + OVERHANG) * part.sizeY());
    }

    private static String span(double... values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Numbers.significant(range.getMin(), 6) + " to " + Numbers.significant(range.getMax(), 6);
    }
}
