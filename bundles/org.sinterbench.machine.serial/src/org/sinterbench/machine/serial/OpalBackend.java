package org.sinterbench.machine.serial;

import java.util.List;
import java.util.function.Function;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.Motor;

/** The {@code opal} back end. */
public final class OpalBackend extends SerialBackend {
    static final Parameter.Decimal FIELD = new Parameter.Decimal(
            "opal-field",
            "Field size",
            Unit.MM,
            1,
            2000,
            250.0,
            "The side of the field that the firmware was built for. It checks no range itself.");
    static final Parameter.Decimal WARM_UP = new Parameter.Decimal(
            "opal-warm-up", "Warm-up", Unit.SECONDS, 0, 600, 5.0, "The wait after the laser's supply is switched on.");

    private static final int JUMP_BYTES = "M5\nG0 X123.456 Y123.456\nM3 S123\n".length();
    private static final int MARK_BYTES = "G1 X123.456 Y123.456 F1000\n".length();

    public OpalBackend() {
        this(SerialLink::new);
    }

    OpalBackend(Function<Values, Link> opener) {
        super(opener, JUMP_BYTES, MARK_BYTES);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PORT, BAUD, TIMEOUT, BOOT_TIME, FIELD, WARM_UP);
    }

    @Override
    public Values defaults(Values profile) {
        double field = profile.get(FIELD);
        return Values.DEFAULTS
                .with(Motor.X.min(), 0.0)
                .with(Motor.X.max(), field)
                .with(Motor.Y.min(), 0.0)
                .with(Motor.Y.max(), field);
    }

    @Override
    LineController controller(Wire wire, Values settings) {
        return new OpalController(wire, settings);
    }
}
