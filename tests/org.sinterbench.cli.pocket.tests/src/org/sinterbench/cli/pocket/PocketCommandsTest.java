package org.sinterbench.cli.pocket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.testing.Checkout;

class PocketCommandsTest {
    private static final Path SAMPLE = Checkout.root().resolve("releng/samples/gearbox-cover.dxf");

    @TempDir
    Path folder;

    @Test
    void anOffsetWrittenAsDxfReadsBackTheSame() {
        Json first = Outcome.json("offset", SAMPLE, "--gap", "0,5", "--distance", "-3", "-o", folder.resolve("a.dxf"));
        assertEquals(List.of(5, 0), List.of(first.whole("inputLoops"), first.whole("openChains")));
        Json second = Outcome.json("offset", folder.resolve("a.dxf"), "--distance", "0", "-o", folder.resolve("b.dxf"));
        assertEquals(first.number("area"), second.number("inputArea"), 1e-5);
        for (String key : List.of("loops", "lines", "arcs")) {
            assertEquals(first.whole(key), second.whole(key), key);
        }
        assertEquals(List.of(), second.texts("warnings"));
    }

    @Test
    void aLayerThatIsOffCanBeChosenAndWrittenAsText() throws IOException {
        Json result =
                Outcome.json("offset", SAMPLE, "--layer", "stock", "--distance", "2", "-o", folder.resolve("a.txt"));
        assertEquals(17_000 + 2 * 540 + 4 * Math.PI, result.number("area"), 1e-4);
        List<String> rows = Files.readAllLines(folder.resolve("a.txt"));
        assertEquals(10, rows.size());
        assertTrue(
                rows.containsAll(List.of("1\tLINE\t-10\t-12\t160\t-12", "1\tCCW\t160\t-12\t162\t-10\t160\t-10\t2")),
                rows.toString());
        assertEquals(
                174 * 104,
                Outcome.json(
                                "offset",
                                SAMPLE,
                                "--layer",
                                "Stock",
                                "--distance",
                                "2",
                                "--join",
                                "sharp",
                                "-o",
                                folder.resolve("a.txt"))
                        .number("area"),
                1e-4);
    }

    @Test
    void nothingLeftIsAResult() {
        Json result = Outcome.json("offset", SAMPLE, "--gap", "1", "--distance", "-30", "-o", folder.resolve("a.svg"));
        assertEquals(0, result.whole("loops"));
        assertTrue(result.texts("warnings").toString().contains("Nothing is left"));
    }

    @Test
    void anOpenChainIsReportedWithItsGap() {
        Json result = Outcome.json("offset", SAMPLE, "--distance", "-1", "-o", folder.resolve("a.dxf"));
        assertEquals(0.3, result.children("gaps").get(0).number("width"), 1e-9);
        Outcome.of("offset", SAMPLE, "--layer", "Wall", "--distance", "-1", "-o", folder.resolve("b.dxf"))
                .assertRefused("no closed loop", "(150, 30");
        assertFalse(Files.exists(folder.resolve("b.dxf")));
    }

    private Outcome pocket(String output, Object... more) {
        return Outcome.of(Stream.concat(
                        Stream.of("pocket", SAMPLE, "--gap", 1, "--depth", 2, "-o", folder.resolve(output)),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void aPocketIsWrittenInEveryFormat() throws Exception {
        Json rough = pocket("a.nc", "--tool", 6, "--stepover", 4, "--allowance", 0.5, "--json")
                .result();
        Json fine = pocket("a.svg", "--tool", 6, "--stepover", 4, "--allowance", 0.5, "--finish", "--json")
                .result();
        assertTrue(rough.number("uncutArea") > 300 && fine.number("uncutArea") < 60);
        assertTrue(fine.number("cutLength") > rough.number("cutLength")
                && fine.number("seconds") > fine.number("cutLength") / 10);
        assertTrue(Files.readString(folder.resolve("a.nc")).contains("\nG3 "));
        assertEquals(
                4,
                DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(folder.resolve("a.svg").toFile())
                        .getElementsByTagName("path")
                        .getLength());
        int passes =
                pocket("a.dxf", "--tool", 6, "--stepover", 3, "--json").result().whole("passes");
        assertEquals(
                passes,
                Outcome.json("offset", folder.resolve("a.dxf"), "--distance", 0, "-o", folder.resolve("b.dxf"))
                        .whole("inputLoops"));
    }

    @Test
    void aProjectSuppliesWhatTheOptionsLeaveOut() {
        PocketProject.open(SAMPLE, new Warnings(), Progress.NONE)
                .with(Values.DEFAULTS.with(Drawing.GAP, 1.0).with(Cutting.DEPTH, 9.0))
                .save(folder.resolve("a.pocket"));
        assertEquals(
                9,
                Outcome.json("pocket", folder.resolve("a.pocket"), "--stepdown", 1, "-o", folder.resolve("a.ngc"))
                        .whole("depthSteps"));
    }

    @Test
    void badUsageIsRefusedAndNothingIsLost() throws IOException {
        pocket("a.nc", "--stepover", 2).assertRefused("--tool");
        pocket("a.nc", "--tool", 6, "--stepover", 7).assertRefused("stepover", "diameter");
        pocket("a.nc", "--tool", "six", "--stepover", 2).assertRefused("Cutter diameter", "six");
        pocket("a.nc", "--tool", 90, "--stepover", 2).assertRefused("fits nowhere");
        pocket("a.stl", "--tool", 6, "--stepover", 2).assertRefused("a.stl", ".nc");
        pocket("a.nc", "--tool", 6, "--stepover", 2, "--layer", "Wal").assertRefused("Wall");
        Path copy = Files.copy(SAMPLE, folder.resolve("copy.dxf"));
        Outcome.of("offset", copy, "--distance", 1, "-o", copy).assertRefused("source file");
        assertEquals(-1, Files.mismatch(SAMPLE, copy));
        assertFalse(Files.exists(folder.resolve("a.nc")));
    }

    @Test
    void theIslandsOfAnOpenWallAreNotMilledAway() {
        Outcome.of("pocket", SAMPLE, "--tool", 3, "--stepover", 2, "--depth", 1, "-o", folder.resolve("a.nc"))
                .assertRefused("is open by 0.3 mm at (150, 30", "--gap");
        assertFalse(Files.exists(folder.resolve("a.nc")));
        assertTrue(Outcome.json("offset", SAMPLE, "--distance", -1, "-o", folder.resolve("a.dxf"))
                .texts("warnings")
                .toString()
                .contains("not as an island"));
    }
}
