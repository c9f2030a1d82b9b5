package org.sinterbench.machine.serial;

import java.util.List;
import java.util.function.Function;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/** The {@code marlin} back end. */
public final class MarlinBackend extends SerialBackend {
    static final Parameter.Decimal FULL_POWER = new Parameter.Decimal(
            "marlin-full-power",
            "S at full power",
            Unit.NONE,
            1,
            100_000,
            255.0,
            "255, or 100 for a build whose CUTTER_POWER_UNIT is PERCENT.");

    private static final int JUMP_BYTES = "N12345 G0 X123.456 Y123.456 F300000*123\n".length();
    private static final int MARK_BYTES = "N12345 G1 X123.456 Y123.456 S123 F60000*123\n".length();

    public MarlinBackend() {
        this(SerialLink::new);
    }

    MarlinBackend(Function<Values, Link> opener) {
        super(opener, JUMP_BYTES, MARK_BYTES);
    }

    @Override
    public List<Parameter<?>> exposureParameters() {
        return List.of(FULL_POWER);
    }

    @Override
    LineController controller(Wire wire, Values settings) {
        return new MarlinController(wire, settings);
    }
}
