package org.sinterbench.machine.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.machine.contract.Rig;

/**
 * The physical bench behind a firmware stand-in: where the axes truly are, and what has been burned on which powder.
 */
public final class Mechanics {
    /** The recoater's travel in the tests' profile, in mm. */
    public static final double SWEEP = 100;

    static final String AXES = "XYZAB";

    /** A finished burn, with the true height, the powder fed and the number of recoater passes at that time. */
    public record Exposure(Rig.Burn burn, double z, double fed, int sweeps) {}

    /** A move in the controller's coordinates. Its power is the share of the full one, and 0 if it is dark. */
    record Move(double[] target, double seconds, double power, double speed) {}

    private final Deque<Move> moves = new ArrayDeque<>();
    private final List<Exposure> exposures = new ArrayList<>();
    private final double[] counted = new double[AXES.length()];
    private final double[] actual = new double[AXES.length()];
    private double[] from = new double[AXES.length()];
    private double intoMove;
    private int sweeps;

    void add(double[] target, double speed, double power) {
        double[] start = planned();
        double length = Math.sqrt(IntStream.range(0, target.length)
                .mapToDouble(i -> Math.pow(target[i] - start[i], 2))
                .sum());
        moves.add(new Move(target, length / speed, power, speed));
    }

    /** Where the queued moves end. */
    double[] planned() {
        return (moves.isEmpty() ? counted : moves.peekLast().target()).clone();
    }

    double[] counted() {
        return counted.clone();
    }

    int queued() {
        return moves.size();
    }

    double power() {
        return moves.isEmpty() ? 0 : moves.peek().power();
    }

    void run(double seconds) {
        double left = seconds;
        while (!moves.isEmpty() && left > 0) {
            Move move = moves.peek();
            if (intoMove == 0) {
                from = counted.clone();
            }
            boolean ends = move.seconds() - intoMove <= left;
            double step = ends ? move.seconds() - intoMove : left;
            left -= step;
            intoMove += step;
            for (int i = 0; i < counted.length; i++) {
                double now =
                        ends ? move.target()[i] : from[i] + (move.target()[i] - from[i]) * intoMove / move.seconds();
                actual[i] += now - counted[i];
                counted[i] = now;
            }
            if (ends) {
                finish(move);
            }
        }
    }

    private void finish(Move move) {
        if (move.power() > 0) {
            exposures.add(new Exposure(
                    new Rig.Burn(from[0], from[1], counted[0], counted[1], move.power(), move.speed()),
                    z(),
                    fed(),
                    sweeps));
        }
        sweeps += from[3] != counted[3] && Math.abs(recoater() - SWEEP) < 1e-6 ? 1 : 0;
        moves.remove();
        intoMove = 0;
    }

    void halt() {
        moves.clear();
        intoMove = 0;
    }

    /** Changes what the controller believes. Nothing moves. */
    void recount(int axis, double value) {
        counted[axis] = value;
    }

    void losePosition() {
        halt();
        Arrays.fill(counted, 0);
    }

    /** Sets the bench as an operator does by hand, of which the controller learns nothing. */
    public void setByHand(double z, double fed, int passes) {
        actual[2] = z;
        actual[3] = 0;
        actual[4] = fed;
        sweeps = passes;
    }

    public double z() {
        return actual[2];
    }

    public double recoater() {
        return actual[3];
    }

    public double fed() {
        return actual[4];
    }

    public int sweeps() {
        return sweeps;
    }

    public List<Exposure> exposures() {
        return List.copyOf(exposures);
    }
}
