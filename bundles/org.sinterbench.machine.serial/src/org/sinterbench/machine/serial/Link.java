package org.sinterbench.machine.serial;

import org.sinterbench.machine.backend.MachineFault;

/** A stream of bytes to a controller, with the clock that time-outs go by. Every failure is a {@link MachineFault}. */
interface Link extends AutoCloseable {
    /** Returns the number of bytes read, which is 0 if none came in time. */
    int read(byte[] buffer, int timeoutMillis);

    void write(byte[] bytes);

    /** A steady clock. */
    long millis();

    @Override
    void close();
}
