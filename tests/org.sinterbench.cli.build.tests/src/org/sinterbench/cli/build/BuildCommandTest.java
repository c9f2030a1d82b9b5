package org.sinterbench.cli.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.json.Json;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Shapes;

class BuildCommandTest {
    @TempDir
    Path folder;

    private Path block;
    private Path out;

    @BeforeEach
    void writeABlock() {
        block = folder.resolve("block.stl");
        out = folder.resolve("out.cli");
        StlFiles.writeBinary(Shapes.box(-3, 5, 7, 7, 11, 9), block);
    }

    @TestFactory
    Stream<DynamicTest> hatchesFillTheVolumeOfTheCorpussClosedParts() {
        return Corpus.each("stl", entry -> entry.has("volume"), entry -> {
            // Every part is brought to 60 mm, and tall plates are sliced as finely as flat ones.
            double scale = 60 / Arrays.stream(entry.size()).max().orElseThrow();
            Json result = Outcome.json(
                    "build",
                    entry.file(),
                    "-o",
                    out,
                    "--set",
                    "scale=" + scale,
                    "--layers",
                    300,
                    "--grain",
                    0,
                    "--z-step",
                    0,
                    "--contours",
                    0,
                    "--beam-offset",
                    0);
            double volume = entry.number("volume") * Math.pow(scale, 3);
            assertEquals(volume, result.number("hatchLength") * 0.1 * entry.size()[2] * scale / 300, volume / 100);
        });
    }

    @Test
    void aPartIsDroppedOntoThePlatesCentreUnlessItsPositionIsKept() {
        assertEquals(
                40,
                Outcome.json("build", block, "-o", out, "--beam-offset", "0").whole("layers"));
        assertArrayEquals(
                new double[] {165, 167, 0.05}, Outcome.json("inspect", out).numbers("min"), 1e-3);
        Outcome.of("build", block, "-o", out, "--keep-position").assertRefused("block lies outside", "X -3 to 7");
    }

    @Test
    void aRefusalLeavesNoFile() {
        Outcome.of("build", block, "-o", out, "--layer", "0,052").assertRefused("0.05 mm or 0.055 mm");
        Outcome.of("build", block, "-o", out, "--layer", "0.05", "--layers", "10")
                .assertRefused("either");
        Outcome.of("build", block, "-o", out, "--hatch", "1e-9").assertRefused("Hatch spacing must be");
        Outcome.of("build", block, "-o", out, "--strategy", "islnd").assertRefused("Did you mean island?");
        Outcome.of("build", block, "-o", out, "--set", "powr=1").assertRefused("Did you mean power?");
        Outcome.of("build", block, "-o", out, "--power", "201").assertRefused("above the machine's 200 W");
        Outcome.of("build", block, "-o", out, "--beam-offset", "5").assertRefused("no layer has anything to mark");
        Outcome.of("build", block, "-o", folder.resolve("a.txt")).assertRefused("a.txt", ".ovf");
        Outcome.of("build", folder.resolve("none.stl"), "-o", out).assertRefused("none.stl", "no such file");
        Outcome.of("build", block, "-o", folder.resolve("a.sinter"), "--slices-only")
                .assertRefused("not slices");
        Outcome.of("study", "-o", out, "--beam-offset", 9, "--set", "coupon-height=0.1")
                .assertRefused("anything to mark");
        assertArrayEquals(new String[] {"block.stl"}, folder.toFile().list());
    }

    @Test
    void anOversizedJobIsRefusedByBuildAndCompare() {
        Path bracket = Checkout.root().resolve("releng/samples/bracket.stl");
        Outcome.of("build", bracket, "-o", out, "--grain", 0, "--z-step", 0, "--layer", 0.001, "--hatch", 0.001)
                .assertRefused("hatch lines; the limit is 1,000,000,000");
        Outcome.of("compare", bracket, "--grain", 0, "--z-step", 0, "--layer", 0.001, "--hatch", 0.001)
                .assertRefused("hatch lines; the limit is 1,000,000,000");
    }

    @Test
    void asciiForAnotherFormatIsWarnedOf() {
        Path ovf = folder.resolve("a.ovf");
        List<String> expected = List.of("--ascii applies only to a .cli file.");
        assertEquals(
                expected, Outcome.json("build", block, "-o", ovf, "--ascii").texts("warnings"));
        assertEquals(
                expected,
                Outcome.json("study", "-o", ovf, "--ascii", "--set", "coupon-height=0.05")
                        .texts("warnings"));
    }

    @Test
    void aProjectBuildsAsItsInputsDid() throws IOException {
        Path project = folder.resolve("plate.sinter");
        Json direct = Outcome.json(
                "build", block, block, "-o", out, "--strategy", "island", "--layer", "0.1", "--set", "plate-x=100");
        Outcome.json(
                "build", block, block, "-o", project, "--strategy", "island", "--layer", "0.1", "--set", "plate-x=100");
        Files.delete(block);
        assertEquals(
                direct.toString(), Outcome.json("build", project, "-o", out).toString());
        assertEquals(
                10, Outcome.json("build", project, "-o", out, "--layers", "10").whole("layers"));
    }

    @Test
    void savedSlicesAreHatchedAndHatchedFilesConverted() {
        Path slices = folder.resolve("slices.cli");
        Json direct = Outcome.json("build", block, "-o", out, "--layer", "0.1");
        assertEquals(
                0,
                Outcome.json("build", block, "-o", slices, "--layer", "0.1", "--slices-only")
                        .whole("hatches"));
        assertEquals(
                direct.number("hatchLength"),
                Outcome.json("build", slices, "-o", out).number("hatchLength"),
                0.01);
        assertEquals(
                direct.number("seconds"),
                Outcome.json("build", out, "-o", folder.resolve("a.ovf")).number("seconds"),
                1e-3);
        assertEquals(
                direct.whole("hatches"),
                Outcome.json("inspect", folder.resolve("a.ovf")).whole("hatches"));
        Outcome.of("build", out, "-o", folder.resolve("a.ovf"), "--hatch", "0.2")
                .assertRefused("already hatched", "hatch");
    }

    @Test
    void layersAddUpToTheTotal() {
        Json result = Outcome.json("build", block, "-o", out, "--per-layer");
        assertEquals(
                result.number("jumpLength"),
                result.children("perLayer").stream()
                        .mapToDouble(layer -> layer.number("jumpLength"))
                        .sum(),
                1e-6);
    }

    @Test
    void compareGivesBuildsFiguresForEveryStrategy() {
        List<Json> items = Outcome.json("compare", block, "--layer", "0.5", "--set", "island-size=2")
                .children("items");
        assertEquals(
                Outcome.json("strategies").children("items").stream()
                        .map(item -> item.text("id"))
                        .toList(),
                items.stream().map(item -> item.text("id")).toList());
        Json island = items.stream()
                .filter(item -> item.text("id").equals("island"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                Outcome.json(
                                "build",
                                block,
                                "-o",
                                out,
                                "--layer",
                                "0.5",
                                "--strategy",
                                "island",
                                "--set",
                                "island-size=2")
                        .number("jumpLength"),
                island.number("jumpLength"));
    }

    @Test
    void aStudyListsEnergyDensities() throws IOException {
        assertEquals(
                6,
                Outcome.json(
                                "study",
                                "-o",
                                out,
                                "--powers",
                                "100:200:3",
                                "--speeds",
                                "500:1000:2",
                                "--hatch",
                                "0.1",
                                "--set",
                                "coupon-height=0.2")
                        .whole("coupons"));
        List<String> rows = Files.readAllLines(folder.resolve("out.csv"));
        assertEquals("2,\"P150 V500 H0.1\",\"meander\",170,162.5,150,500,0.1,0.05,60", rows.get(2));
        assertEquals(7, rows.size());
    }

    @Test
    void compensatingAtSlicingEqualsBuildingTheCompensatedMesh() {
        Path bent = folder.resolve("bent.stl");
        Json result = Outcome.json("compensate", block, "-o", bent, "--sag-x", "-0.5", "--measured", "9.8,6,2");
        assertEquals(1.020408, result.child("model").numbers("scale")[0]);
        Json fromMesh = Outcome.json("build", bent, "-o", out);
        assertEquals(50, fromMesh.whole("layers"));
        assertEquals(
                fromMesh.number("hatchLength"),
                Outcome.json("build", block, "-o", out, "--set", "sag-x=-0.5", "--set", "scale-x=1.020408")
                        .number("hatchLength"),
                20);
        Outcome.of("compensate", block, "-o", block, "--sag-x", "1").assertRefused("never changed");
        Outcome.of("compensate", block, "-o", bent, "--x", "exponential").assertRefused("--sag-x");
    }

    @Test
    void aMistypedKeyInAProfileOrPresetIsNotIgnored() throws IOException {
        Path profile = Files.writeString(
                folder.resolve("m.json"),
                "{\"format\":\"sinterbench-machine-profile\",\"version\":1,\"settings\":{\"max-powr\":50}}");
        Outcome.of("build", block, "-o", out, "--machine", profile).assertRefused("m.json", "Did you mean max-power?");
        Path preset = Files.writeString(
                folder.resolve("r.json"),
                "{\"format\":\"sinterbench-recipe\",\"version\":1,\"recipe\":{\"powr\":50,\"seed\":3}}");
        assertEquals(
                List.of("The recipe's setting \"powr\" is unknown and has no effect. Did you mean power?"),
                Outcome.json("build", block, "-o", out, "--preset", preset).texts("warnings"));
        Outcome.of("build", block, "-o", out, "--speed", "1,200").assertRefused("1.2 or 1200");
    }

    @Test
    void wallsAndPartsThatSlipBetweenTheHatchesAreReported() {
        Path fin = folder.resolve("fin.stl");
        StlFiles.writeBinary(Shapes.box(20, 0.18, 1), fin);
        String warnings = Outcome.json("build", block, fin, "-o", out, "--contours", 0, "--strategy", "concentric")
                .texts("warnings")
                .toString();
        assertTrue(
                warnings.contains("fin, layer 1: a thin wall has no contour")
                        && warnings.contains("fin gets no marks at all."),
                warnings);
    }

    @Test
    void aScanFileIsNeitherOverwrittenNorBentNorConvertedPastTheMachineInSilence() {
        Path slices = folder.resolve("slices.cli");
        Outcome.json("build", block, "-o", slices, "--slices-only");
        Outcome.of("build", slices, "-o", slices).assertRefused("source file");
        Outcome.of("build", slices, "-o", out, "--set", "sag-x=0.5").assertRefused("cannot be bent");
        Json loops = Outcome.json("build", block, "-o", out, "--strategy", "concentric", "--set", "cli-exposure=false");
        assertEquals(loops.whole("hatches"), Outcome.json("inspect", out).whole("openPolylineMarks"));
        assertEquals(
                loops.whole("hatches"),
                Outcome.json("build", out, "-o", folder.resolve("a.ovf")).whole("hatches"));
        Outcome.json("build", block, "-o", out);
        String warnings = Outcome.json(
                        "build",
                        out,
                        "-o",
                        folder.resolve("a.ovf"),
                        "--set",
                        "max-power=100",
                        "--set",
                        "plate-x=50",
                        "--set",
                        "build-height=1")
                .texts("warnings")
                .toString();
        assertTrue(
                warnings.contains("170 W, above the machine's 100 W")
                        && warnings.contains("off the machine's plate")
                        && warnings.contains("is 2 mm tall"),
                warnings);
    }

    @Test
    void compareKeepsAStrategyThatCannotBeTurnedAndWarnsAsBuildWouldRefuse() {
        Json result = Outcome.json("compare", block, "--layer", "1", "--rotate", "30", "--power", "500", "--ascii");
        assertEquals(
                Outcome.json("strategies").children("items").size(),
                result.children("items").size());
        assertTrue(result.texts("warnings").get(0).contains("above the machine's 200 W"));
    }
}
