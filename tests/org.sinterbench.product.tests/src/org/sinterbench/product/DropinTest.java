package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.json.Json;
import org.sinterbench.testing.Checkout;

/** Follows the guide to plug-ins, outside the build, against the unpacked archive. */
class DropinTest {
    private static final String BUILD = "sinterbench build \"$SINTERBENCH/samples/bracket.stl\" --layer 1 -o out.cli";

    @TempDir
    Path folder;

    private String guide;

    @BeforeEach
    void copyTheExample() throws IOException {
        Manual.run("cp -R \"$SINTERBENCH/sdk/example-plugin/.\" . && chmod -R u+w .", folder)
                .succeeded();
        guide = Manual.script(Checkout.root().resolve("docs/plugins.md"));
    }

    @Test
    void theExampleIsListedFillsThePartAndPassesTheContract() {
        Manual.run(guide, folder).succeeded();
        assertTrue(Manual.run("sinterbench settings", folder).succeeded().contains("hilbert-order=6"));
        double meander = hatchLength("meander");
        assertEquals(meander, hatchLength("hilbert"), meander / 100);
        String junit = Product.all(
                        Checkout.root().resolve("releng/product/target/repository/plugins"),
                        "{junit-,org.opentest4j,org.apiguardian}*")
                .stream()
                .map(Path::toString)
                .collect(Collectors.joining(":"));
        String calls = Stream.of(
                        "settingsHaveKeysLabelsAndHelp",
                        "marksCoverTheRegionEvenly",
                        "marksStayInsideAwkwardRegions",
                        "layersAreTheSameInAnyOrderAndOnAnyThread",
                        "aLargeLayerCanBeCancelled")
                .map(test -> "new HilbertTest()." + test + "();")
                .collect(Collectors.joining());
        Manual.run(
                        "echo 'package org.example.hilbert; class Run { public static void main(String[] args) { "
                                + calls + " } }' > Run.java\n"
                                + "path=\"$SINTERBENCH/commands.jar:$SINTERBENCH/sdk/*:" + junit + ":tests\"\n"
                                + "javac -nowarn -cp \"$path\" -d tests Run.java "
                                + "test/org/example/hilbert/HilbertTest.java\n"
                                + "java -cp \"$path\" org.example.hilbert.Run",
                        folder)
                .succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "src/org/example/hilbert/Hilbert.java|s/clipper.clip(points.toArray(), "
                        + "sink)/sink.polyline(points.toArray())/|marked outside its region",
                "src/org/example/hilbert/Hilbert.java|s/order == 0/order > 99/|failed: java.lang.StackOverflowError",
                "plugin.xml|s/hilbert.Hilbert/hilbert.Missing/|could not be loaded"
            })
    void aFaultyPluginIsNamedAndHarmsNothingElse(String file, String damage, String message) throws IOException {
        Launch.Outcome outcome = Manual.run("sed -i '" + damage + "' " + file + "\n" + guide, folder);
        assertEquals(1, outcome.status(), outcome.err());
        assertTrue(
                outcome.err().contains("hilbert.jar " + message)
                        && outcome.err().lines().count() == 1,
                outcome.err());
        assertFalse(Files.exists(folder.resolve("bracket.cli")));
        Files.writeString(folder.resolve(".sinterbench/dropins/junk.jar"), "not a jar");
        Launch.Outcome other = Manual.run(BUILD, folder);
        assertEquals(0, other.status(), other.err());
        assertTrue(other.err().contains("junk.jar was skipped"), other.err());
    }

    private double hatchLength(String strategy) {
        return Json.parse(
                        folder,
                        Manual.run(BUILD + " --json --strategy " + strategy, folder)
                                .succeeded())
                .number("hatchLength");
    }
}
