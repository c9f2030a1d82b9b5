package org.sinterbench.machine.serial;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.MachineBackend;

/** What the back ends on a serial port share. */
abstract class SerialBackend implements MachineBackend {
    static final Parameter.Decimal TIMEOUT = new Parameter.Decimal(
            "timeout",
            "Time-out",
            Unit.SECONDS,
            0.1,
            3600,
            5.0,
            "How long the controller may be silent while an answer is due.");
    static final Parameter.Decimal BOOT_TIME = new Parameter.Decimal(
            "boot-time",
            "Boot time",
            Unit.SECONDS,
            0,
            60,
            2.0,
            "How long to wait for a board that restarts when its port is opened.");

    /** A start bit, eight data bits and a stop bit. */
    private static final double BITS_PER_BYTE = 10;

    private final Function<Values, Link> opener;
    private final int bytesPerJump;
    private final int bytesPerMark;

    /** The sizes are those of typical lines. */
    SerialBackend(Function<Values, Link> opener, int bytesPerJump, int bytesPerMark) {
        this.opener = opener;
        this.bytesPerJump = bytesPerJump;
        this.bytesPerMark = bytesPerMark;
    }

    abstract LineController controller(Wire wire, Values settings);

    @Override
    public List<Parameter<?>> parameters() {
        return Stream.concat(Stream.<Parameter<?>>of(PORT, BAUD, TIMEOUT, BOOT_TIME), exposureParameters().stream())
                .toList();
    }

    @Override
    public List<Port> ports() {
        return Ports.list();
    }

    @Override
    public double transferSeconds(Values settings, long jumps, long marks) {
        return (jumps * bytesPerJump + marks * bytesPerMark) * BITS_PER_BYTE / settings.get(BAUD);
    }

    @Override
    public Controller connect(Values settings, ControllerListener listener) {
        Wire wire = new Wire(opener.apply(settings), listener);
        try {
            LineController controller = controller(wire, settings);
            controller.handshake(LineController.millis(settings.get(BOOT_TIME)));
            return controller;
        } catch (RuntimeException e) {
            wire.close();
            throw e;
        }
    }
}
