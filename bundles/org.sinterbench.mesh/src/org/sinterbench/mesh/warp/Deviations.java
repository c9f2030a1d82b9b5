package org.sinterbench.mesh.warp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.NumberTable;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.io.LengthUnit;

/**
 * Heights measured on a built part: at each x, y, how far the surface lies above its nominal place. All in mm. The
 * arrays are shared, so never change them.
 */
public record Deviations(double[] x, double[] y, double[] deviation) {
    /** The most points that are read. */
    public static final int MAX_POINTS = 2_000_000;

    private static final int COLUMNS = 3;
    private static final int FEWEST_POINTS = 5;

    /** Deviations that span more than this share of the part are more likely in another unit. */
    private static final double SUSPICIOUS_WARP = 0.05;

    /** By what share of the part's size a point may lie outside it. */
    private static final double OVERHANG = 0.05;

    /** In the order in which they are tried. An "in" that a space follows is the English word. */
    private static final List<UnitName> UNIT_NAMES = List.of(
            new UnitName("[u\\u00B5\\u03BC]m|micro[nm]\\w*", LengthUnit.MICRON),
            new UnitName("mm|millimet\\w*", LengthUnit.MILLIMETER),
            new UnitName("in(?! )|inch|inches", LengthUnit.INCH),
            new UnitName("cm|centimet\\w*", LengthUnit.CENTIMETER),
            new UnitName("m|met(er|re)s?", LengthUnit.METER));

    private record UnitName(String pattern, LengthUnit unit) {}

    private record Column(int index, LengthUnit unit) {

        double mm(double[] row) {
            return row[index] * unit.millimeters();
        }
    }

    private record Columns(Column x, Column y, Column deviation) {

        static Columns at(List<String> header, int x, int y, int deviation) {
            return new Columns(column(header, x), column(header, y), column(header, deviation));
        }
    }

    /**
     * Reads rows of x, y and deviation; a header may name them in another order or among other columns. Positions are
     * in the part's own frame. If they do not fit it, they are taken from its corner or its centre, with a warning.
     */
    public static Deviations read(Path file, Bounds part, Warnings warnings) {
        Deviations read;
        try (NumberTable table = new NumberTable(LineReader.open(file), COLUMNS)) {
            read = readRows(table, part);
        }
        if (read.count() < FEWEST_POINTS) {
            throw InputException.in(
                    file,
                    "a fit needs at least " + FEWEST_POINTS + " rows of x, y and deviation, and there are "
                            + read.count());
        }
        DoubleSummaryStatistics heights = Arrays.stream(read.deviation).summaryStatistics();
        double range = heights.getMax() - heights.getMin();
        if (range > SUSPICIOUS_WARP * part.diagonal()) {
            warnings.add(file + ": the deviations span " + Numbers.significant(range, 3)
                    + " mm, which is a lot for this part. Check that they are in mm.");
        }
        return read.onto(part, file, warnings);
    }

    private static Deviations readRows(NumberTable table, Bounds part) {
        DoubleList x = new DoubleList();
        DoubleList y = new DoubleList();
        DoubleList deviation = new DoubleList();
        double[] row = table.next();
        Columns columns = row == null ? null : pickColumns(table, row.length);
        for (; row != null; row = table.next()) {
            if (x.size() == MAX_POINTS) {
                throw table.error("more than the limit of " + Numbers.counted(MAX_POINTS, "point"));
            }
            if (Math.abs(columns.deviation.mm(row)) > part.diagonal()) {
                throw table.error("a deviation of " + Numbers.exact(row[columns.deviation.index])
                        + " is larger than the part. Deviations are in mm.");
            }
            x.add(columns.x.mm(row));
            y.add(columns.y.mm(row));
            deviation.add(columns.deviation.mm(row));
        }
        return new Deviations(x.toArray(), y.toArray(), deviation.toArray());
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

    private static Columns pickColumns(NumberTable table, int width) {
        int x = named(table.header(), "(.*[^a-z])?x([^a-z].*)?");
        int y = named(table.header(), "(.*[^a-z])?y([^a-z].*)?");
        int deviation = named(table.header(), ".*(dev|abw|sapma|error|warp|delta|\\bdz\\b).*");
        if (x >= 0 && y >= 0 && x != y && width == COLUMNS) {
            int third = 0 + 1 + 2 - x - y;
            return Columns.at(table.header(), x, y, third);
        }
        if (x >= 0
                && y >= 0
                && deviation >= 0
                && IntStream.of(x, y, deviation).distinct().count() == 3) {
            return Columns.at(table.header(), x, y, deviation);
        }
        if (x < 0 != y < 0) {
            throw table.error(
                    "the header names " + (x < 0 ? "y but no x" : "x but no y") + ". A fit needs x, y and deviation.");
        }
        if (width > COLUMNS) {
            throw table.error("there are " + width
                    + " columns. Keep only x, y and deviation, or give them those names in a header.");
        }
        return Columns.at(table.header(), 0, 1, 2);
    }

    /** The one column whose name matches, or -1. */
    private static int named(List<String> header, String pattern) {
        int[] matches = IntStream.range(0, header.size())
                .filter(column -> header.get(column).matches(pattern))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** A column in the unit that its header names, or else in mm. */
    private static Column column(List<String> header, int index) {
        String title = index < header.size() ? header.get(index) : "";
        LengthUnit unit = UNIT_NAMES.stream()
                .filter(name -> title.matches(".*[^\\p{L}](" + name.pattern + ")([^\\p{L}].*)?"))
                .map(UnitName::unit)
                .findFirst()
                .orElse(LengthUnit.MILLIMETER);
        return new Column(index, unit);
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
