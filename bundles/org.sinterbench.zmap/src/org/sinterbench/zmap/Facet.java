package org.sinterbench.zmap;

/**
 * One triangle over a grid, in columns and rows: which nodes it covers, edges included, and its height there. Reused.
 */
final class Facet {
    /** Lets a node on an edge count whatever the rounding. A node off a grid triangle's edge is much farther away. */
    private static final double SLACK = 1e-7;

    private final double[] columns = new double[3];
    private final double[] rows = new double[3];
    private final double[] heights = new double[3];
    private int low;
    private int middle;
    private int high;
    private double longSlope;
    private double lowSlope;
    private double highSlope;
    private double perColumn;
    private double perRow;
    private double twiceArea;
    private int first;
    private int last;

    void setCorner(int corner, double column, double row, double height) {
        columns[corner] = column;
        rows[corner] = row;
        heights[corner] = height;
    }

    /** Takes up the corners. Returns false for a triangle with no area, which covers nothing. */
    boolean prepare() {
        double ux = columns[1] - columns[0];
        double uy = rows[1] - rows[0];
        double vx = columns[2] - columns[0];
        double vy = rows[2] - rows[0];
        twiceArea = ux * vy - uy * vx;
        perColumn = ((heights[1] - heights[0]) * vy - (heights[2] - heights[0]) * uy) / twiceArea;
        perRow = ((heights[2] - heights[0]) * ux - (heights[1] - heights[0]) * vx) / twiceArea;
        low = rows[0] <= rows[1] && rows[0] <= rows[2] ? 0 : rows[1] <= rows[2] ? 1 : 2;
        high = rows[(low + 1) % 3] >= rows[(low + 2) % 3] ? (low + 1) % 3 : (low + 2) % 3;
        middle = 3 - low - high;
        longSlope = slope(low, high);
        lowSlope = slope(low, middle);
        highSlope = slope(middle, high);
        return Math.abs(twiceArea) > SLACK * SLACK;
    }

    /** The area in cells. */
    double area() {
        return Math.abs(twiceArea) / 2;
    }

    int firstRow() {
        return (int) Math.ceil(rows[low] - SLACK);
    }

    int lastRow() {
        return (int) Math.floor(rows[high] + SLACK);
    }

    /** Finds the covered columns of a row from {@link #firstRow} to {@link #lastRow}. There may be none. */
    void selectRow(int row) {
        double at = row < rows[low] ? rows[low] : row > rows[high] ? rows[high] : row;
        double one = columns[low] + (at - rows[low]) * longSlope;
        double other = columns[middle] + (at - rows[middle]) * (at < rows[middle] ? lowSlope : highSlope);
        // Columns are not negative, so a cast rounds down.
        first = (int) ((one < other ? one : other) + 1 - SLACK);
        last = (int) ((one < other ? other : one) + SLACK);
    }

    int firstColumn() {
        return first;
    }

    int lastColumn() {
        return last;
    }

    double heightAt(int column, int row) {
        return heights[0] + (column - columns[0]) * perColumn + (row - rows[0]) * perRow;
    }

    /** The rise from one column to the next. */
    double perColumn() {
        return perColumn;
    }

    private double slope(int from, int to) {
        return rows[to] == rows[from] ? 0 : (columns[to] - columns[from]) / (rows[to] - rows[from]);
    }
}
