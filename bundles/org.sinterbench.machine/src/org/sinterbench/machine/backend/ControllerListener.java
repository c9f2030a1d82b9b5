package org.sinterbench.machine.backend;

/** Hears what passes over a connection, on the connection's thread. */
public interface ControllerListener {
    /** Hears nothing. */
    ControllerListener NONE = new ControllerListener() {};

    /** A line that went to the controller. */
    default void sent(String line) {}

    /** A line that came from the controller. */
    default void received(String line) {}

    /** A mark, in mm, that was burned or, where the controller does not tell, accepted. */
    default void marked(double fromX, double fromY, double toX, double toY) {}
}
