package org.sinterbench.samples;

import org.sinterbench.mesh.Mesh;

/**
 * A radial impeller with full and splitter blades. It is the skin of a curved grid of cells: stations run from inlet to
 * rim, columns around the axis, and rows from the bore and back face through the hub (row 0) to the blade tips.
 */
final class Impeller {
    private static final int STATIONS = 20;
    private static final int BLADES = 12;
    private static final int COLUMNS_PER_BLADE = 5;
    private static final int COLUMNS = BLADES * COLUMNS_PER_BLADE;
    private static final int ROWS = 7;
    private static final int FIRST_FULL_STATION = 2;
    private static final int FIRST_SPLITTER_STATION = 8;
    private static final int BORE_STATIONS = 10;
    private static final double RADIUS = 32;
    private static final double HEIGHT = 30;
    private static final double NOSE_RADIUS = 7;
    private static final double BORE_RADIUS = 4;
    private static final double RIM_HEIGHT = 2;
    private static final double INLET_TIP_RADIUS = 21;
    private static final double OUTLET_TIP_HEIGHT = 8;
    private static final double BLADE_WIDTH = 1.1;

    private Impeller() {}

    static Mesh mesh() {
        Surface skin = new Surface();
        for (int station = 0; station < STATIONS; station++) {
            for (int column = 0; column < COLUMNS; column++) {
                for (int row = 0; row < ROWS; row++) {
                    addBareFaces(skin, new int[] {station, column, row});
                }
            }
        }
        return skin.toMesh(at -> at.plus(new Vertex(RADIUS, RADIUS, 0)));
    }

    private static void addBareFaces(Surface skin, int[] cell) {
        for (int axis = 0; axis < 3 && isSolid(cell); axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            if (!isSolid(step(cell, axis, -1))) {
                addFace(skin, cell, v, u);
            }
            if (!isSolid(step(cell, axis, 1))) {
                addFace(skin, step(cell, axis, 1), u, v);
            }
        }
    }

    private static void addFace(Surface skin, int[] corner, int u, int v) {
        skin.add(
                node(corner), node(step(corner, u, 1)), node(step(step(corner, u, 1), v, 1)), node(step(corner, v, 1)));
    }

    private static int[] step(int[] cell, int axis, int by) {
        int[] next = cell.clone();
        next[axis] += by;
        next[1] = Math.floorMod(next[1], COLUMNS);
        return next;
    }

    private static boolean isSolid(int[] cell) {
        int station = cell[0];
        int column = cell[1];
        int row = cell[2];
        int bladeStart = column / COLUMNS_PER_BLADE % 2 == 0 ? FIRST_FULL_STATION : FIRST_SPLITTER_STATION;
        boolean blade = row > 0 && row < ROWS && column % COLUMNS_PER_BLADE == 0 && station >= bladeStart;
        return station >= 0 && station < STATIONS && (row == 0 || blade);
    }

    private static Vertex node(int[] node) {
        int station = node[0];
        int column = node[1];
        int row = node[2];
        if (row == 0) {
            double down = Math.min(1, (double) station / BORE_STATIONS);
            double out = Math.max(0, (double) (station - BORE_STATIONS) / (STATIONS - BORE_STATIONS));
            return polar(
                    BORE_RADIUS + out * (RADIUS - BORE_RADIUS),
                    2 * Math.PI * column / COLUMNS + out * twist(1),
                    HEIGHT * (1 - down));
        }
        double along = (double) station / STATIONS;
        double span = (row - 1.0) / (ROWS - 1);
        double inletRadius = NOSE_RADIUS + span * (INLET_TIP_RADIUS - NOSE_RADIUS);
        double outletHeight = RIM_HEIGHT + span * (OUTLET_TIP_HEIGHT - RIM_HEIGHT);
        double radius = RADIUS - (RADIUS - inletRadius) * Math.cos(along * Math.PI / 2);
        double pitch = 2 * Math.PI / BLADES;
        double blade = BLADE_WIDTH / radius;
        int inPitch = column % COLUMNS_PER_BLADE;
        double offset = inPitch == 0 ? 0 : blade + (pitch - blade) * (inPitch - 1) / (COLUMNS_PER_BLADE - 1);
        return polar(
                radius,
                column / COLUMNS_PER_BLADE * pitch + offset + twist(along),
                HEIGHT - (HEIGHT - outletHeight) * Math.sin(along * Math.PI / 2));
    }

    /** How far, in radians, the blades have wound at a share of the way from inlet to rim. */
    private static double twist(double along) {
        return along * (1.5 - along * (1.3 - 0.7 * along));
    }

    private static Vertex polar(double radius, double angle, double z) {
        return new Vertex(radius * Math.cos(angle), radius * Math.sin(angle), z);
    }
}
