package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinterbench.testing.Checkout;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

    @TempDir
    Path folder;

    static Stream<Path> pagesWithExamples() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Manual.pages()) {
            // The guide to plug-ins has a test of its own.
            if (!Manual.script(page).isEmpty() && !page.endsWith("plugins.md")) {
                pages.add(page);
            }
        }
        return pages.stream();
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void examplesRun(Path page) throws IOException {
        Files.createSymbolicLink(folder.resolve("samples"), Product.install().resolve("samples"));
        Launch.Outcome outcome = Manual.run(Manual.script(page), folder);
        assertEquals(0, outcome.status(), outcome.err());
    }

    @Test
    void linksLeadToFilesAndTheReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(Checkout.root().resolve("README.md"));
        for (Path page : Manual.pages()) {
            assertTrue(
                    page.endsWith("README.md") || readme.contains("(docs/" + page.getFileName() + ")"),
                    page.toString());
            LINK.matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1)));
        }
    }

    @Test
    void everyCommandIsInTheReferenceAndItsHelpHasExamples() throws IOException {
        String reference = Files.readString(Checkout.root().resolve("docs/commands.md"));
        List<String> commands = Product.command(folder, "--help")
                .run()
                .succeeded()
                .lines()
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertTrue(commands.size() > 10, commands.toString());
        for (String command : commands) {
            assertTrue(reference.contains("`" + command + "`"), command);
            assertTrue(
                    Product.command(folder, command, "--help")
                            .run()
                            .succeeded()
                            .matches("(?s).*Examples:.*sinterbench " + command + ".*"),
                    command);
        }
    }
}
