package org.sinterbench.machine.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.contract.Rig;
import org.sinterbench.machine.testing.Firmware;

/** Joins back ends to one firmware stand-in, as often as it is plugged in again. */
abstract class Cable implements Rig {
    final String id;
    final Firmware firmware;

    /** Gets what the firmware says in each of its milliseconds, and returns what arrives. */
    volatile UnaryOperator<String> tamper = UnaryOperator.identity();

    Cable(String id) {
        this.id = id;
        firmware = Firmware.of(id);
    }

    abstract void plugIn();

    abstract boolean isCut();

    final MachineBackend backendOver(Function<Values, Link> opener) {
        return switch (id) {
            case "grbl" -> new GrblBackend(opener);
            case "marlin" -> new MarlinBackend(opener);
            default -> new OpalBackend(opener);
        };
    }

    final Bench bench() {
        return new Bench(id, backend(), settings());
    }

    @Override
    public final List<Burn> burns() {
        return firmware.burns();
    }

    @Override
    public final boolean isLaserOn() {
        return firmware.isLaserOn();
    }

    @Override
    public final boolean isBusy() {
        return firmware.isBusy();
    }

    @Override
    public void close() {
        assertEquals(List.of(), firmware.violations());
    }
}
