package org.sinterbench.machine.serial;

import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.testing.TestJob;

/** A link in memory, on which time passes only while the back end waits. */
final class VirtualCable extends Cable {
    private final StringBuilder arrived = new StringBuilder();
    private volatile boolean cut;
    private long now;

    VirtualCable(String id) {
        super(id);
    }

    @Override
    public MachineBackend backend() {
        return backendOver(settings -> link(() -> {}));
    }

    @Override
    public Values settings() {
        return TestJob.PROFILE;
    }

    private int read(byte[] buffer, int timeoutMillis) {
        requireWhole();
        for (int waited = 0; arrived.isEmpty() && waited < timeoutMillis; waited++) {
            now++;
            arrived.append(tamper.apply(firmware.tick()));
        }
        requireWhole();
        int count = Math.min(buffer.length, arrived.length());
        for (int i = 0; i < count; i++) {
            buffer[i] = (byte) arrived.charAt(i);
        }
        arrived.delete(0, count);
        return count;
    }

    private void write(byte[] bytes) {
        requireWhole();
        firmware.receive(bytes, bytes.length);
    }

    private void requireWhole() {
        if (cut) {
            throw new MachineFault("The link was lost.");
        }
    }

    long millis() {
        return now;
    }

    @Override
    public void cutLink() {
        cut = true;
    }

    @Override
    boolean isCut() {
        return cut;
    }

    @Override
    void plugIn() {
        cut = false;
        arrived.setLength(0);
    }

    /** One opening of the port. */
    Link link(Runnable onClose) {
        return new Link() {
            @Override
            public int read(byte[] buffer, int timeoutMillis) {
                return VirtualCable.this.read(buffer, timeoutMillis);
            }

            @Override
            public void write(byte[] bytes) {
                VirtualCable.this.write(bytes);
            }

            @Override
            public long millis() {
                return now;
            }

            @Override
            public void close() {
                onClose.run();
            }
        };
    }
}
