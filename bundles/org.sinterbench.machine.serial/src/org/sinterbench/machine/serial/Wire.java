package org.sinterbench.machine.serial;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;

/** Lines of text over a link, shown to a listener. */
final class Wire implements AutoCloseable {
    /** A longer line is noise, and is cut. */
    private static final int MAX_LINE = 1024;

    private static final int QUIET_MILLIS = 60;
    private static final int NOISE_MILLIS = 1000;

    private final Link link;
    private final ControllerListener listener;
    private final byte[] buffer = new byte[MAX_LINE];
    private final StringBuilder partial = new StringBuilder();
    private final Deque<String> lines = new ArrayDeque<>();

    Wire(Link link, ControllerListener listener) {
        this.link = link;
        this.listener = listener;
    }

    long millis() {
        return link.millis();
    }

    ControllerListener listener() {
        return listener;
    }

    /** Sends one line or several in one write. A CR is never sent, since GRBL would answer it too. */
    void send(String text) {
        link.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
        text.lines().filter(line -> !line.isEmpty()).distinct().forEach(listener::sent);
    }

    /** Sends a byte that acts at once. It is shown under a name, unless that is "". */
    void signal(int code, String name) {
        link.write(new byte[] {(byte) code});
        if (!name.isEmpty()) {
            listener.sent(name);
        }
    }

    /** Returns the next line that is not blank, or null if none is complete after one wait. */
    String receive(int timeoutMillis) {
        if (lines.isEmpty()) {
            int count = link.read(buffer, timeoutMillis);
            for (int i = 0; i < count; i++) {
                char next = (char) Byte.toUnsignedInt(buffer[i]);
                if (next == '\n' || next == '\r' || partial.length() == MAX_LINE) {
                    endLine();
                } else {
                    partial.append(next);
                }
            }
        }
        return lines.poll();
    }

    private void endLine() {
        String line = partial.toString().strip();
        partial.setLength(0);
        if (!line.isEmpty()) {
            lines.add(line);
            // Status reports come five times a second, and have their own display.
            if (!line.startsWith("<")) {
                listener.received(line);
            }
        }
    }

    /** Reads until a line passes the test, and says whether one did in time. */
    boolean await(Predicate<String> test, long timeoutMillis, BooleanSupplier giveUp) {
        long deadline = millis() + timeoutMillis;
        while (millis() < deadline && !giveUp.getAsBoolean()) {
            String line = receive(Controller.POLL_MILLIS);
            if (line != null && test.test(line)) {
                return true;
            }
        }
        return false;
    }

    boolean await(Predicate<String> test, long timeoutMillis) {
        return await(test, timeoutMillis, () -> false);
    }

    /** Drops late answers, so that none is taken for the answer to a new line. */
    void drain() {
        long deadline = millis() + NOISE_MILLIS;
        boolean talking = true;
        while (talking && millis() < deadline) {
            talking = await(line -> true, QUIET_MILLIS);
        }
    }

    @Override
    public void close() {
        link.close();
    }
}
