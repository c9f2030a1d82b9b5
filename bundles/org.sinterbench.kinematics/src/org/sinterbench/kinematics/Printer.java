package org.sinterbench.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;

/** A printer's geometry, with its inverse and forward kinematics. Immutable. */
public final class Printer {
    private static final int CENTRE_SAMPLES = 400;
    private static final int CENTRE_COLUMNS = 13;
    private static final int NEWTON_STEPS = 60;

    /** A stretch shorter than this share of the longest is no place for the centre. */
    private static final double SLIVER = 0.2;

    /** Below this conditioning, the sign of the determinant is rounding. */
    private static final double SINGULAR = 1e-9;

    /** Newton's method has converged when the carriages are this near, in mm, and no step gets nearer. */
    private static final double CONVERGED = 1e-9;
    /** A Newton step is halved until it helps, down to this share of it. */
    private static final double SMALLEST_SHARE = 1e-4;
    /** The centre's height is a multiple of this, in mm, in a machine that is large enough. */
    private static final double ROUND_HEIGHT = 10;

    private final Values values;
    private final List<Chain> chains;
    private final Triple nozzle;
    private final Triple table;
    private final Triple centre;
    /** The sign of the Jacobian's determinant at the centre; 0 if it is singular there. */
    private final double side;
    /** The limits at no tilt. */
    private final Reach level;

    /**
     * Reads the values of {@link PrinterSettings}.
     *
     * @throws InputException if they make no machine that reaches anywhere at no tilt
     */
    public Printer(Values values) {
        this.values = values;
        chains = PrinterSettings.OF_CHAINS.stream()
                .map(chain -> chain.read(values))
                .toList();
        nozzle = PrinterSettings.NOZZLE.read(values);
        table = PrinterSettings.TABLE.read(values);
        centre = findCentre(new Reach(chains, values, 0, new double[chains.size()]));
        Jacobian atCentre = new Jacobian(chains, centre, 0);
        side = atCentre.conditioning() < SINGULAR ? 0 : Math.signum(atCentre.determinant());
        level = new Reach(
                chains,
                values,
                side,
                chains.stream().mapToDouble(this::linkSide).toArray());
    }

    public Values values() {
        return values;
    }

    public List<Chain> chains() {
        return chains;
    }

    /** The middle of the table's top, in the machine's frame. */
    public Triple table() {
        return table;
    }

    /** The nozzle's tip from the platform's centre, at a tilt. */
    public Triple nozzle(double tilt) {
        return nozzle.tilted(tilt);
    }

    /** A reachable pose well inside the workspace. It decides which side of any singularity the machine works on. */
    public Pose center() {
        return new Pose(centre, 0, 0);
    }

    /** Whether the platform is loose at the centre, as it is when the joints are set evenly around it. */
    public boolean isSingularAtCenter() {
        return side == 0;
    }

    /** A box that holds every position of the platform at which all links reach their rails. */
    public Bounds searchBox() {
        double[] low = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, table.z() - nozzle.length()};
        double[] high = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (Chain chain : chains) {
            double[] from = chain.railStart()
                    .plus(chain.railDirection().times(chain.minTravel() + chain.connector()))
                    .toArray();
            double[] to = chain.railStart()
                    .plus(chain.railDirection().times(chain.maxTravel() + chain.connector()))
                    .toArray();
            double reach = chain.link() + chain.platformJoint().length();
            for (int axis = 0; axis < 3; axis++) {
                low[axis] = Math.max(low[axis], Math.min(from[axis], to[axis]) - reach);
                high[axis] = Math.min(high[axis], Math.max(from[axis], to[axis]) + reach);
            }
        }
        return new Bounds(low[0], low[1], low[2], high[0], high[1], high[2]);
    }

    /** The limits at a tilt. */
    public Reach reach(double tilt) {
        return level.at(tilt, nozzle);
    }

    /** Lists what keeps the machine from a pose; empty if it is reachable. */
    public List<Violation> violations(Pose pose) {
        return reach(pose.tilt()).violations(inMachine(pose));
    }

    /** The inverse kinematics in closed form, with their derivatives. */
    public Jacobian inverse(Pose pose) {
        return new Jacobian(chains, inMachine(pose), pose.tilt());
    }

    /** The forward kinematics on the assembly's side of any singularity; empty if the carriages have no pose there. */
    public Optional<Pose> forward(double[] carriages, double tableAngle) {
        Optional<Pose> first = Optional.empty();
        double maxTilt = values.get(PrinterSettings.MAX_TILT);
        // There can be several solutions. One within the limits is the one that the machine is in.
        for (double tilt : new double[] {0, maxTilt / 2, -maxTilt / 2, maxTilt, -maxTilt}) {
            Optional<Pose> found = forwardFrom(fromMachine(centre, tilt, tableAngle), carriages, tableAngle);
            if (found.isPresent() && violations(found.get()).isEmpty()) {
                return found;
            }
            first = first.or(() -> found);
        }
        return first;
    }

    /** As {@link #forward}, by damped Newton steps from a pose that is known to be near. */
    public Optional<Pose> forwardFrom(Pose near, double[] carriages, double tableAngle) {
        Triple position = inMachine(near);
        double tilt = near.tilt();
        Jacobian here = new Jacobian(chains, position, tilt);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double[] miss = miss(here, carriages);
            double[] move = here.solve(miss);
            double error = length(miss);
            boolean improved = false;
            // Once converged, one whole step polishes the result.
            double smallestShare = error < CONVERGED ? 1 : SMALLEST_SHARE;
            for (double share = 1; !improved && share >= smallestShare; share /= 2) {
                Triple nextPosition = position.plus(new Triple(move[0], move[1], move[2]).times(share));
                Jacobian next = new Jacobian(chains, nextPosition, tilt + share * move[3]);
                improved = length(miss(next, carriages)) < error && side * next.determinant() >= 0;
                if (improved) {
                    position = nextPosition;
                    tilt += share * move[3];
                    here = next;
                }
            }
            if (!improved || error < CONVERGED) {
                return error < CONVERGED
                        ? Optional.of(fromMachine(position, Math.IEEEremainder(tilt, 360), tableAngle))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The platform's position in the machine's frame. */
    public Triple inMachine(Pose pose) {
        return pose.table() == 0
                ? pose.position()
                : pose.position().minus(table).turned(pose.table()).plus(table);
    }

    /** The nozzle's tip in the part's frame, which stands on the middle of the table and turns with it. */
    public Triple tip(Pose pose) {
        return pose.position().minus(table).plus(nozzle(pose.tilt()).turned(-pose.table()));
    }

    /** The pose that puts the nozzle's tip at a point of the part's frame. */
    public Pose poseOfTip(Triple tip, double tilt, double tableAngle) {
        return new Pose(tip.plus(table).minus(nozzle(tilt).turned(-tableAngle)), tilt, tableAngle);
    }

    /** 1 if a chain's link rises to the centred platform, and -1 if it comes down to it. */
    private double linkSide(Chain chain) {
        Triple joint = centre.plus(chain.platformJoint());
        return Math.signum(chain.linkVector(joint, chain.carriage(joint)).z());
    }

    private Pose fromMachine(Triple position, double tilt, double tableAngle) {
        return new Pose(
                tableAngle == 0
                        ? position
                        : position.minus(table).turned(-tableAngle).plus(table),
                tilt,
                tableAngle);
    }

    private static double[] miss(Jacobian at, double[] wanted) {
        double[] miss = at.carriages();
        Arrays.setAll(miss, i -> wanted[i] - miss[i]);
        return miss;
    }

    private static double length(double[] vector) {
        return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2] + vector[3] * vector[3]);
    }

    /** The middle of the reachable part of the table's axis or, failing that, of the best of a grid of uprights. */
    private Triple findCentre(Reach reach) {
        Bounds box = searchBox();
        List<Triple> best = upright(reach, box, table.x(), table.y());
        if (best.isEmpty()) {
            best = IntStream.range(0, CENTRE_COLUMNS * CENTRE_COLUMNS)
                    .mapToObj(i -> upright(
                            reach,
                            box,
                            box.minX() + (i % CENTRE_COLUMNS + 0.5) / CENTRE_COLUMNS * box.sizeX(),
                            box.minY() + (i / CENTRE_COLUMNS + 0.5) / CENTRE_COLUMNS * box.sizeY()))
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }
        if (best.isEmpty()) {
            Triple above = new Triple(table.x(), table.y(), Math.max(box.centerZ(), table.z() + nozzle.length()));
            throw new InputException("This machine reaches no pose at no tilt. Above the table's middle, "
                    + reach.violations(above).stream()
                            .findFirst()
                            .map(Violation::describe)
                            .orElse("the space is too thin")
                    + ".");
        }
        Triple middle = best.get(best.size() / 2);
        Triple round = new Triple(middle.x(), middle.y(), Math.rint(middle.z() / ROUND_HEIGHT) * ROUND_HEIGHT);
        return reach.firstViolation(round) == null && box.sizeZ() > 20 * ROUND_HEIGHT ? round : middle;
    }

    /**
     * The lowest reachable stretch of a vertical line, unless it is a sliver. Rails that lie flat also reach a mirror
     * image above themselves.
     */
    private static List<Triple> upright(Reach reach, Bounds box, double x, double y) {
        List<List<Triple>> stretches = new ArrayList<>();
        boolean wasReachable = false;
        for (int i = 0; i < CENTRE_SAMPLES; i++) {
            Triple point = new Triple(x, y, box.minZ() + (i + 0.5) / CENTRE_SAMPLES * box.sizeZ());
            boolean reachable = reach.firstViolation(point) == null;
            if (reachable && !wasReachable) {
                stretches.add(new ArrayList<>());
            }
            if (reachable) {
                stretches.get(stretches.size() - 1).add(point);
            }
            wasReachable = reachable;
        }
        int longest = stretches.stream().mapToInt(List::size).max().orElse(0);
        return stretches.stream()
                .filter(stretch -> stretch.size() >= SLIVER * longest)
                .findFirst()
                .orElse(List.of());
    }
}
