package org.sinterbench.machine.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A firmware stand-in that runs in real time behind a pseudo-terminal of its own, made by socat. */
public final class PseudoTerminal implements AutoCloseable {
    private final Firmware firmware;
    private final Path folder;
    private final Process socat;
    private final Thread pump = new Thread(this::pump, "Firmware stand-in");
    private volatile UnaryOperator<String> replies = UnaryOperator.identity();

    /** Skips the test where socat is not installed. */
    public PseudoTerminal(Firmware firmware) {
        Assumptions.assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "socat"))),
                "needs socat");
        this.firmware = firmware;
        try {
            folder = Files.createTempDirectory("pty");
            socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + port(), "STDIO")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await("socat has made a terminal", () -> Files.exists(Path.of(port())));
        pump.setDaemon(true);
        pump.start();
    }

    /** Waits for a condition, and fails after a minute. */
    public static void await(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < TimeUnit.MINUTES.toNanos(1), "timed out waiting until " + what);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    public String port() {
        return folder.resolve("port").toString();
    }

    /** Passes each millisecond's replies through a filter, on the stand-in's thread. */
    public void filterReplies(UnaryOperator<String> filter) {
        replies = filter;
    }

    private void pump() {
        byte[] buffer = new byte[4096];
        try (InputStream in = socat.getInputStream();
                OutputStream out = socat.getOutputStream()) {
            long clock = System.nanoTime();
            while (socat.isAlive()) {
                if (in.available() > 0) {
                    firmware.receive(buffer, in.read(buffer));
                }
                // After a delay of this thread the firmware is not hurried, since a dwell must not come out short.
                if (System.nanoTime() - clock >= TimeUnit.MILLISECONDS.toNanos(1)) {
                    clock = System.nanoTime();
                    out.write(replies.apply(firmware.tick()).getBytes(StandardCharsets.ISO_8859_1));
                    out.flush();
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
            }
        } catch (IOException cablePulled) {
            socat.destroy();
        }
    }

    /** Pulls the cable. */
    public void cut() {
        socat.destroy();
    }

    @Override
    public void close() {
        socat.destroyForcibly().onExit().join();
        await("the stand-in has stopped", () -> !pump.isAlive());
        try {
            Files.deleteIfExists(Path.of(port()));
            Files.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
