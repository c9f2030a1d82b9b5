package org.sinterbench.machine.serial;

import java.util.List;
import java.util.function.Function;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** The {@code grbl} back end. */
public final class GrblBackend extends SerialBackend {
    static final Parameter.Decimal FULL_POWER = new Parameter.Decimal(
            "grbl-full-power",
            "S at full power",
            Unit.NONE,
            0,
            100_000,
            0.0,
            "What $30 must be. With 0, power is scaled to whatever $30 is.");

    private static final int LINE_BYTES = "G1 X123.456 Y123.456\n".length();

    public GrblBackend() {
        this(SerialLink::new);
    }

    GrblBackend(Function<Values, Link> opener) {
        super(opener, LINE_BYTES, LINE_BYTES);
    }

    @Override
    public List<Parameter<?>> exposureParameters() {
        return List.of(FULL_POWER);
    }

    /** GRBL's G28 is a rapid move to a stored place, and no search for a switch. */
    @Override
    public String homing(char axis) {
        return "$H" + axis;
    }

    @Override
    LineController controller(Wire wire, Values settings) {
        return new GrblController(wire, settings);
    }
}
