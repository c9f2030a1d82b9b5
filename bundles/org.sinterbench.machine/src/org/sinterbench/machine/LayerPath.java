package org.sinterbench.machine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.ScanLayer;
import org.sinterbench.job.plan.Timing;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.scan.ScanBlock;

/** A layer's marks in the scanner's frame, checked against the bench's limits. Only these reach a laser. */
final class LayerPath {
    private static final double PLATE_TOLERANCE = 1e-3;
    private static final int MAX_MARKS = 20_000_000;

    /** Marks of one power, as a share of the full one, and one speed. They end before mark {@code end}. */
    record Exposure(int end, double power, double speed) {}

    private final Bench bench;
    private final int layer;
    private final double width;
    private final double depth;
    private final FloatList marks = new FloatList();
    private final BitSet afterJump = new BitSet();
    private final List<Exposure> exposures = new ArrayList<>();
    private final double[] point = new double[2];
    private final double seconds;

    /** Throws {@link InputException} for the first mark that breaks a limit. */
    LayerPath(Bench bench, int layer, ScanLayer source) {
        this.bench = bench;
        this.layer = layer;
        width = bench.settings().get(MachineProfile.PLATE_X);
        depth = bench.settings().get(MachineProfile.PLATE_Y);
        for (ScanBlock block : source.blocks()) {
            add(block);
        }
        checkReach(Motor.X, 0);
        checkReach(Motor.Y, 1);
        seconds = Totals.of(source, Timing.of(new MachineProfile(bench.settings())))
                .scanSeconds();
    }

    private void add(ScanBlock block) {
        double maxPower = bench.settings().get(MachineProfile.MAX_POWER);
        double maxSpeed = bench.settings().get(MachineProfile.MAX_SPEED);
        if (!(block.power() >= 0 && block.power() <= maxPower)) {
            throw refusal(
                    "it asks for " + shown(block.power()) + " W, and the laser gives 0 to " + shown(maxPower) + " W");
        }
        if (!(block.speed() >= MachineProfile.MAX_SPEED.min() && block.speed() <= maxSpeed)) {
            throw refusal("it asks for " + shown(block.speed()) + " mm/s, and the scanner marks at "
                    + shown(MachineProfile.MAX_SPEED.min()) + " to " + shown(maxSpeed) + " mm/s");
        }
        float[] points = block.points();
        for (int i = 0; i < points.length; i += 2) {
            if (!isWithin(points[i], width) || !isWithin(points[i + 1], depth)) {
                throw refusal("a mark at (" + shown(points[i]) + ", " + shown(points[i + 1]) + ") is off the "
                        + shown(width) + " x " + shown(depth) + " mm plate");
            }
        }
        for (int at = 0; at + 3 < points.length; at += block.stride()) {
            afterJump.set(count(), at == 0 || block.shape() == ScanBlock.Shape.SEGMENTS);
            double dx = (double) points[at + 2] - points[at];
            double dy = (double) points[at + 3] - points[at + 1];
            int pieces = bench.correction().pieces(Math.sqrt(dx * dx + dy * dy));
            for (int piece = 0; piece < pieces; piece++) {
                addPoint(points[at] + dx * piece / pieces, points[at + 1] + dy * piece / pieces);
                addPoint(points[at] + dx * (piece + 1) / pieces, points[at + 1] + dy * (piece + 1) / pieces);
            }
            if (count() > MAX_MARKS) {
                throw refusal("it has more than " + Numbers.grouped(MAX_MARKS) + " marks");
            }
        }
        exposures.add(new Exposure(count(), block.power() / maxPower, block.speed()));
    }

    private static boolean isWithin(double value, double size) {
        return value >= -PLATE_TOLERANCE && value <= size + PLATE_TOLERANCE;
    }

    private static String shown(double value) {
        return Double.isFinite(value) ? Numbers.format(value, 3) : Double.toString(value);
    }

    private void addPoint(double x, double y) {
        point[0] = x;
        point[1] = y;
        bench.correction().apply(point);
        marks.add((float) point[0], (float) point[1]);
    }

    private void checkReach(Motor motor, int offset) {
        float low = Float.NaN;
        float high = Float.NaN;
        for (int i = offset; i < marks.size(); i += 2) {
            low = low <= marks.get(i) ? low : marks.get(i);
            high = high >= marks.get(i) ? high : marks.get(i);
        }
        for (float extreme : new float[] {low, high}) {
            bench.breach(motor, extreme).ifPresent(clause -> {
                throw refusal("the scanner's " + clause);
            });
        }
    }

    private InputException refusal(String cause) {
        return new InputException("Layer " + (layer + 1) + " fails the pre-flight check: " + cause + ".");
    }

    int count() {
        return marks.size() / 4;
    }

    int jumps() {
        return afterJump.cardinality();
    }

    /** Four numbers for each of the first {@link #count} marks. */
    float[] coordinates() {
        return marks.array();
    }

    boolean followsJump(int mark) {
        return afterJump.get(mark);
    }

    List<Exposure> exposures() {
        return exposures;
    }

    /** The time that marking takes, with jumps and delays. */
    double seconds() {
        return seconds;
    }

    /** A digest of all that is sent for this layer. */
    byte[] fingerprint() {
        Fingerprint digest = new Fingerprint().add(marks.array(), marks.size()).add(afterJump.toByteArray());
        exposures.forEach(
                exposure -> digest.add(exposure.end()).add(exposure.power()).add(exposure.speed()));
        return digest.toBytes();
    }
}
