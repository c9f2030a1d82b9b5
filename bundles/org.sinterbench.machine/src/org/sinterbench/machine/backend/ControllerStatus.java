package org.sinterbench.machine.backend;

/**
 * What a controller last said of itself.
 *
 * @param state in its own words, such as "Idle"
 * @param locked whether it refuses to move until it is homed or unlocked
 * @param positionKept false if it has restarted or may have lost steps, or cannot tell
 */
public record ControllerStatus(String state, Position position, boolean locked, boolean positionKept) {}
