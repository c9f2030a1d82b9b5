package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;

/** Sorts points, given in any order and with rounded positions, into a grid. */
final class PointGrid {
    /** How far a point may lie from its node, in pitches. */
    private static final double MOST_NOISE = 0.1;

    /** More noise than this, in pitches, is mentioned. */
    private static final double QUIET_NOISE = 0.02;

    private final Path file;

    /** Positions are kept in single precision from the first point, which halves the memory of a large scan. */
    private final double firstX;

    private final double firstY;
    private final FloatList xs = new FloatList();
    private final FloatList ys = new FloatList();
    private final DoubleList zs = new DoubleList();
    private final IntList lines = new IntList();

    PointGrid(Path file, double firstX, double firstY) {
        this.file = file;
        this.firstX = firstX;
        this.firstY = firstY;
    }

    int count() {
        return zs.size();
    }

    void add(double x, double y, double z, long line) {
        xs.add((float) (x - firstX));
        ys.add((float) (y - firstY));
        zs.add(z);
        lines.add((int) line);
    }

    HeightGrid toGrid(Warnings warnings) {
        Spacing alongX = Spacing.of(xs, firstX)
                .orElseThrow(() -> InputException.in(file, "all points have the same x, so they are no grid"));
        Spacing alongY = Spacing.of(ys, firstY)
                .orElseThrow(() -> InputException.in(file, "all points have the same y, so they are no grid"));
        double noise = requireOnGrid(alongX, alongY);
        HeightGrid.requireSize(alongX.count(), alongY.count(), file);
        HeightGrid.Axis x = new HeightGrid.Axis(alongX.origin(), alongX.pitch(), (int) alongX.count());
        HeightGrid.Axis y = new HeightGrid.Axis(alongY.origin(), alongY.pitch(), (int) alongY.count());
        IntUnaryOperator nodeOf = point -> (int) Math.round(alongY.index(firstY + ys.get(point))) * x.count()
                + (int) Math.round(alongX.index(firstX + xs.get(point)));
        BitSet filled = new BitSet();
        for (int point = 0; point < count(); point++) {
            int node = nodeOf.applyAsInt(point);
            if (filled.get(node)) {
                int earlier = IntStream.range(0, point)
                        .filter(other -> nodeOf.applyAsInt(other) == node)
                        .findFirst()
                        .orElseThrow();
                throw InputException.at(
                        file,
                        "line " + lines.get(point),
                        "the point at " + place(point, x.pitch()) + " is a duplicate of the one on line "
                                + lines.get(earlier));
            }
            filled.set(node);
        }
        int missing = x.count() * y.count() - count();
        if (missing > 0) {

            throw InputException.in(
                    file,
                    Numbers.counted(missing, "point") + " of the " + x.count() + " x " + y.count() + " grid "
                            + (missing == 1 ? "is missing," : "are missing, the first") + " at "
                            + GridFiles.place(x, y, filled.nextClearBit(0)));
        }
        if (noise > QUIET_NOISE) {
            warnings.add(file + ": points were moved by up to " + Numbers.format(100 * noise, 1)
                    + "% of the pitch, onto a grid of " + Numbers.significant(x.pitch(), 6) + " x "
                    + Numbers.significant(y.pitch(), 6) + " mm.");
        }
        double[] heights = new double[count()];
        for (int point = 0; point < count(); point++) {
            heights[nodeOf.applyAsInt(point)] = zs.get(point);
        }
        return new HeightGrid(x, y, heights);
    }

    /** Returns the farthest that a point lies from its node, in pitches. */
    private double requireOnGrid(Spacing alongX, Spacing alongY) {
        double worst = 0;
        for (int point = 0; point < count(); point++) {
            double column = alongX.index(firstX + xs.get(point));
            double row = alongY.index(firstY + ys.get(point));
            worst = Math.max(worst, Math.max(Math.abs(column - Math.rint(column)), Math.abs(row - Math.rint(row))));
            if (!(worst <= MOST_NOISE)) {
                throw InputException.at(
                        file,
                        "line " + lines.get(point),
                        "the point at " + place(point, alongX.pitch())
                                + " is off the grid that the others make, of pitch "
                                + Numbers.significant(alongX.pitch(), 6) + " x "
                                + Numbers.significant(alongY.pitch(), 6) + " mm");
            }
        }
        return worst;
    }

    private String place(int point, double pitch) {
        return GridFiles.place(firstX + xs.get(point), firstY + ys.get(point), pitch);
    }
}
