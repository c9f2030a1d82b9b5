package org.sinterbench.kinematics;

import org.sinterbench.core.text.Numbers;

/**
 * A limit that a pose breaks.
 *
 * @param chain from 1, or 0 for a limit of the whole machine
 * @param value what the pose would need, in mm or degrees
 * @param bound the limit's own value
 */
public record Violation(int chain, Limit limit, double value, double bound) {
    /** Says what is wrong, such as "chain 2: carriage travel would be 900 mm, and the limit is 830 mm". */
    public String describe() {
        String unit = limit == Limit.LINK_LENGTH || limit == Limit.TRAVEL ? " mm" : " degrees";
        String what =
                switch (limit) {
                    case SINGULARITY -> "the pose is at or beyond a singularity";
                    case TABLE -> "the nozzle would be " + Numbers.format(bound - value, 3) + " mm under the table top";
                    default -> limit.label() + " would be " + Numbers.format(value, 3) + unit + ", and the limit is "
                            + Numbers.format(bound, 3) + unit;
                };
        return chain == 0 ? what : "chain " + chain + ": " + what;
    }
}
