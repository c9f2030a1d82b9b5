package org.sinterbench.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.protobuf.UnknownFieldSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.internal.Output;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.scan.ScanSettings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportersTest {
    @TempDir
    Path folder;

    private final BuildPlan plan = Plates.plan();

    @ParameterizedTest
    @CsvSource({"a.cli,false", "a.cli,true", "a.ovf,false"})
    void marksPowerAndSpeedReadBack(String name, boolean ascii) {
        Plates.export(plan, folder.resolve(name), Values.DEFAULTS.with(Exporters.CLI_ASCII, ascii));
        Warnings warnings = new Warnings();
        try (ScanFile file = ScanFile.open(folder.resolve(name), warnings, Progress.NONE)) {
            ScanJob read = file.asJob(MachineProfile.DEFAULT, Values.DEFAULTS.with(ScanSettings.POWER, 1.0));
            assertEquals(List.of(), warnings.list());
            assertEquals(6, read.layerCount());
            assertEquals(2, read.partNames().size());
            for (int layer = 5; layer >= 0; layer--) {
                assertEquals(plan.topZ(layer), read.topZ(layer), 1e-9);
                List<ScanBlock> expected = plan.layer(layer, Progress.NONE).blocks();
                List<ScanBlock> actual = read.layer(layer, Progress.NONE).blocks();
                assertEquals(expected.size(), actual.size());
                for (int i = 0; i < expected.size(); i++) {
                    ScanBlock block = actual.get(i);
                    assertArrayEquals(expected.get(i).points(), block.points(), ascii ? 6e-5f : 0);
                    assertEquals(
                            expected.get(i),
                            new ScanBlock(
                                    block.role(),
                                    ascii ? expected.get(i).skin() : block.skin(),
                                    block.shape(),
                                    expected.get(i).points(),
                                    block.power(),
                                    block.speed()));
                }
            }
        }
    }

    @Test
    void binaryCliIsLaidOutAsSpecified() throws IOException {
        Plates.export(plan, folder.resolve("a.cli"), Values.DEFAULTS);
        byte[] bytes = Files.readAllBytes(folder.resolve("a.cli"));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        assertTrue(text.startsWith("$$HEADERSTART\n$$BINARY\n$$UNITS/1\n$$VERSION/200\n$$LABEL/1,hollow\n"));
        assertTrue(text.contains("\n$$DIMENSION/8,8.5,0,20.5,12.5,0.3\n$$LAYERS/6\n"));
        ByteBuffer records =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(text.indexOf("$$HEADEREND") + 11);
        assertEquals(
                List.of((short) 127, 0.05f, (short) 130, 1, 1, 5),
                List.of(
                        records.getShort(),
                        records.getFloat(),
                        records.getShort(),
                        records.getInt(),
                        records.getInt(),
                        records.getInt()));
    }

    @Test
    void aHoleRunsClockwise() throws IOException {
        Plates.export(plan, folder.resolve("a.cli"), Values.DEFAULTS.with(Exporters.CLI_ASCII, true));
        assertEquals(
                2,
                Files.readAllLines(folder.resolve("a.cli")).stream()
                        .filter(line -> line.startsWith("$$POLYLINE/1,0,"))
                        .count());
    }

    @Test
    void ovfTablesLeadProtobufsOwnParserToEachPlane() throws IOException {
        Plates.export(plan, folder.resolve("a.ovf"), Values.DEFAULTS);
        ByteBuffer bytes =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.ovf"))).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals("LVF!", new String(bytes.array(), 0, 4, StandardCharsets.US_ASCII));
        UnknownFieldSet jobTable = messageAt(bytes, bytes.getLong(4));
        assertEquals(12, jobTable.getField(2).getLengthDelimitedList().get(0).byteAt(0));
        assertEquals(
                List.of(6L),
                messageAt(bytes, jobTable.getField(1).getVarintList().get(0))
                        .getField(6)
                        .getVarintList());
        UnknownFieldSet plane = messageAt(
                bytes,
                messageAt(bytes, bytes.getLong(12)).getField(1).getVarintList().get(0));
        assertEquals(List.of(Float.floatToIntBits(0.05f)), plane.getField(4).getFixed32List());
        assertEquals(
                List.of((long) plan.layer(0, Progress.NONE).blocks().size()),
                plane.getField(8).getVarintList());
    }

    private static UnknownFieldSet messageAt(ByteBuffer bytes, long position) throws IOException {
        UnknownFieldSet.Builder message = UnknownFieldSet.newBuilder();
        message.mergeDelimitedFrom(new ByteArrayInputStream(bytes.array(), (int) position, bytes.capacity()));
        return message.build();
    }

    @Test
    void gcodeBurnsThePlannedEnergyAndNeverWhileJumping() throws IOException {
        Totals totals = Plates.export(plan, folder.resolve("a.gcode"), Values.DEFAULTS);
        Map<Character, Double> state = new HashMap<>(Map.of('X', 0.0, 'Y', 0.0, 'M', 5.0, 'S', 0.0));
        double energy = 0;
        for (String line : Files.readAllLines(folder.resolve("a.gcode"), StandardCharsets.US_ASCII)) {
            assertTrue(line.length() < 80 && line.matches(";[\\w .,=+-]*|([A-Z]-?[\\d.]+ ?)+"), line);
            Coordinate from = new Coordinate(state.get('X'), state.get('Y'));
            Arrays.stream(line.split(" "))
                    .filter(word -> !line.startsWith(";"))
                    .forEach(word -> state.put(word.charAt(0), Double.valueOf(word.substring(1))));
            if (line.startsWith("G0")) {
                assertTrue(line.contains("Z") ? state.get('M') == 5 : state.get('S') == 0, line);
            } else if (line.startsWith("G1")) {
                energy += state.get('S')
                        / 1000
                        * 200
                        * from.distance(new Coordinate(state.get('X'), state.get('Y')))
                        / (state.get('F') / 60);
            }
        }
        assertEquals(totals.energy(), energy, totals.energy() * 1e-4);
    }

    @Test
    void svgIsWellFormedAndANameStaysText() throws Exception {
        Totals totals = Plates.export(plan, folder.resolve("a.svg"), Values.DEFAULTS);
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile());
        assertEquals(
                Plates.HOSTILE_NAME.replace('\n', ' '),
                svg.getElementsByTagName("title").item(1).getTextContent());
        NodeList paths = svg.getElementsByTagName("path");
        long strokes = IntStream.range(0, paths.getLength())
                .mapToLong(i -> ((Element) paths.item(i))
                        .getAttribute("d")
                        .chars()
                        .filter(c -> c == 'M')
                        .count())
                .sum();
        assertEquals(totals.jumps() + totals.layers(), strokes);
    }

    @Test
    void aHeaderIsPutBeforeABodyOfManyBuffers() throws IOException {
        byte[] expected = new byte[3_500_007];
        new Random(1).nextBytes(expected);
        AtomicFile.writeChannel(folder.resolve("a.bin"), channel -> {
            Output out = new Output(channel);
            out.bytes(Arrays.copyOfRange(expected, 100, 2_200_000));
            out.setHeader(new byte[60]);
            out.bytes(Arrays.copyOfRange(expected, 2_200_000, expected.length));
            out.setHeader(new byte[100]);
            out.setHeader(Arrays.copyOf(expected, 100));
        });
        assertArrayEquals(expected, Files.readAllBytes(folder.resolve("a.bin")));
    }
}
