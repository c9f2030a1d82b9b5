package org.sinterbench.job.plan;

import org.sinterbench.scan.ScanBlock;

/**
 * Sums over layers. Lengths are in mm. Jumps are counted between the marks of a layer, not from one layer to the next.
 *
 * @param hatches the straight marks that fill regions
 * @param scanSeconds marks, jumps and their delays
 * @param energy in joules
 */
public record Totals(
        int layers,
        long hatches,
        long jumps,
        double hatchLength,
        double contourLength,
        double jumpLength,
        double scanSeconds,
        double recoatSeconds,
        double energy) {
    public static final Totals ZERO = new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Measures one layer, with its recoating. */
    public static Totals of(ScanLayer layer, Timing timing) {
        Totals sum = new Totals(1, 0, 0, 0, 0, 0, 0, timing.recoat(), 0);
        ScanBlock previous = null;
        for (ScanBlock block : layer.blocks()) {
            sum = sum.plus(of(previous, block, timing));
            previous = block;
        }
        return sum;
    }

    private static Totals of(ScanBlock previous, ScanBlock block, Timing timing) {
        boolean fills = block.role() == ScanBlock.Role.HATCH;
        int strokes = block.shape() == ScanBlock.Shape.POLYLINE ? 1 : block.markCount();
        int jumps = previous == null ? strokes - 1 : strokes;
        double marked = block.markLength();
        double jumped = block.jumpLength() + (previous == null ? 0 : previous.jumpTo(block));
        double seconds = marked / block.speed()
                + jumped / timing.jumpSpeed()
                + jumps * timing.jumpDelay()
                + strokes * timing.markDelay()
                + (block.markCount() - strokes) * timing.cornerDelay();
        return new Totals(
                0,
                fills ? block.markCount() : 0,
                jumps,
                fills ? marked : 0,
                fills ? 0 : marked,
                jumped,
                seconds,
                0,
                block.power() * marked / block.speed());
    }

    public Totals plus(Totals other) {
        return new Totals(
                layers + other.layers,
                hatches + other.hatches,
                jumps + other.jumps,
                hatchLength + other.hatchLength,
                contourLength + other.contourLength,
                jumpLength + other.jumpLength,
                scanSeconds + other.scanSeconds,
                recoatSeconds + other.recoatSeconds,
                energy + other.energy);
    }

    /** The distance travelled with the laser on. */
    public double markLength() {
        return hatchLength + contourLength;
    }

    /** The estimated build time. */
    public double seconds() {
        return scanSeconds + recoatSeconds;
    }
}
