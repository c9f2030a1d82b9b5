package org.sinterbench.kinematics;

/** What can keep the platform from a pose. */
public enum Limit {
    /** The link is too short to reach its rail. */
    LINK_LENGTH("link length"),
    /** The carriage would leave its travel. */
    TRAVEL("carriage travel"),
    /** The link lies so near its rail that the platform would hit it. */
    RAIL_ANGLE("link-to-rail angle"),
    /** The ball joints swing too far sideways. */
    LATERAL_ANGLE("lateral joint angle"),
    /** The link lies too flat on the platform. */
    PLATFORM_ANGLE("link-to-platform angle"),
    /** The platform tilts too far. */
    TILT("tilt"),
    /** The nozzle would be under the table's top. */
    TABLE("table top"),
    /** The pose is at a singularity, or on its other side from the assembly. */
    SINGULARITY("singularity");

    private final String label;

    Limit(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
