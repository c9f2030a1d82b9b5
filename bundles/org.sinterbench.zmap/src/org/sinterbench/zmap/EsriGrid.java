package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;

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
            String first = WrappedHeights.nextFilled(lines);
            return first != null && first.matches("(?i)\\s*n(cols|rows)\\s+\\d+\\s*");
        }
    }

    static HeightGrid read(Path file, Progress progress) {
        try (LineReader lines = LineReader.open(file)) {
            return new EsriGrid(lines).read(progress);
        }
    }

    private HeightGrid read(Progress progress) {
        String line = WrappedHeights.nextFilled(lines);
        while (line != null && takeKeyword(line)) {
            line = WrappedHeights.nextFilled(lines);
        }
        HeightGrid.requireSize(value("ncols"), value("nrows"), lines.file());
        HeightGrid.Axis x = axis("x", "ncols");
        HeightGrid.Axis y = axis("y", "nrows");
        return new WrappedHeights(lines, x, y, WrappedHeights.FirstRow.BACK)
                .read(line, header.getOrDefault("nodata_value", Double.NaN), progress);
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
