package org.sinterbench.kinematics.workspace;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Reach;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.Violation;

/** The positions, in the machine's frame, that are reachable at every tilt of a range. Thread-safe. */
public final class Space {
    /** A range is tested at least this often, in degrees. */
    private static final double TILT_STEP = 5;

    private static final int BISECTIONS = 14;

    private final Reach[] reaches;
    private final Triple[] offsets;

    private Space(Printer printer, double fromTilt, double toTilt, boolean ofNozzle) {
        int steps = (int) Math.ceil(Math.min(360, Math.abs(toTilt - fromTilt)) / TILT_STEP);
        // The ends come first, since they fail most often.
        double[] tilts = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == 0 ? toTilt : fromTilt + (toTilt - fromTilt) * (i - 1) / steps)
                .toArray();
        reaches = Arrays.stream(tilts).mapToObj(printer::reach).toArray(Reach[]::new);
        offsets = Arrays.stream(tilts)
                .mapToObj(tilt -> ofNozzle ? printer.nozzle(tilt) : new Triple(0, 0, 0))
                .toArray(Triple[]::new);
    }

    /** Of the platform's centre. For one tilt, give it twice. */
    public static Space ofPlatform(Printer printer, double fromTilt, double toTilt) {
        return new Space(printer, fromTilt, toTilt, false);
    }

    static Space ofNozzle(Printer printer, double fromTilt, double toTilt) {
        return new Space(printer, fromTilt, toTilt, true);
    }

    /** The first limit that a position breaks. */
    public Optional<Violation> violation(Triple position) {
        for (int i = 0; i < reaches.length; i++) {
            Violation found = reaches[i].firstViolation(position.minus(offsets[i]));
            if (found != null) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    public boolean contains(Triple position) {
        return violation(position).isEmpty();
    }

    /** The share of the way from a point inside to one outside at which the last point inside lies. */
    double boundary(Triple inside, Triple outside) {
        Triple way = outside.minus(inside);
        double share = 0;
        for (int halving = 1; halving <= BISECTIONS; halving++) {
            double trial = share + 1.0 / (1 << halving);
            share = contains(inside.plus(way.times(trial))) ? trial : share;
        }
        return share;
    }
}
