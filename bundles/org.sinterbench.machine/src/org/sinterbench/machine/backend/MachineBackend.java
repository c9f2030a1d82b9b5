package org.sinterbench.machine.backend;

import java.util.List;
import org.sinterbench.core.extension.ExtensionPoint;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** A kind of controller, contributed through {@code machineBackends}. One instance is shared between threads. */
public interface MachineBackend {
    /** The built-in back ends and those of plug-ins. */
    ExtensionPoint<MachineBackend> POINT =
            new ExtensionPoint<>("org.sinterbench.machine.machineBackends", "back end", MachineBackend.class);

    /** What {@code --port} sets, for a back end that lists it among its parameters. */
    Parameter.Text PORT =
            new Parameter.Text("port", "Port", false, "", "The controller's port, such as /dev/ttyUSB0 or COM3.");

    /** What {@code --baud} sets, for a back end that lists it among its parameters. */
    Parameter.Whole BAUD = new Parameter.Whole(
            "baud", "Baud rate", Unit.BAUD, 300, 12_000_000, 115_200, "The speed of the serial line.");

    /** What {@code --speed-up} sets, for a back end that lists it among its parameters. */
    Parameter.Decimal SPEED_UP = new Parameter.Decimal(
            "speed-up",
            "Speed-up",
            Unit.NONE,
            0,
            1e6,
            20.0,
            "How many times faster than a real bench. 0 does not wait at all.");

    /** A place where a controller may be. The id is a value for {@link #PORT}. */
    record Port(String id, String description) {}

    /** Declares the settings of a connection. They are kept in the machine profile. */
    List<Parameter<?>> parameters();

    /** Names those of the parameters that change what a mark does. A job is not resumed after one has changed. */
    default List<Parameter<?>> exposureParameters() {
        return List.of();
    }

    /** Names those of the parameters that have no effect under some settings, so that a form can leave them out. */
    default List<Parameter<?>> unusedParameters(Values settings) {
        return List.of();
    }

    /** Gives this kind of machine's values for sequences and axis limits that a profile leaves unset. */
    default Values defaults(Values profile) {
        return Values.DEFAULTS;
    }

    /** Whether nothing real moves or burns, so that jobs need no arming. */
    default boolean isSimulated() {
        return false;
    }

    default List<Port> ports() {
        return List.of();
    }

    /** The least time that the link needs to carry so many jumps and marks, or 0 if it sets no limit. */
    default double transferSeconds(Values settings, long jumps, long marks) {
        return 0;
    }

    /**
     * Opens a connection and leaves the laser off, whatever state the controller was found in.
     *
     * @param settings the machine profile, with the values of {@link #parameters}
     * @throws MachineFault if there is no such controller; nothing stays open then
     */
    Controller connect(Values settings, ControllerListener listener);

    /** The line that homes one axis. */
    default String homing(char axis) {
        return "G28 " + axis;
    }
}
