package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchStartTest {
    private static final int KILLED_BY_SIGTERM = 128 + 15;

    @Test
    void startsWithAFileFromTheReadOnlyInstallation(@TempDir Path folder) throws IOException {
        String display = System.getenv("DISPLAY");
        Assumptions.assumeTrue(display != null, "needs a display");
        String before = Product.listing();
        Files.copy(Path.of(Product.sample("bracket.stl")), folder.resolve("bracket é.stl"));
        try (Launch.Running workbench = Product.command(folder, "bracket é.stl")
                .with("DISPLAY", display)
                .start()) {
            // The window belongs to the script's own process only if the script has replaced itself by the JVM.
            try (Launch.Running search = Launch.tool(
                            folder,
                            "xdotool",
                            "search",
                            "--sync",
                            "--all",
                            "--onlyvisible",
                            "--pid",
                            Long.toString(workbench.process().pid()),
                            "--name",
                            "Sinterbench")
                    .start()) {
                CompletableFuture.anyOf(
                                search.process().onExit(), workbench.process().onExit())
                        .completeOnTimeout(null, 60, TimeUnit.SECONDS)
                        .join();
                workbench.process().toHandle().destroy();
                Launch.Outcome outcome = workbench.await();
                assertFalse(search.process().isAlive(), "no window appeared: " + outcome);
                search.await().succeeded();
                assertEquals(KILLED_BY_SIGTERM, outcome.status(), outcome.err());
            }
        }
        Path log = folder.resolve("user/workspace/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "", "error log");
        assertEquals(before, Product.listing());
    }
}
