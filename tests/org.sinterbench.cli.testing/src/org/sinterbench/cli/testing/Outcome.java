package org.sinterbench.cli.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.cli.Main;
import org.sinterbench.core.json.Json;

/** What a command printed and returned. */
public record Outcome(int exitCode, String out, String err) {
    /** Runs the command line in this process. Each argument is turned into text. */
    public static Outcome of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = new Main(new PrintWriter(out), new PrintWriter(err), false)
                .run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    /** Runs a command with {@code --json}, asserts that it succeeds, and returns its result. */
    public static Json json(Object... args) {
        Outcome outcome =
                of(Stream.concat(Arrays.stream(args), Stream.of("--json")).toArray());
        assertEquals(0, outcome.exitCode, outcome.err);
        return outcome.result();
    }

    /** Reads standard output as one JSON object. */
    public Json result() {
        return Json.parse(Path.of("standard output"), out);
    }

    /** Asserts exit code 2 and one error that holds all the given words. */
    public void assertRefused(String... words) {
        assertEquals(2, exitCode, err);
        List<String> errors =
                err.lines().filter(line -> !line.startsWith("warning: ")).toList();
        assertEquals(1, errors.size(), err);
        for (String word : words) {
            assertTrue(errors.get(0).contains(word), () -> word + " is not in: " + err);
        }
    }
}
