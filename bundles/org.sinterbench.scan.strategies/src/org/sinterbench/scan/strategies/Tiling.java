package org.sinterbench.scan.strategies;

import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.scan.ScanSink;

/** Cells of one shape over a layer, numbered row by row. Positions are in the frame of the pattern's first lines. */
interface Tiling {
    /** The most cells in one layer of one part. */
    int MAX_CELLS = 4_000_000;

    /**
     * The cells' geometry, in mm.
     *
     * @param size from flat to flat
     * @param margin how far each cell's lines reach past its border
     * @param shift of the whole tiling, along both axes
     * @param alternates whether neighbours are hatched in different directions
     */
    record Layout(double size, double margin, double shift, boolean alternates) {}

    /** A rectangle of whole columns and rows. */
    record Range(long firstColumn, long firstRow, int columns, int rows) {
        /** Covers the fractional columns and rows given. */
        static Range covering(double fromColumn, double toColumn, double fromRow, double toRow) {
            double columns = Math.floor(toColumn) - Math.floor(fromColumn) + 1;
            double rows = Math.floor(toRow) - Math.floor(fromRow) + 1;
            if (columns * rows > MAX_CELLS) {
                throw new InputException("A layer would have more than " + Numbers.grouped(MAX_CELLS)
                        + " islands. Use a larger island size.");
            }
            return new Range((long) Math.floor(fromColumn), (long) Math.floor(fromRow), (int) columns, (int) rows);
        }

        long column(int cell) {
            return firstColumn + cell % columns;
        }

        long row(int cell) {
            return firstRow + cell / columns;
        }
    }

    Range range();

    /** Marks what the region has in a cell, which may be nothing. */
    void mark(int cell, ScanSink sink);
}
