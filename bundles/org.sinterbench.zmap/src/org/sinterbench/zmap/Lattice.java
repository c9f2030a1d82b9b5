package org.sinterbench.zmap;

/** A regular grid of points from edge to edge, with two triangles in each cell. */
final class Lattice extends Surface {
    /** The corners of a cell's two triangles, as 0 lower left, 1 lower right, 2 upper left, 3 upper right. */
    private static final int[] RISING = {0, 1, 3, 0, 3, 2};

    private static final int[] FALLING = {0, 1, 2, 1, 3, 2};

    private final int columns;
    private final int rows;
    private final double[] heights;
    private final SimplifySettings.Diagonal diagonal;

    Lattice(HeightGrid grid, int columns, int rows, double[] heights, SimplifySettings.Diagonal diagonal) {
        super(grid);
        this.columns = columns;
        this.rows = rows;
        this.heights = heights;
        this.diagonal = diagonal;
    }

    @Override
    public int pointCount() {
        return columns * rows;
    }

    @Override
    public int triangleCount() {
        return 2 * (columns - 1) * (rows - 1);
    }

    @Override
    public int corner(int triangle, int corner) {
        int column = triangle / 2 % (columns - 1);
        int row = triangle / 2 / (columns - 1);
        boolean rises =
                switch (diagonal) {
                    case RIGHT -> true;
                    case LEFT -> false;
                    case CENTER -> 2 * column + 1 < columns - 1 == 2 * row + 1 < rows - 1;
                };
        int place = (rises ? RISING : FALLING)[triangle % 2 * 3 + corner];
        return (row + place / 2) * columns + column + place % 2;
    }

    @Override
    public double z(int point) {
        return heights[point];
    }

    @Override
    double column(int point) {
        return point % columns * (grid().x().count() - 1.0) / (columns - 1);
    }

    @Override
    double row(int point) {
        return point / columns * (grid().y().count() - 1.0) / (rows - 1);
    }
}
