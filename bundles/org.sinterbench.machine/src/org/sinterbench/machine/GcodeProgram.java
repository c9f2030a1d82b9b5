package org.sinterbench.machine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Travel;

/**
 * A G-code file of moves, such as a 5-axis printer's, in which no line can light the laser. It is read as it is sent,
 * and each line is checked again then.
 */
public final class GcodeProgram {
    /** The file name extensions of programs. */
    public static final List<String> EXTENSIONS = List.of("gcode", "gco", "nc", "ngc");

    private static final long MAX_LINES = 100_000_000;

    private final Path file;
    private final Bench bench;
    private final long lineCount;
    private final byte[] fingerprint;

    private GcodeProgram(Path file, Bench bench, Progress progress) {
        this.file = file;
        this.bench = bench;
        AtomicLong count = new AtomicLong();
        fingerprint = forEach(line -> {
            progress.checkCancelled();
            count.incrementAndGet();
        });
        lineCount = count.get();
        if (lineCount == 0) {
            throw InputException.in(file, "it holds no G-code");
        }
    }

    /** Checks a whole file, or throws {@link InputException} naming the first line that may not be sent. */
    public static GcodeProgram read(Path file, Bench bench, Progress progress) {
        return new GcodeProgram(file, bench, progress);
    }

    public Bench bench() {
        return bench;
    }

    /** The lines that hold a command. */
    public long lineCount() {
        return lineCount;
    }

    private byte[] forEach(Consumer<GcodeLine> action) {
        boolean allowFan = bench.settings().get(BenchSettings.ALLOW_FAN);
        Fingerprint digest = new Fingerprint();
        try (LineReader lines = LineReader.open(file)) {
            for (String raw = lines.next(); raw != null; raw = lines.next()) {
                if (lines.lineNumber() > MAX_LINES) {
                    throw lines.error("a program has at most " + Numbers.grouped(MAX_LINES) + " lines");
                }
                try {
                    GcodeLine.parse(raw, allowFan).ifPresent(line -> {
                        digest.add(line.text());
                        action.accept(line);
                    });
                } catch (InputException e) {
                    throw lines.error(e.getMessage());
                }
            }
        }
        return digest.toBytes();
    }

    /** Sends the program. It may be for a machine of any shape, so only limits that the profile states apply. */
    void stream(Driver driver) {
        List<Motor> limited = bench.statedLimits();
        Travel trial = new Travel(driver.status().position());
        requireSame(forEach(line -> {
            driver.obey();
            driver.vet(bench, line, trial, limited);
        }));
        driver.gauge().plan(0, lineCount, 0, false);
        if (!driver.status().locked()) {
            driver.run(List.of(GcodeLine.of("G21")));
        }
        Travel travel = new Travel(driver.status().position());
        byte[] sent = forEach(line -> {
            driver.vet(bench, line, travel, limited);
            driver.ready().send(line);
            driver.gauge().advance(1);
        });
        driver.settle();
        requireSame(sent);
    }

    private void requireSame(byte[] read) {
        if (!Arrays.equals(read, fingerprint)) {
            throw InputException.in(file, "it has changed since it was checked");
        }
    }
}
