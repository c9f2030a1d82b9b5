package org.sinterbench.machine.serial;

import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.testing.PseudoTerminal;
import org.sinterbench.machine.testing.TestJob;

/** The real serial library on a pseudo-terminal. */
final class SocatCable extends Cable implements AutoCloseable {
    private volatile PseudoTerminal terminal;
    private volatile boolean cut;

    SocatCable(String id) {
        super(id);
        plugIn();
    }

    @Override
    void plugIn() {
        if (terminal != null) {
            terminal.close();
        }
        cut = false;
        terminal = new PseudoTerminal(firmware);
        terminal.filterReplies(replies -> tamper.apply(replies));
    }

    @Override
    public MachineBackend backend() {
        return backendOver(SerialLink::new);
    }

    @Override
    public Values settings() {
        return TestJob.PROFILE.with(MachineBackend.PORT, terminal.port()).with(SerialBackend.TIMEOUT, 2.5);
    }

    @Override
    public void cutLink() {
        cut = true;
        terminal.cut();
    }

    @Override
    boolean isCut() {
        return cut;
    }

    @Override
    public void close() {
        terminal.close();
        super.close();
    }
}
