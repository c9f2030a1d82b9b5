package org.sinterbench.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Mutations;

class ScanFileTest {
    private static final String CLEAN =
            "$$HEADERSTART\n$$ASCII\n$$UNITS/0.5\n$$LAYERS/2\n$$HEADEREND\n$$GEOMETRYSTART\n$$LAYER/0.2\n"
                    + "$$POLYLINE/1,1,4,0,0,4.5,0,0,3,0,0\n$$LAYER/0.4\n$$HATCHES/1,1,1,1,2,1\n$$GEOMETRYEND\n";

    @TempDir
    Path folder;

    private ScanSummary summary(byte[] bytes) throws IOException {
        return ScanSummary.of(Files.write(folder.resolve("a.cli"), bytes), new Warnings(), Progress.NONE);
    }

    @TestFactory
    Stream<DynamicTest> corpusFilesMatchTheManifest() {
        return Corpus.each("cli", entry -> true, entry -> {
            ScanSummary summary = ScanSummary.of(entry.file(), new Warnings(), Progress.NONE);
            Bounds box = summary.bounds();
            assertArrayEquals(
                    Stream.of("layers", "polylines", "open_polylines", "hatches", "z_min", "z_max")
                            .mapToDouble(entry::number)
                            .toArray(),
                    new double[] {
                        summary.layers(),
                        summary.polylines(),
                        summary.openPolylines(),
                        summary.hatches(),
                        box.minZ(),
                        box.maxZ()
                    },
                    1e-6);
            assertArrayEquals(entry.size(), new double[] {box.sizeX(), box.sizeY()}, 1e-4);
        });
    }

    @Test
    void textAsPeopleSaveItReadsAlike() throws IOException {
        ScanSummary expected = new ScanSummary(2, 1, 0, 0, 1, new Bounds(0, 0, 0.1, 2.25, 1.5, 0.2), false, 0, 0);
        for (String text : List.of(
                CLEAN,
                CLEAN.toLowerCase(Locale.ROOT),
                "A title\n\n" + CLEAN.replace("\n", ",,\r\n"),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace("\n", " // note // "),
                CLEAN.replace(",", ",\n  "),
                CLEAN.replace("$$GEOMETRYSTART", ""))) {
            assertEquals(expected, summary(text.getBytes(StandardCharsets.UTF_8)), text);
            assertEquals(expected, summary(text.getBytes(StandardCharsets.UTF_16)), text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,1,4,|1,1,5,|line 8: $$POLYLINE has a count of 5",
                "4.5|4x|line 8: \"4x\" in $$POLYLINE is not a number",
                "LAYER/0.4|LAYER/0.1|line 9: the layer at 0.05 mm lies below",
                "$$LAYER/0.2||line 8: geometry comes before the first layer",
                "$$UNITS/0.5||line 5: the header needs $$UNITS",
                "4.5|1e9|line 8: the coordinate"
            })
    void aFaultIsNamedWithItsLine(String sound, String damaged, String message) {
        byte[] bytes = CLEAN.replace(sound, damaged == null ? "" : damaged).getBytes(StandardCharsets.UTF_8);
        String actual = assertThrows(InputException.class, () -> summary(bytes)).getMessage();
        assertTrue(actual.contains("a.cli, " + message), actual);
    }

    @Test
    void alignedShortRecordsAreRead() throws IOException {
        byte[] header =
                "$$HEADERSTART\n$$BINARY\n$$ALIGN\n$$UNITS/0.01\n$$HEADEREND".getBytes(StandardCharsets.US_ASCII);
        ByteBuffer bytes = ByteBuffer.allocate(56 + 28)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header)
                .position(56);
        bytes.putInt(128)
                .putInt(50)
                .putInt(131)
                .putInt(1)
                .putInt(1)
                .putShort((short) 100)
                .putShort((short) 0)
                .putShort((short) 40_000)
                .putShort((short) 200);
        assertEquals(new Bounds(1, 0, 0.5, 400, 2, 0.5), summary(bytes.array()).bounds());
    }

    @Test
    void savedSlicesHatchLikeTheMesh() {
        BuildPlan direct = Plates.plan();
        Plates.export(
                direct.slices(), folder.resolve("slices.cli"), Values.DEFAULTS.with(Exporters.CLI_EXPOSURE, false));
        try (ScanFile file = ScanFile.open(folder.resolve("slices.cli"), new Warnings(), Progress.NONE)) {
            assertTrue(file.summary().isSlices());
            assertEquals(0.05, file.thickness());
            BuildPlan again = new Planner()
                    .plan(
                            Project.EMPTY.adding(List.of(file.asPart(new Warnings(), Progress.NONE))),
                            new Warnings(),
                            Progress.NONE);
            assertArrayEquals(
                    new double[] {13, 13, 11, 11, 12, 12},
                    IntStream.range(0, again.layerCount())
                            .mapToDouble(layer -> again.outlines(layer).get(0).area())
                            .toArray(),
                    1e-4);
            assertEquals(8, again.bounds().minX(), 1e-5);
        }
    }

    @Test
    void aHatchedFileTakenAsAPartSaysWhatIsLeftOut() throws IOException {
        Warnings warnings = new Warnings();
        PartFiles.read(Files.writeString(folder.resolve("a.cli"), CLEAN), warnings, Progress.NONE);
        String warning = warnings.list().get(0);
        assertTrue(warning.contains("1 hatch vector") && warning.contains("traced twice"), warning);
    }

    @ParameterizedTest
    @CsvSource({"a.cli,false", "a.cli,true", "a.ovf,false"})
    void damageGivesAResultOrOurError(String name, boolean ascii) throws IOException {
        Path file = folder.resolve(name);
        Plates.export(Plates.plan(), file, Values.DEFAULTS.with(Exporters.CLI_ASCII, ascii));
        Mutations.check(
                Files.readAllBytes(file), file, 600, damaged -> ScanFile.open(damaged, new Warnings(), Progress.NONE)
                        .close());
    }
}
