package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A process about to start. */
final class Launch {
    private static final int TIMEOUT_SECONDS = 120;

    private final ProcessBuilder builder;

    /** How a process ended. */
    record Outcome(int status, String out, String err) {
        /** Asserts a status of 0 and a silent standard error, and returns standard output. */
        String succeeded() {
            assertEquals("", err, out);
            assertEquals(0, status, out);
            return out;
        }
    }

    /** A process that has started. Closing ends it. */
    record Running(Process process, CompletableFuture<String> out, CompletableFuture<String> err)
            implements AutoCloseable {
        Outcome await() {
            try {
                int status = process.onExit()
                        .orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)
                        .join()
                        .exitValue();
                return new Outcome(status, out.join(), err.join());
            } finally {
                close();
            }
        }

        @Override
        public void close() {
            process.destroyForcibly();
        }
    }

    private Launch(ProcessBuilder builder) {
        this.builder = builder;
    }

    static Launch tool(Path folder, String... command) {
        return new Launch(new ProcessBuilder(command).directory(folder.toFile()));
    }

    Launch with(String variable, String value) {
        builder.environment().put(variable, value);
        return this;
    }

    Outcome run() {
        return start().await();
    }

    Running start() {
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            return new Running(process, drain(process.getInputStream()), drain(process.getErrorStream()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CompletableFuture<String> drain(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (stream) {
                        return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }
}
