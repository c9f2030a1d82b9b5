package org.sinterbench.scan.strategies;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.scan.ScanContext;
import org.sinterbench.scan.ScanSink;
import org.sinterbench.scan.ScanStrategy;
import org.sinterbench.slice.Region;

/** Small cells on the plate's grid, each hatched before the next, in an order that spreads the heat. */
public abstract class Islands implements ScanStrategy {
    private static final Parameter.Decimal SIZE = new Parameter.Decimal(
            "island-size", "Island size", Unit.MM, 0.1, 1000, 5.0, "The width of each island, from flat to flat.");
    private static final Parameter.Decimal OVERLAP = new Parameter.Decimal(
            "island-overlap", "Overlap", Unit.MM, 0, 10, 0.0, "How far neighbouring islands reach into each other.");
    private static final Parameter.Decimal SHIFT = new Parameter.Decimal(
            "island-shift",
            "Shift per layer",
            Unit.MM,
            0,
            1000,
            1.0,
            "Moves the seams in X and Y on each layer, so that they do not stack up.");
    private static final Parameter.Flag ALTERNATE = new Parameter.Flag(
            "island-alternate", "Alternate direction", true, "Hatches neighbouring islands in different directions.");
    private static final Parameter.Choice<Order> ORDER = Parameter.Choice.of(
            "island-order", "Order", Order.RANDOM, "Row by row, shuffled, or always the coolest island next.");
    private static final Parameter.Whole SEED = new Parameter.Whole(
            "seed",
            "Seed",
            Unit.NONE,
            0,
            Integer.MAX_VALUE,
            1,
            "Picks the random order. The same seed gives the same order.");

    /** Spreads neighbouring seeds, whose first random numbers would otherwise be alike. */
    private static final long SEED_SPREAD = 0x9E3779B97F4A7C15L;

    private enum Order {
        SEQUENTIAL,
        RANDOM,
        HEAT_AWARE
    }

    /** A chessboard. */
    public static final class Square extends Islands {
        @Override
        Tiling tile(Region region, ScanContext context, Tiling.Layout layout) {
            return new Squares(region, context, layout);
        }
    }

    /** A honeycomb. */
    public static final class Hexagonal extends Islands {
        @Override
        Tiling tile(Region region, ScanContext context, Tiling.Layout layout) {
            return new Hexagons(region, context, layout);
        }
    }

    abstract Tiling tile(Region region, ScanContext context, Tiling.Layout layout);

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, ORDER, OVERLAP, SHIFT, ALTERNATE, SEED);
    }

    @Override
    public void plan(Region region, ScanContext context, ScanSink sink) {
        Tiling.Layout layout = new Tiling.Layout(
                context.get(SIZE),
                context.get(OVERLAP) / 2,
                context.get(SHIFT) * context.layer(),
                context.get(ALTERNATE));
        Tiling tiling = tile(region, context, layout);
        int count = tiling.range().columns() * tiling.range().rows();
        int[] order =
                switch (context.get(ORDER)) {
                    case SEQUENTIAL -> IntStream.range(0, count).toArray();
                    case RANDOM -> shuffled(count, context);
                    case HEAT_AWARE -> new CoolestFirst(tiling, shuffled(count, context), layout.size(), context)
                            .order();
                };
        for (int cell : order) {
            tiling.mark(cell, sink);
            sink.endCell();
        }
    }

    /** {@link Random}'s sequence is specified, so the order is the same on every platform. */
    private static int[] shuffled(int count, ScanContext context) {
        Random random = new Random((context.get(SEED) * SEED_SPREAD + context.layer()) * SEED_SPREAD);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
