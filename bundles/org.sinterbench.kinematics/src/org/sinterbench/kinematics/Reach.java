package org.sinterbench.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.parameter.Values;

/** Tests positions of the platform, in the machine's frame, against every limit at one tilt. Thread-safe. */
public final class Reach {
    /** Forgives rounding at a limit, in mm or as a sine. */
    private static final double SLACK = 1e-9;

    private final Chain[] chains;
    private final Triple[] arms;
    private final Triple[] hinges;
    private final Triple normal;
    private final double tilt;
    private final double maxTilt;
    private final double lowestZ;
    private final double tableZ;
    private final double minRailSine;
    private final double maxLateralSine;
    private final double minPlatformSine;
    private final double side;
    private final double[] linkSides;

    /**
     * The limits at no tilt. A sign of 0 allows either side.
     *
     * @param side the sign of the Jacobian's determinant in the assembly
     * @param linkSides the sign of each link along the platform's normal
     */
    Reach(List<Chain> chains, Values values, double side, double[] linkSides) {
        this.chains = chains.toArray(Chain[]::new);
        tilt = 0;
        this.side = side;
        this.linkSides = linkSides;
        Triple table = PrinterSettings.TABLE.read(values);
        arms = chains.stream().map(Chain::platformJoint).toArray(Triple[]::new);
        hinges = chains.stream().map(chain -> chain.hinge(table)).toArray(Triple[]::new);
        normal = new Triple(0, 0, 1);
        maxTilt = values.get(PrinterSettings.MAX_TILT);
        tableZ = table.z();
        lowestZ = tableZ - PrinterSettings.NOZZLE.read(values).z();
        minRailSine = sine(values.get(PrinterSettings.MIN_RAIL_ANGLE));
        maxLateralSine = sine(values.get(PrinterSettings.MAX_LATERAL_ANGLE));
        minPlatformSine = sine(values.get(PrinterSettings.MIN_PLATFORM_ANGLE));
    }

    private Reach(Reach limits, double tilt, double lowestZ) {
        chains = limits.chains;
        hinges = limits.hinges;
        maxTilt = limits.maxTilt;
        tableZ = limits.tableZ;
        minRailSine = limits.minRailSine;
        maxLateralSine = limits.maxLateralSine;
        minPlatformSine = limits.minPlatformSine;
        side = limits.side;
        linkSides = limits.linkSides;
        this.tilt = tilt;
        this.lowestZ = lowestZ;
        normal = new Triple(0, 0, 1).tilted(tilt);
        arms = Arrays.stream(chains)
                .map(chain -> chain.platformJoint().tilted(tilt))
                .toArray(Triple[]::new);
    }

    /** The same limits at another tilt, for a nozzle with this offset. */
    Reach at(double otherTilt, Triple nozzle) {
        return new Reach(this, otherTilt, tableZ - nozzle.tilted(otherTilt).z());
    }

    /** Returns the first limit that a position breaks, or null. This is the workspace sweep's inner loop. */
    public Violation firstViolation(Triple position) {
        return check(position, null);
    }

    /** Lists every limit that a position breaks. */
    public List<Violation> violations(Triple position) {
        List<Violation> all = new ArrayList<>();
        check(position, all);
        return all;
    }

    /** With no list, returns at the first violation. */
    private Violation check(Triple position, List<Violation> all) {
        if (Math.abs(tilt) > maxTilt + SLACK) {
            Violation steep = noted(all, new Violation(0, Limit.TILT, tilt, Math.copySign(maxTilt, tilt)));
            if (steep != null) {
                return steep;
            }
        }
        Triple[] links = new Triple[chains.length];
        for (int i = 0; i < chains.length; i++) {
            Triple joint = position.plus(arms[i]);
            double carriage = chains[i].carriage(joint);
            links[i] = chains[i].linkVector(joint, carriage);
            Violation found =
                    Double.isNaN(carriage) ? noted(all, tooShort(i, joint)) : checkChain(i, carriage, links[i], all);
            if (found != null) {
                return found;
            }
        }
        if (position.z() < lowestZ - SLACK) {
            return noted(all, new Violation(0, Limit.TABLE, position.z() - lowestZ + tableZ, tableZ));
        }
        if (side != 0 && side * Jacobian.determinant(links, arms) <= 0) {
            return noted(all, new Violation(0, Limit.SINGULARITY, 0, 0));
        }
        return null;
    }

    /**
     * Returns the violation if the check is to stop at it, as it does with no list. Otherwise lists it and returns
     * null.
     */
    private static Violation noted(List<Violation> all, Violation found) {
        if (all == null) {
            return found;
        }
        all.add(found);
        return null;
    }

    private Violation tooShort(int i, Triple joint) {
        return new Violation(
                i + 1,
                Limit.LINK_LENGTH,
                joint.minus(chains[i].railStart())
                        .cross(chains[i].railDirection())
                        .length(),
                chains[i].link());
    }

    /** Adds to the list, if there is one, or else returns the first violation. */
    private Violation checkChain(int i, double carriage, Triple link, List<Violation> all) {
        Chain chain = chains[i];
        double railCosine = link.dot(chain.railDirection()) / chain.link();
        double railSine = Math.sqrt(Math.max(0, 1 - railCosine * railCosine));
        double lateralSine = Math.abs(link.dot(hinges[i])) / chain.link();
        // A link cannot pass through the angle that is kept clear, so the mirror image beyond it is another assembly.
        double rise = link.dot(normal) / chain.link();
        double platformSine = linkSides[i] == 0 || minPlatformSine == 0 ? Math.abs(rise) : linkSides[i] * rise;
        Violation found = null;
        if (carriage < chain.minTravel() - SLACK || carriage > chain.maxTravel() + SLACK) {
            found = noted(
                    all,
                    new Violation(
                            i + 1,
                            Limit.TRAVEL,
                            carriage,
                            carriage < chain.minTravel() ? chain.minTravel() : chain.maxTravel()));
        }
        if (found == null && railSine < minRailSine - SLACK) {
            found = noted(all, angle(i, Limit.RAIL_ANGLE, railSine, minRailSine));
        }
        if (found == null && lateralSine > maxLateralSine + SLACK) {
            found = noted(all, angle(i, Limit.LATERAL_ANGLE, lateralSine, maxLateralSine));
        }
        if (found == null && platformSine < minPlatformSine - SLACK) {
            found = noted(all, angle(i, Limit.PLATFORM_ANGLE, platformSine, minPlatformSine));
        }
        return found;
    }

    private static Violation angle(int i, Limit limit, double sine, double boundSine) {
        return new Violation(
                i + 1,
                limit,
                Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine)))),
                Math.toDegrees(Math.asin(boundSine)));
    }

    private static double sine(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }
}
