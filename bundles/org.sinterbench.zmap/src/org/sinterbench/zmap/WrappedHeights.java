package org.sinterbench.zmap;

import java.util.StringTokenizer;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** Reads the heights under the header of an ESRI or a Surfer grid, whose rows may be wrapped anywhere. */
final class WrappedHeights {
    /** Which row of the grid a file gives first. */
    enum FirstRow {
        FRONT,
        BACK
    }

    private final LineReader lines;
    private final HeightGrid.Axis x;
    private final HeightGrid.Axis y;
    private final FirstRow firstRow;

    WrappedHeights(LineReader lines, HeightGrid.Axis x, HeightGrid.Axis y, FirstRow firstRow) {
        this.lines = lines;
        this.x = x;
        this.y = y;
        this.firstRow = firstRow;
    }

    /** Returns the next line that is not blank, or null after the last. */
    static String nextFilled(LineReader lines) {
        String line = lines.next();
        while (line != null && line.isBlank()) {
            line = lines.next();
        }
        return line;
    }

    /**
     * Reads to the end of the file.
     *
     * @param firstLine the line after the header, which has been read already; null if there is none
     * @param noData the height that marks a missing point, or NaN. One beyond {@link GridFiles#REACH} always does.
     */
    HeightGrid read(String firstLine, double noData, Progress progress) {
        int count = x.count() * y.count();
        // The list grows with the file, so that a header alone cannot claim memory.
        DoubleList heights = new DoubleList();
        for (String line = firstLine; line != null; line = lines.next()) {
            progress.checkCancelled();
            progress.report("Reading", heights.size(), count);
            for (StringTokenizer cells = new StringTokenizer(line); cells.hasMoreTokens(); ) {
                if (heights.size() == count) {
                    throw lines.error("there are more than the header's " + Numbers.counted(count, "height"));
                }
                String cell = cells.nextToken();
                double height = Numbers.parse(cell);
                if (height == noData || !(Math.abs(height) <= GridFiles.REACH)) {
                    throw lines.error("the point at " + GridFiles.place(x, y, node(heights.size()))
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
            System.arraycopy(heights.array(), start, frontFirst, node(start), x.count());
        }
        return new HeightGrid(x, y, frontFirst);
    }

    /** The index in the grid of the height that has an index in the file. */
    private int node(int index) {
        int row = index / x.count();
        return (firstRow == FirstRow.FRONT ? row : y.count() - 1 - row) * x.count() + index % x.count();
    }
}
