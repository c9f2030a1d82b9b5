package org.sinterbench.zmap;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.NumberTable;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** Finds the column headings of a matrix, and tells headings from heights. */
final class Headings {
    private static final int MOST_TITLE_ROWS = 1000;

    /** How far a rounded heading may lie from its even place, in steps. */
    private static final double UNEVEN = 0.1;

    /** A first cell that is empty or a label such as {@code y\x}, and the rest of the row. */
    private static final Pattern AFTER_CORNER = Pattern.compile("(?:[^,;\\t|]*+[,;\\t|]|\\s*+\\S++\\s)(.*)");

    private static final String HOLE = "(?i)\"?([-+]?nan|na|#n/a|null)\"?";

    /**
     * A row that has one number fewer than the row under it, since its corner is empty or a label.
     *
     * @param line its number, from 1
     */
    record Row(long line, double[] positions) {}

    private Headings() {}

    /**
     * Looks above the first full row of numbers.
     *
     * @throws InputException for a row of missing heights there, which would pass for a title
     */
    static Optional<Row> aboveTable(Path file, int leastColumns) {
        try (LineReader lines = LineReader.open(file)) {
            Row above = null;
            for (String line = lines.next();
                    line != null && lines.lineNumber() <= MOST_TITLE_ROWS;
                    line = lines.next()) {
                double[] whole = numbers(line, file);
                if (above != null && whole.length == above.positions().length + 1) {
                    return Optional.of(above);
                }
                if (whole.length >= leastColumns && above != null) {
                    break;
                }
                requireNoHoles(line, lines);
                Matcher rest = AFTER_CORNER.matcher(line);
                double[] positions = whole.length == 0 && rest.matches() ? numbers(rest.group(1), file) : whole;
                if (positions.length >= leastColumns && !line.stripLeading().startsWith("#")) {
                    above = new Row(lines.lineNumber(), positions);
                }
            }
            return Optional.empty();
        }
    }

    private static void requireNoHoles(String line, LineReader lines) {
        String[] cells = line.strip().split("[\\s,;|]+");
        if (Arrays.stream(cells).skip(1).anyMatch(cell -> cell.matches(HOLE))
                && Arrays.stream(cells).allMatch(cell -> cell.matches(HOLE) || !Double.isNaN(Numbers.parse(cell)))) {
            throw lines.error(
                    "heights are missing in " + PlainText.excerpt(line.strip()) + ". Fill them in or crop them off.");
        }
    }

    /** The numbers of a line that holds nothing else; otherwise none. */
    private static double[] numbers(String line, Path file) {
        InputStream bytes = new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8));
        try (NumberTable table = new NumberTable(LineReader.of(file, bytes), 2)) {
            return Objects.requireNonNullElse(table.next(), new double[0]);
        } catch (InputException leftToTheTable) {
            return new double[0];
        }
    }

    /** Whether the values from an index on rise or fall in equal steps. */
    static boolean areEven(double[] values, int from) {
        double step = (values[values.length - 1] - values[from]) / (values.length - 1 - from);
        return IntStream.range(from, values.length)
                .allMatch(i -> Math.abs(values[i] - values[from] - (i - from) * step) < UNEVEN * Math.abs(step));
    }

    /** Whether values only number the rows or columns, from 0 or from 1. */
    static boolean areCounts(double[] values) {
        return (values[0] == 0 || values[0] == 1)
                && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }
}
