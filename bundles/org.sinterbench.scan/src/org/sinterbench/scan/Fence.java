package org.sinterbench.scan;

import java.util.BitSet;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.slice.Region;

/**
 * Says whether marks lie inside a region, as {@link Clipper#covers} does. A mark that goes on from the last one, far
 * from any edge, needs no closer look. Not thread-safe.
 */
final class Fence {
    private static final int CELLS_A_SIDE = 128;

    private final Clipper clipper;
    private final Bounds box;
    private final double cellsPerMm;
    /** Row by row, the cells that the box of some edge reaches into. */
    private final BitSet nearEdge = new BitSet(CELLS_A_SIDE * CELLS_A_SIDE);

    private double insideX = Double.NaN;
    private double insideY = Double.NaN;

    Fence(Region region) {
        clipper = new Clipper(region);
        box = region.bounds();
        cellsPerMm = CELLS_A_SIDE / Math.max(box.sizeX(), box.sizeY());
        for (int i = 0; i < region.loopCount(); i++) {
            double[] loop = region.loop(i);
            for (int a = loop.length - 2, b = 0; b < loop.length; a = b, b += 2) {
                int left = Math.min(column(loop[a]), column(loop[b]));
                int right = Math.max(column(loop[a]), column(loop[b]));
                int top = Math.max(row(loop[a + 1]), row(loop[b + 1]));
                for (int row = Math.min(row(loop[a + 1]), row(loop[b + 1])); row <= top; row++) {
                    nearEdge.set(row * CELLS_A_SIDE + left, row * CELLS_A_SIDE + right + 1);
                }
            }
        }
    }

    boolean covers(double x0, double y0, double x1, double y1) {
        boolean goesOn = x0 == insideX && y0 == insideY && Double.isFinite(x1 + y1);
        if (goesOn && isClear(column(x0), row(y0), column(x1), row(y1)) || clipper.covers(x0, y0, x1, y1)) {
            insideX = x1;
            insideY = y1;
            return true;
        }
        return false;
    }

    private boolean isClear(int fromColumn, int fromRow, int toColumn, int toRow) {
        int left = Math.min(fromColumn, toColumn);
        int right = Math.max(fromColumn, toColumn);
        for (int row = Math.min(fromRow, toRow); row <= Math.max(fromRow, toRow); row++) {
            int near = nearEdge.nextSetBit(row * CELLS_A_SIDE + left);
            if (near >= 0 && near <= row * CELLS_A_SIDE + right) {
                return false;
            }
        }
        return true;
    }

    private int column(double x) {
        return cell(x - box.minX());
    }

    private int row(double y) {
        return cell(y - box.minY());
    }

    private int cell(double mm) {
        return Math.max(0, Math.min(CELLS_A_SIDE - 1, (int) (mm * cellsPerMm)));
    }
}
