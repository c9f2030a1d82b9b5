package org.sinterbench.zmap;

/**
 * Compares triangles between a grid's nodes with the heights that they cover. A node is a row above a column in one
 * int, since dividing an index by the width would take most of the time.
 */
final class GridTriangles {
    /** An estimate looks at about this many of a triangle's nodes. */
    private static final int SAMPLES = 200;
    /** The first, sparse pass of {@link #fits} looks at about this many. */
    private static final int GLANCE_SAMPLES = 12;

    /** A triangle at most this many cells wide may cover no node along much of its length. */
    private static final int SLIVER_WIDTH = 3;

    private final double[] heights;
    private final int width;
    private final Facet facet = new Facet();
    private final int columnBits;
    private int worstNode;
    private int otherNode;

    GridTriangles(HeightGrid grid) {
        heights = grid.heights();
        width = grid.x().count();
        columnBits = Integer.SIZE - Integer.numberOfLeadingZeros(width - 1);
    }

    int node(int column, int row) {
        return row << columnBits | column;
    }

    /** A node's index in the grid. */
    int cell(int node) {
        return row(node) * width + column(node);
    }

    private int column(int node) {
        return node & (1 << columnBits) - 1;
    }

    private int row(int node) {
        return node >>> columnBits;
    }

    /** Whether a counter-clockwise triangle covers one node and is past the tolerance there: a quick way to fail. */
    boolean misses(int a, int b, int c, int node, double tolerance) {
        long forA = turn(b, c, node);
        long forB = turn(c, a, node);
        long forC = turn(a, b, node);
        return (forA | forB | forC) >= 0
                && Math.abs((forA * heights[cell(a)] + forB * heights[cell(b)] + forC * heights[cell(c)])
                                        / (forA + forB + forC)
                                - heights[cell(node)])
                        > tolerance;
    }

    /** Twice the area in cells, positive if the nodes run counter-clockwise. */
    long turn(int a, int b, int c) {
        long ax = column(a);
        long ay = row(a);
        return (column(b) - ax) * (row(c) - ay) - (row(b) - ay) * (column(c) - ax);
    }

    /** Whether {@code d} lies inside the circle through a counter-clockwise triangle, by more than rounding. */
    boolean inCircle(int a, int b, int c, int d) {
        double ax = column(a) - column(d);
        double ay = row(a) - row(d);
        double bx = column(b) - column(d);
        double by = row(b) - row(d);
        double cx = column(c) - column(d);
        double cy = row(c) - row(d);
        double first = (ax * ax + ay * ay) * (bx * cy - by * cx);
        double second = (bx * bx + by * by) * (cx * ay - cy * ax);
        double third = (cx * cx + cy * cy) * (ax * by - ay * bx);
        return first + second + third > 1e-15 * (Math.abs(first) + Math.abs(second) + Math.abs(third));
    }

    /** A node near the middle of two. */
    int between(int a, int b) {
        return node((column(a) + column(b)) / 2, (row(a) + row(b)) / 2);
    }

    /**
     * Returns an error above the tolerance, if the triangle has one, and notes its node. It is the largest of a sample;
     * only if that passes is every node looked at.
     */
    double largestError(int a, int b, int c, double tolerance) {
        select(a, b, c);
        int stride = (int) Math.sqrt(facet.area() / SAMPLES);
        double sampled = stride > 1 ? scan(stride, Double.POSITIVE_INFINITY) : 0;
        return sampled > tolerance ? sampled : scan(1, Double.POSITIVE_INFINITY);
    }

    /** The node of the last {@link #largestError}. */
    int worstNode() {
        return worstNode;
    }

    /** Whether every covered node is within the tolerance. Most triangles that fail do so on a first, sparse pass. */
    boolean fits(int a, int b, int c, double tolerance) {
        select(a, b, c);
        int stride = (int) Math.sqrt(facet.area() / GLANCE_SAMPLES);
        return (stride < 2 || scan(stride, tolerance) <= tolerance) && scan(1, tolerance) <= tolerance;
    }

    /**
     * Whether an edge is within the tolerance wherever it passes between two neighbouring nodes. Two slivers cover no
     * node, so without this the edge between them could stand off the surface as a fin.
     */
    boolean follows(int a, int b, double tolerance) {
        return strayFrom(a, b, tolerance, false) == 0;
    }

    /**
     * Returns by how much a sliver's edge first passes the tolerance above or below both nodes that it runs between, or
     * 0. Those become {@link #worstNode} and {@link #otherNode}.
     */
    double finHeight(int a, int b, int opposite, double tolerance) {
        boolean isSliver = turn(a, b, opposite)
                <= SLIVER_WIDTH * Math.max(Math.abs(column(b) - column(a)), Math.abs(row(b) - row(a)));
        return isSliver ? strayFrom(a, b, tolerance, true) : 0;
    }

    int otherNode() {
        return otherNode;
    }

    /**
     * Walks along an edge, and returns its first distance above the tolerance from the line between the two nodes that
     * it passes, or 0. With {@code fromBoth}, it counts only where the edge is past the tolerance on one side of both.
     */
    private double strayFrom(int a, int b, double tolerance, boolean fromBoth) {
        int columns = column(b) - column(a);
        int rows = row(b) - row(a);
        boolean alongX = Math.abs(columns) >= Math.abs(rows);
        int steps = Math.abs(alongX ? columns : rows);
        int drift = Math.abs(alongX ? rows : columns);
        int forward = alongX ? Integer.signum(columns) : Integer.signum(rows) * width;
        int sideways = alongX ? Integer.signum(rows) * width : Integer.signum(columns);
        double perStep = 1.0 / steps;
        double start = heights[cell(a)];
        double rise = (heights[cell(b)] - start) * perStep;
        for (int step = 1, cell = cell(a), offset = 0; step < steps; step++) {
            offset += drift;
            cell += offset >= steps ? forward + sideways : forward;
            offset -= offset >= steps ? steps : 0;
            double here = heights[cell] - start - rise * step;
            double there = heights[cell + sideways] - start - rise * step;
            double stray = Math.abs(here + (there - here) * offset * perStep);
            if (stray > tolerance
                    && (!fromBoth || here * there > 0 && Math.abs(here) > tolerance && Math.abs(there) > tolerance)) {
                worstNode = node(cell % width, cell / width);
                otherNode = node((cell + sideways) % width, (cell + sideways) / width);
                return stray;
            }
        }
        return 0;
    }

    private void select(int a, int b, int c) {
        facet.setCorner(0, column(a), row(a), heights[cell(a)]);
        facet.setCorner(1, column(b), row(b), heights[cell(b)]);
        facet.setCorner(2, column(c), row(c), heights[cell(c)]);
        facet.prepare();
    }

    /** Stops after the first row with an error above {@code enough}. */
    private double scan(int stride, double enough) {
        double[] z = heights;
        double rise = facet.perColumn() * stride;
        double largest = 0;
        int worst = -1;
        for (int row = facet.firstRow() + stride / 2, lastRow = facet.lastRow();
                row <= lastRow && largest <= enough;
                row += stride) {
            facet.selectRow(row);
            double plane = facet.heightAt(facet.firstColumn(), row);
            for (int start = row * width, cell = start + facet.firstColumn(), end = start + facet.lastColumn();
                    cell <= end;
                    cell += stride) {
                double error = Math.abs(plane - z[cell]);
                if (error > largest) {
                    largest = error;
                    worst = node(cell - start, row);
                }
                plane += rise;
            }
        }
        worstNode = worst;
        return largest;
    }
}
