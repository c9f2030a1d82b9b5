package org.sinterbench.machine.simulator;

import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.MachineBackend;

/** The {@code simulator} back end. */
public final class SimulatorBackend implements MachineBackend {
    static final Parameter.Choice<Fault> FAULT = Parameter.Choice.of(
            "fault",
            "Planned fault",
            Fault.NONE,
            "A fault that the bench suffers by itself, to rehearse what follows.");
    static final Parameter.Decimal FAULT_AFTER = new Parameter.Decimal(
            "fault-after",
            "Fault after",
            Unit.SECONDS,
            0,
            1e7,
            60.0,
            "The bench's working time until the planned fault.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPEED_UP, FAULT, FAULT_AFTER);
    }

    @Override
    public List<Parameter<?>> unusedParameters(Values settings) {
        return settings.get(FAULT) == Fault.NONE ? List.of(FAULT_AFTER) : List.of();
    }

    @Override
    public Values defaults(Values profile) {
        String recoater = profile.get(BenchSettings.RECOATER_AXIS);
        return Values.DEFAULTS
                .with(BenchSettings.START, "G28")
                .with(BenchSettings.FEED, "G91\nG1 " + profile.get(BenchSettings.FEED_AXIS) + "{dose} F300")
                .with(BenchSettings.RECOAT, "G1 " + recoater + "{sweep} F{sweep-feed}\nG1 " + recoater + "0");
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public Controller connect(Values settings, ControllerListener listener) {
        return new SimulatedBench(settings, listener);
    }
}
