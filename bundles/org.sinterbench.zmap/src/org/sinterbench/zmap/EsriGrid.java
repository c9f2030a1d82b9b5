package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** Reads an ESRI ASCII grid: keywords with a value each, then the heights from the back row to the front. */
final class EsriGrid {
    private static final Pattern KEYWORD =
            Pattern.compile("(?i)\\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|d[xy]|nodata_value)\\s+(\\S+)\\s*");

    private final LineReader lines;
    private final Map<String, Double> header = new HashMap<>();

    private EsriGrid(LineReader lines) {
        this.lines = lines;
    }

    static boolean recognises(Path file) {
        try (LineReader lines = LineReader.open(file)) {
            String first = nextFilled(lines);
            return first != null && first.matches("(?i)\\s*n(cols|rows)\\s+\\d+\\s*");
        }
    }

    static HeightGrid read(Path file, Progress progress) {
        try (LineReader lines = LineReader.open(file)) {
            return new EsriGrid(lines).read(progress);
        }
    }

    private static String nextFilled(LineReader lines) {
        String line = lines.next();
        while (line != null && line.isBlank()) {
            line = lines.next();
        }
        return line;
    }

    private HeightGrid read(Progress progress) {
        String line = nextFilled(lines);
        while (line != null && takeKeyword(line)) {
            line = nextFilled(lines);
        }
        HeightGrid.requireSize(value("ncols"), value("nrows"), lines.file());
        HeightGrid.Axis x = axis("x", "ncols");
        HeightGrid.Axis y = axis("y", "nrows");
        double noData = header.getOrDefault("nodata_value", Double.NaN);
        int count = x.count() * y.count();
        // The list grows with the file, so that a header alone cannot claim memory. Rows may be wrapped anywhere.
        DoubleList heights = new DoubleList();
        for (; line != null; line = lines.next()) {
            progress.checkCancelled();
            progress.report("Reading", heights.size(), count);
            for (StringTokenizer cells = new StringTokenizer(line); cells.hasMoreTokens(); ) {
                if (heights.size() == count) {
                    throw lines.error("there are more than the header's " + Numbers.counted(count, "height"));
                }
                String cell = cells.nextToken();
                double height = Numbers.parse(cell);
                if (height == noData || !(Math.abs(height) <= GridFiles.REACH)) {
                    throw lines.error("the point at "
                            + GridFiles.place(
                                    x.at(heights.size() % x.count()),
                                    y.at(y.count() - 1 - heights.size() / x.count()),
                                    x.pitch())
                            + " is missing: it holds " + PlainText.excerpt(cell) + ". Fill that in or crop it off.");
                }
                heights.add(height);
            }
        }
        if (heights.size() < count) {
            throw InputException.in(
                    lines.file(),
                    "it ends after " + Numbers.grouped(heights.size()) + " of the header's "
                            + Numbers.counted(count, "height"));
        }
        double[] frontFirst = new double[count];
        for (int start = 0; start < count; start += x.count()) {
            System.arraycopy(heights.array(), start, frontFirst, count - start - x.count(), x.count());
        }
        return new HeightGrid(x, y, frontFirst);
    }

    private boolean takeKeyword(String line) {
        Matcher keyword = KEYWORD.matcher(line);
        if (keyword.matches()) {
            header.put(keyword.group(1).toLowerCase(Locale.ROOT), Numbers.parse(keyword.group(2)));
        }
        return keyword.matches();
    }

    /** A height stands in the middle of its cell. */
    private HeightGrid.Axis axis(String letter, String countKeyword) {
        double pitch = value(header.containsKey("d" + letter) ? "d" + letter : "cellsize");
        double count = value(countKeyword);
        if (pitch < SimplifySettings.PITCH.min() || count != Math.rint(count)) {
            throw InputException.in(
                    lines.file(), "its header needs a whole " + countKeyword + " and a cellsize above 0");
        }
        double origin = header.containsKey(letter + "llcenter")
                ? value(letter + "llcenter")
                : value(letter + "llcorner") + pitch / 2;
        return new HeightGrid.Axis(origin, pitch, (int) count);
    }

    private double value(String keyword) {
        double value = header.getOrDefault(keyword, Double.NaN);
        if (!(Math.abs(value) <= GridFiles.REACH)) {
            throw InputException.in(lines.file(), "its header has no usable " + keyword);
        }
        return value;
    }
}
