package org.sinterbench.core.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;

/**
 * Streams the rows of a table of numbers as spreadsheets and instruments save it: cells divided by tabs, semicolons,
 * bars, spaces or commas, perhaps quoted; decimal points or commas; title, header, comment and empty rows; empty
 * columns on the left, and columns of text under a header, which are left out. Every row must be as wide as the first.
 * Every failure is an {@link InputException}.
 */
public final class NumberTable implements AutoCloseable {
    private static final int MAX_TITLE_ROWS = 1000;
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+\\.\\d+");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+,\\d+");

    private final LineReader lines;
    private final int leastColumns;
    private final List<Title> titles = new ArrayList<>();
    private Separator separator;
    private final BitSet numeric = new BitSet();
    private int width;
    private List<String> header = List.of();
    private double[] row;
    private char decimalMark;

    private record Title(long lineNumber, String text) {}

    /** Reads from {@code lines}, which it closes. Leading rows with fewer than {@code leastColumns} are titles. */
    public NumberTable(LineReader lines, int leastColumns) {
        this.lines = lines;
        this.leastColumns = leastColumns;
    }

    /** Returns the next row, or null after the last. The array is reused. */
    public double[] next() {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (separator == null && !startsData(line)) {
                addTitle(line);
            } else if (!isBlank(line) && !isComment(line)) {
                return parse(separator.split(line));
            }
        }
        return null;
    }

    /**
     * The columns' names in lower case, with any row of units below them, once a row has been read; empty if the table
     * names none.
     */
    public List<String> header() {
        return header;
    }

    /** The number, from 1, of the line that held the last row. */
    public long lineNumber() {
        return lines.lineNumber();
    }

    /** Makes an error that names the file and the line of the last row. */
    public InputException error(String cause) {
        return lines.error(cause);
    }

    @Override
    public void close() {
        lines.close();
    }

    private void addTitle(String line) {
        if (!isBlank(line)) {
            titles.add(new Title(lines.lineNumber(), line));
        }
        if (titles.size() > MAX_TITLE_ROWS) {
            throw lines.error(
                    "no row of " + leastColumns + " or more numbers in the first " + MAX_TITLE_ROWS + " rows");
        }
    }

    private boolean startsData(String line) {
        for (boolean withText : new boolean[] {false, true}) {
            for (Separator candidate : Separator.values()) {
                if (startsData(candidate, line, withText)) {
                    separator = candidate;
                    row = new double[numeric.cardinality()];
                    titles.forEach(this::readTitle);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean startsData(Separator candidate, String line, boolean withText) {
        List<String> cells = candidate.split(line);
        numeric.clear();
        IntStream.range(0, cells.size()).filter(i -> isNumber(cells.get(i))).forEach(numeric::set);
        if (numeric.cardinality() < leastColumns || isComment(line)) {
            return false;
        }
        List<String> above = titles.isEmpty()
                ? List.of()
                : candidate.split(titles.get(titles.size() - 1).text());
        boolean hasHeader = above.size() >= cells.size()
                && (candidate != Separator.SPACE || above.size() == cells.size())
                && above.stream().noneMatch(NumberTable::isNumber);
        width = hasHeader ? above.size() : cells.size();
        return withText ? hasHeader : cells.stream().dropWhile(String::isEmpty).count() == numeric.cardinality();
    }

    /** A "title" that is mostly numbers, or starts with two, is a damaged first row: it must not be lost. */
    private void readTitle(Title title) {
        String text = title.text().replaceFirst("^\\s*(#+|//)", "");
        // Between spaces, a unit in brackets would count as a column of its own.
        List<String> cells =
                separator.split(separator == Separator.SPACE ? text.replaceAll("(?<=\\w)\\s+(?=[(\\[])", "") : text);
        List<String> named = numeric.stream()
                .filter(i -> i < cells.size())
                .mapToObj(cells::get)
                .toList();
        long numbers = cells.stream().filter(NumberTable::isNumber).count();
        boolean damaged = numbers * 2 > row.length || numbers >= 2 && numbers == cells.size() && row.length <= 3;
        if (damaged && !isComment(title.text())) {
            throw InputException.at(
                    lines.file(),
                    "line " + title.lineNumber(),
                    "expected " + row.length + " numbers but found " + PlainText.excerpt(title.text()));
        }
        if (numbers == 0 && named.size() == row.length && cells.size() <= width) {
            List<String> names = header;
            boolean givesUnits = !names.isEmpty() && named.stream().allMatch(NumberTable::isUnit);
            header = IntStream.range(0, row.length)
                    .mapToObj(i -> ((givesUnits ? names.get(i) + " " : "") + named.get(i)).toLowerCase(Locale.ROOT))
                    .toList();
        }
    }

    private double[] parse(List<String> cells) {
        if (cells.size() < numeric.length() || cells.size() > width) {
            throw lines.error("expected " + row.length + " numbers, as in the first row, but found "
                    + Numbers.counted(cells.size(), "cell"));
        }
        for (int i = 0, filled = 0; i < cells.size(); i++) {
            if (numeric.get(i)) {
                row[filled++] = number(cells.get(i), i + 1);
            } else if (isNumber(cells.get(i))) {
                throw lines.error("column " + (i + 1) + " holds a number here, but none in the first row");
            }
        }
        return row;
    }

    private double number(String cell, int column) {
        String digits = ungrouped(cell);
        double value = Numbers.parse(digits, 0, digits.length());
        if (Double.isNaN(value)) {
            throw lines.error("column " + column
                    + (cell.isEmpty() ? " is empty" : " holds " + PlainText.excerpt(cell) + ", which is not a number"));
        }
        int mark = Math.max(digits.indexOf('.'), digits.indexOf(','));
        if (mark >= 0) {
            if (decimalMark != 0 && decimalMark != digits.charAt(mark)) {
                throw lines.error(PlainText.excerpt(cell) + " is ambiguous, since earlier numbers use '" + decimalMark
                        + "' as their decimal mark. Save the file with one mark and no thousands separators.");
            }
            decimalMark = digits.charAt(mark);
        }
        return value;
    }

    /** Drops thousands separators where a decimal mark after them shows what they are. */
    private static String ungrouped(String cell) {
        if (cell.indexOf(',') < 0 || cell.indexOf('.') < 0) {
            return cell;
        }
        if (GROUPED_BY_COMMAS.matcher(cell).matches()) {
            return cell.replace(",", "");
        }
        return GROUPED_BY_POINTS.matcher(cell).matches() ? cell.replace(".", "") : cell;
    }

    private static boolean isNumber(String cell) {
        return !cell.endsWith(",") && !cell.startsWith(",") && !Double.isNaN(Numbers.parse(ungrouped(cell)));
    }

    private static boolean isUnit(String cell) {
        return cell.matches("(?i)[\\[(]?([mu\u00B5cn]?m|in|inch)[\\])]?");
    }

    private static boolean isBlank(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (" \t;,|\"".indexOf(line.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isComment(String line) {
        String text = line.stripLeading();
        return text.startsWith("//") || text.startsWith("#") && !text.matches("#(N/A|[A-Z/0]+[!?]).*");
    }
}
