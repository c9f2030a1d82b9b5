package org.sinterbench.machine;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Consumer;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.testing.TestJob;

/** Simulated benches that do not wait. */
final class Benches {
    private Benches() {}

    static MachineBackend simulator() {
        return MachineBackend.POINT.require("simulator").instance();
    }

    static Bench of(Values profile) {
        return Bench.of(
                "simulator", Values.DEFAULTS.with(MachineBackend.SPEED_UP, 0.0).withAll(profile));
    }

    /** A simulated bench that tells the name of each call to its controller first. The listener may throw. */
    static Bench watched(Consumer<String> beforeCall) {
        return new Bench(
                "watched",
                new MachineBackend() {
                    @Override
                    public List<Parameter<?>> parameters() {
                        return List.of(SPEED_UP);
                    }

                    @Override
                    public Controller connect(Values settings, ControllerListener listener) {
                        return watch(simulator().connect(settings, listener), beforeCall);
                    }
                },
                TestJob.PROFILE.with(MachineBackend.SPEED_UP, 0.0));
    }

    private static Controller watch(Controller real, Consumer<String> beforeCall) {
        return (Controller) Proxy.newProxyInstance(
                Controller.class.getClassLoader(), new Class<?>[] {Controller.class}, (proxy, method, arguments) -> {
                    beforeCall.accept(method.getName());
                    return method.invoke(real, arguments);
                });
    }
}
