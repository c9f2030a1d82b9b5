package org.sinterbench.scan.strategies;

import java.util.List;
import java.util.Random;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanLines;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** A chessboard of squares on the plate's grid, hatched crosswise to their neighbours, in seeded random order. */
public final class Island implements ScanStrategy {
    private static final Parameter.Decimal SIZE =
            new Parameter.Decimal("island-size", "Island size", Unit.MM, 0.1, 1000, 5.0, "The side of each square.");
    private static final Parameter.Whole SEED = new Parameter.Whole(
            "seed",
            "Seed",
            Unit.NONE,
            0,
            Integer.MAX_VALUE,
            1,
            "Picks the random order. The same seed gives the same order.");

    private static final int MAX_ISLANDS = 4_000_000;
    /** Spreads neighbouring seeds, whose first random numbers would otherwise be alike. */
    private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, SEED);
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        double size = context.get(SIZE);
        ScanLines lengthwise = context.lines(region, 0);
        ScanLines crosswise = context.lines(region, 90);
        Bounds extent = lengthwise.extent();
        double firstColumn = Math.floor(extent.minX() / size);
        double firstRow = Math.floor(extent.minY() / size);
        double columns = Math.floor(extent.maxX() / size) - firstColumn + 1;
        double rows = Math.floor(extent.maxY() / size) - firstRow + 1;
        if (columns * rows > MAX_ISLANDS) {
            throw new InputException("A layer would have more than " + Numbers.grouped(MAX_ISLANDS)
                    + " islands. Use a larger island size.");
        }
        Random random = new Random((context.get(SEED) * SEED_SPREAD + context.layer()) * SEED_SPREAD);
        for (int island : shuffled((int) (columns * rows), random)) {
            double column = firstColumn + island % (int) columns;
            double row = firstRow + island / (int) columns;
            if ((column + row) % 2 == 0) {
                lengthwise.markWindow(column * size, (column + 1) * size, row * size, (row + 1) * size, sink);
            } else {
                crosswise.markWindow(row * size, (row + 1) * size, -(column + 1) * size, -column * size, sink);
            }
        }
    }

    /** {@link Random}'s sequence is specified, so the order is the same on every platform. */
    private static int[] shuffled(int count, Random random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
