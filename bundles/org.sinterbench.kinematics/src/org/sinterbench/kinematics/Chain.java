package org.sinterbench.kinematics;

/**
 * A rail, its carriage, and the parallelogram that joins it to the platform.
 *
 * @param railDirection of unit length
 * @param platformJoint in the platform's frame
 * @param connector a length along the rail between the link and the joint
 * @param minTravel the carriage's least distance from the rail's start
 */
public record Chain(
        Triple railStart,
        Triple railDirection,
        Triple platformJoint,
        double link,
        double connector,
        Assembly assembly,
        double minTravel,
        double maxTravel) {
    /** Which of the two solutions the chain is assembled in: its carriage behind its joint along the rail, or ahead. */
    public enum Assembly {
        BEHIND,
        AHEAD
    }

    /** The carriage's position for a joint at a point of the machine's frame; NaN if the link is too short. */
    public double carriage(Triple joint) {
        Triple offset = joint.minus(railStart);
        double along = railDirection.dot(offset);
        double root = Math.sqrt(link * link - offset.dot(offset) + along * along);
        return along - connector + (assembly == Assembly.BEHIND ? -root : root);
    }

    /** The link as a vector from the carriage. */
    Triple linkVector(Triple joint, double carriage) {
        return joint.minus(railStart).minus(railDirection.times(carriage + connector));
    }

    /**
     * The direction of the parallelogram's short bars: square to the rail and to the link of a centred platform. Zero
     * for a joint that lies on its rail then.
     */
    public Triple hinge(Triple platformCentre) {
        Triple normal = railDirection.cross(platformCentre.plus(platformJoint).minus(railStart));
        return normal.times(1 / Math.max(normal.length(), Double.MIN_NORMAL));
    }
}
