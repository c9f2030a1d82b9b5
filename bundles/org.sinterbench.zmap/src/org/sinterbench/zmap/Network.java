package org.sinterbench.zmap;

/** Irregular triangles over some of a grid's own points. */
final class Network extends Surface {
    private final int[] cells;
    private final int[] corners;

    /** Takes each point's index in the grid, and three points for each triangle. */
    Network(HeightGrid grid, int[] cells, int[] corners) {
        super(grid);
        this.cells = cells;
        this.corners = corners;
    }

    @Override
    public int pointCount() {
        return cells.length;
    }

    @Override
    public int triangleCount() {
        return corners.length / 3;
    }

    @Override
    public int corner(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    @Override
    public double z(int point) {
        return grid().heights()[cells[point]];
    }

    @Override
    double column(int point) {
        return cells[point] % grid().x().count();
    }

    @Override
    double row(int point) {
        return cells[point] / grid().x().count();
    }
}
