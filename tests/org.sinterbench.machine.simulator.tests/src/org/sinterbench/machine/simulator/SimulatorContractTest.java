package org.sinterbench.machine.simulator;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.contract.BackendContract;
import org.sinterbench.machine.contract.Rig;

class SimulatorContractTest extends BackendContract {
    /** Sits between the contract and the simulator, since the bench reports where it burned but not how hard. */
    private static final class SimulatedRig implements Rig, MachineBackend, ControllerListener {
        private final List<Burn> burns = new ArrayList<>();
        private final Deque<double[]> exposures = new ArrayDeque<>();
        private SimulatedBench bench;

        @Override
        public List<Parameter<?>> parameters() {
            return new SimulatorBackend().parameters();
        }

        @Override
        public Controller connect(Values settings, ControllerListener listener) {
            bench = new SimulatedBench(settings, this);
            return (Controller) Proxy.newProxyInstance(
                    Controller.class.getClassLoader(),
                    new Class<?>[] {Controller.class},
                    (proxy, method, arguments) -> {
                        if (method.getName().equals("mark")) {
                            exposures.add(new double[] {(double) arguments[2], (double) arguments[3]});
                        }
                        try {
                            return method.invoke(bench, arguments);
                        } catch (InvocationTargetException e) {
                            throw e.getCause();
                        }
                    });
        }

        @Override
        public void marked(double fromX, double fromY, double toX, double toY) {
            double[] exposure = exposures.remove();
            burns.add(new Burn(fromX, fromY, toX, toY, exposure[0], exposure[1]));
        }

        @Override
        public MachineBackend backend() {
            return this;
        }

        @Override
        public Values settings() {
            return Values.DEFAULTS.with(SPEED_UP, 2.0);
        }

        @Override
        public List<Burn> burns() {
            return burns;
        }

        @Override
        public boolean isLaserOn() {
            return bench.isLaserOn();
        }

        @Override
        public boolean isBusy() {
            return !bench.isSettled();
        }

        @Override
        public void cutLink() {
            bench.inject(Fault.LINK.label());
        }

        @Override
        public void close() {
            bench.close();
        }
    }

    @Override
    protected Rig newRig() {
        return new SimulatedRig();
    }
}
