package org.sinterbench.job.heat;

import org.sinterbench.mesh.Bounds;

/** Temperature rise, in kelvin, on a grid of square cells, advanced by explicit finite differences. */
final class HeatField {
    /** The share of a temperature difference that may pass to each neighbour in a step; above a quarter is unstable. */
    private static final double MOST_EXCHANGE = 0.2;

    private final HeatModel model;
    private final Bounds box;
    private final double side;
    private final int columns;
    private final boolean[] solid;
    private double[] rise;
    private double[] next;

    /** Covers the bounds, with a rim of powder one cell wide. All cells are powder at first. */
    HeatField(HeatModel model, Bounds bounds, double side) {
        this.model = model;
        this.side = side;
        columns = (int) (bounds.sizeX() / side) + 3;
        int rows = (int) (bounds.sizeY() / side) + 3;
        box = new Bounds(
                bounds.minX() - side,
                bounds.minY() - side,
                0,
                bounds.minX() + (columns - 1) * side,
                bounds.minY() + (rows - 1) * side,
                0);
        solid = new boolean[columns * rows];
        rise = new double[solid.length];
        next = new double[solid.length];
    }

    Bounds box() {
        return box;
    }

    int columns() {
        return columns;
    }

    /** The longest stable step, in seconds. */
    double longestStep() {
        return MOST_EXCHANGE * side * side / model.diffusivity();
    }

    void makeSolid(double x, double y) {
        solid[cell(x, y)] = true;
    }

    /** Adds the beam's energy, in joules, at a solid point. */
    void deposit(double x, double y, double joules) {
        rise[cell(x, y)] += joules * model.absorptivity() / (model.heatCapacity() * side * side * model.depth());
    }

    void step(double seconds) {
        double exchange = model.diffusivity() * seconds / (side * side);
        double kept = Math.exp(-seconds / model.coolingTime());
        for (int cell = columns; cell < solid.length - columns; cell++) {
            if (solid[cell]) {
                next[cell] = kept
                        * (rise[cell]
                                + exchange
                                        * (inflow(cell, cell - 1)
                                                + inflow(cell, cell + 1)
                                                + inflow(cell, cell - columns)
                                                + inflow(cell, cell + columns)));
            }
        }
        double[] old = rise;
        rise = next;
        next = old;
    }

    /** The standard deviation over the solid cells. */
    double spread() {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int cell = 0; cell < solid.length; cell++) {
            sum += rise[cell];
            squares += rise[cell] * rise[cell];
            count += solid[cell] ? 1 : 0;
        }
        return Math.sqrt(Math.max(0, squares / count - sum * sum / count / count));
    }

    /** The cells row by row from the lowest Y, with NaN for powder. */
    float[] snapshot() {
        float[] cells = new float[solid.length];
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = solid[cell] ? (float) rise[cell] : Float.NaN;
        }
        return cells;
    }

    /** Raises each of a snapshot's cells to the present value, if that is higher. */
    void raise(float[] peaks) {
        for (int cell = 0; cell < peaks.length; cell++) {
            peaks[cell] = rise[cell] > peaks[cell] ? (float) rise[cell] : peaks[cell];
        }
    }

    private double inflow(int cell, int neighbour) {
        return solid[neighbour] ? rise[neighbour] - rise[cell] : 0;
    }

    private int cell(double x, double y) {
        int column = Math.max(1, Math.min(columns - 2, (int) ((x - box.minX()) / side)));
        return Math.max(1, Math.min(solid.length / columns - 2, (int) ((y - box.minY()) / side))) * columns + column;
    }
}
