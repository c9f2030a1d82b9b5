package org.sinterbench.zmap;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/**
 * Reads a Surfer ASCII grid: {@code DSAA}; a line each for the counts, and the ends of X, Y and Z; then the heights
 * from the front row to the back.
 */
final class SurferGrid {
    private static final String TEXT_MARK = "DSAA";
    /** Surfer 6 and Surfer 7. */
    private static final List<String> BINARY_MARKS = List.of("DSBB", "DSRB");

    private SurferGrid() {}

    /** Throws {@link InputException} for a binary Surfer grid. */
    static boolean recognises(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (BINARY_MARKS.contains(new String(in.readNBytes(TEXT_MARK.length()), StandardCharsets.ISO_8859_1))) {
                throw InputException.in(file, "it is a binary Surfer grid. Save it as a Surfer 6 text grid.");
            }
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        try (LineReader lines = LineReader.open(file)) {
            String first = WrappedHeights.nextFilled(lines);
            return first != null && first.strip().equalsIgnoreCase(TEXT_MARK);
        }
    }

    static HeightGrid read(Path file, Progress progress) {
        try (LineReader lines = LineReader.open(file)) {
            WrappedHeights.nextFilled(lines);
            double[] counts = pair(lines, "the numbers of columns and rows");
            if (Arrays.stream(counts).anyMatch(count -> count != Math.rint(count))) {
                throw lines.error("the numbers of columns and rows must be whole");
            }
            HeightGrid.requireSize(counts[0], counts[1], file);
            HeightGrid.Axis x = axis(lines, "X", (int) counts[0]);
            HeightGrid.Axis y = axis(lines, "Y", (int) counts[1]);
            pair(lines, "the lowest and the highest Z");
            // Surfer marks a missing point by 1.70141e38, which is beyond any height.
            return new WrappedHeights(lines, x, y, WrappedHeights.FirstRow.FRONT)
                    .read(lines.next(), Double.NaN, progress);
        }
    }

    /** The ends of an axis are nodes. */
    private static HeightGrid.Axis axis(LineReader lines, String letter, int count) {
        double[] ends = pair(lines, "the lowest and the highest " + letter);
        double pitch = (ends[1] - ends[0]) / (count - 1);
        if (pitch < SimplifySettings.PITCH.min() || Math.max(-ends[0], ends[1]) > GridFiles.REACH) {
            throw lines.error(letter + " from " + Numbers.exact(ends[0]) + " to " + Numbers.exact(ends[1])
                    + " is no usable range");
        }
        return new HeightGrid.Axis(ends[0], pitch, count);
    }

    private static double[] pair(LineReader lines, String meaning) {
        String line = WrappedHeights.nextFilled(lines);
        if (line == null) {
            throw InputException.in(lines.file(), "it ends before " + meaning);
        }
        double[] numbers = Arrays.stream(line.strip().split("\\s+"))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length != 2 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw lines.error("expected " + meaning + ", not " + PlainText.excerpt(line.strip()));
        }
        return numbers;
    }
}
