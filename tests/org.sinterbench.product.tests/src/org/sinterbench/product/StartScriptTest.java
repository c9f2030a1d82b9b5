package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Shapes;

class StartScriptTest {
    @TempDir
    Path folder;

    @Test
    void twoFirstCommandsRunAtOnceAndLeaveTheInstallationAlone() throws IOException {
        String before = Product.listing();
        Path cache = folder.resolve("cache é");
        Files.copy(Path.of(Product.sample("bracket.stl")), folder.resolve("Träger 1.stl"));
        List<Launch.Running> both = Stream.of("ä.cli", "ö.cli")
                .map(out -> Product.command(folder, "build", "Träger 1.stl", "--layer", "0.5", "--json", "-o", out)
                        .with("XDG_CACHE_HOME", cache.toString())
                        .start())
                .toList();
        for (Launch.Running running : both) {
            String json = running.await().succeeded();
            assertTrue(json.matches("(?s)\\{.*\"layers\": ?80,.*}\\s*"), json);
        }
        assertEquals(-1, Files.mismatch(folder.resolve("ä.cli"), folder.resolve("ö.cli")));
        assertTrue(Files.size(Product.only(cache.resolve("sinterbench"), "*")) > 0, "class-data archive");
        assertEquals(before, Product.listing());
    }

    @Test
    void commandsLoadTheirClassesFromTheSharedArchive() throws IOException {
        // Java 17 shares an application's classes only from a path that needs no escaping in a URL.
        Launch.tool(folder, "cp", "-R", "--no-preserve=mode", Product.install().toString(), "plain")
                .run()
                .succeeded();
        Path script = folder.resolve("plain/sinterbench");
        assertTrue(script.toFile().setExecutable(true));
        Product.through(script, folder, "strategies")
                .with("SINTERBENCH_OPTS", "-Xmx64m -Xlog:class+load:file=classes.log")
                .run()
                .succeeded();
        String log = Files.readString(folder.resolve("classes.log"));
        assertTrue(log.contains("picocli.CommandLine source: shared objects file"));
        assertFalse(log.contains("org.eclipse."), "commands start no OSGi");
    }

    @Test
    void runsThroughAChainOfLinksWithoutACacheAndWithAnotherCollector() throws IOException {
        Files.createSymbolicLink(folder.resolve("first"), Product.install().resolve("sinterbench"));
        Path link = Files.createSymbolicLink(folder.resolve("second"), Path.of("first"));
        String out = Product.through(link, folder, "strategies")
                .with(
                        "XDG_CACHE_HOME",
                        Files.createFile(folder.resolve("not a folder")).toString())
                .with("SINTERBENCH_OPTS", "-XX:+UseG1GC")
                .run()
                .succeeded();
        Files.delete(link);
        Files.delete(folder.resolve("first"));
        assertTrue(out.contains("meander"), out);
    }

    @Test
    void missingOrOldJavaIsExplained() throws IOException {
        assertRefused("Java 17 or later", Product.command(folder, "strategies").with("JAVA_HOME", folder.toString()));
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertTrue(java.toFile().setExecutable(true));
        assertRefused("Java 17 or later", Product.command(folder, "strategies").with("JAVA_HOME", folder.toString()));
    }

    @Test
    void theWorkbenchSaysThatItNeedsADisplay() {
        assertRefused("needs a display", Product.command(folder));
        assertRefused("needs a display", Product.command(folder, "part.stl"));
    }

    @Test
    void aMeshTooLargeForTheHeapIsRefused() {
        StlFiles.writeBinary(Shapes.bumpyTorus(1_000_000), folder.resolve("large.stl"));
        assertRefused(
                "does not fit in",
                Product.command(folder, "build", "large.stl", "-o", "large.cli").with("SINTERBENCH_OPTS", "-Xmx20m"));
    }

    private static void assertRefused(String cause, Launch launch) {
        Launch.Outcome outcome = launch.run();
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
        assertEquals(2, outcome.status());
        assertEquals("", outcome.out());
    }
}
