package org.sinterbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.testing.Checkout;

class MainTest {
    @Test
    void mistypedWordsGetASuggestion() {
        Outcome.of("completoin").assertRefused("Did you mean completion?");
        Outcome.of("completion", "--jsno").assertRefused("Did you mean --json?");
    }

    @Test
    void anErrorIsStillOneJsonObject() {
        Outcome outcome = Outcome.of("completion", "extra", "--json");
        outcome.assertRefused("extra");
        assertEquals(List.of("error", "warnings"), outcome.result().keys());
    }

    @Test
    void helpListsCommandsAndShowsExamples() {
        assertTrue(Outcome.of("--help").out().contains("  completion  "));
        assertTrue(Outcome.of("help", "completion").out().contains("Examples:"));
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        String version = Outcome.of("--version").out().strip().substring("Sinterbench ".length());
        assertTrue(Files.readString(Checkout.root().resolve("pom.xml")).contains("<version>" + version + "-SNAPSHOT"));
    }

    @Test
    void theProgressBarWaitsThenDrawsThenErasesItself() {
        StringWriter terminal = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(terminal), clock::get)) {
            bar.report("Slicing", 1, 10);
            assertEquals("", terminal.toString());
            clock.set(1_000_000_000);
            bar.report("Slicing", 5, 10);
        }
        String line = "[" + "#".repeat(15) + "-".repeat(15) + "] 50% Slicing";
        assertEquals(line + "\r" + " ".repeat(line.length()) + "\r", terminal.toString());
    }
}
