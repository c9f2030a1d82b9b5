package org.sinterbench.machine.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;

/** A serial port, opened for this process alone. */
final class SerialLink implements Link {
    private static final long WRITE_MILLIS = 1000;
    private static final long SHUTDOWN_MILLIS = 20_000;
    private static final long FIRST_NAP_NANOS = 50_000;
    private static final long LONGEST_NAP_NANOS = 1_000_000;
    private static final AtomicInteger OPEN = new AtomicInteger();

    static {
        // The library unloads itself when the process is told to end. The laser-off command has to get out first.
        SerialPort.addShutdownHook(new Thread(SerialLink::awaitClosing, "Serial shutdown"));
    }

    private final String name;
    private final SerialPort port;
    private boolean closed;

    SerialLink(Values settings) {
        name = settings.get(MachineBackend.PORT).strip();
        if (name.isEmpty()) {
            throw new InputException("This back end needs a port (--port). The ports command lists them.");
        }
        port = Ports.named(name);
        port.setComPortParameters(
                settings.get(MachineBackend.BAUD), Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        // Blocking reads time out in tenths of a second on POSIX, which is too long for a stop to wait.
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (!port.openPort(0)) {
            throw new InputException("The port " + name + " cannot be opened (system error " + port.getLastErrorCode()
                    + "). Another program may be using it, or you may lack the right to (on Linux, "
                    + "the dialout group).");
        }
        OPEN.incrementAndGet();
    }

    private static void awaitClosing() {
        long deadline = now() + SHUTDOWN_MILLIS;
        while (OPEN.get() > 0 && now() < deadline) {
            LockSupport.parkNanos(LONGEST_NAP_NANOS);
        }
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    @Override
    public long millis() {
        return now();
    }

    @Override
    public int read(byte[] buffer, int timeoutMillis) {
        long deadline = now() + timeoutMillis;
        for (long nap = FIRST_NAP_NANOS; ; nap = Math.min(2 * nap, LONGEST_NAP_NANOS)) {
            int available = checked(port.bytesAvailable());
            if (available > 0) {
                return checked(port.readBytes(buffer, Math.min(available, buffer.length)));
            }
            if (now() >= deadline) {
                return 0;
            }
            LockSupport.parkNanos(nap);
        }
    }

    @Override
    public void write(byte[] bytes) {
        long deadline = now() + WRITE_MILLIS;
        int sent = 0;
        while (sent < bytes.length) {
            sent += checked(port.writeBytes(bytes, bytes.length - sent, sent));
            if (sent < bytes.length) {
                if (now() > deadline) {
                    throw new MachineFault("The port " + name + " takes no more data.");
                }
                LockSupport.parkNanos(LONGEST_NAP_NANOS);
            }
        }
    }

    private int checked(int count) {
        if (count < 0) {
            throw new MachineFault("The link to " + name + " was lost.");
        }
        return count;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            port.closePort();
            OPEN.decrementAndGet();
        }
    }
}
