package org.sinterbench.mesh.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Mutations;
import org.sinterbench.testing.Shapes;

class StlTest {
    private static final String FACET =
            "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1.5 0 0\nvertex 0 2.5 0\nendloop\nendfacet\n";
    private static final String SOLID = "solid part\n" + FACET + "endsolid part\n";
    private static final float[] FACET_CORNERS = {0, 0, 0, 1.5f, 0, 0, 0, 2.5f, 0};

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void writtenFilesReadBackExactly(boolean ascii) {
        // Loose triangles with every size of float outgrow all first guesses of the welder.
        Random random = new Random(7);
        float[] loose = new float[9 * 5000];
        for (int i = 0; i < loose.length; i++) {
            loose[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(-30, 8)));
        }
        Mesh mesh = Shapes.merged(
                Shapes.bumpyTorus(5000),
                new Mesh(loose, IntStream.range(0, loose.length / 3).toArray()));
        if (ascii) {
            StlFiles.writeAscii(mesh, file());
        } else {
            StlFiles.writeBinary(mesh, file());
        }
        Mesh back = read();
        assertArrayEquals(unindexed(mesh), unindexed(back), 0f);
        assertEquals(mesh.vertexCount(), back.vertexCount());
        assertEquals(List.of(), warnings.list());
    }

    @Test
    void writtenNormalsPointOutward() throws IOException {
        StlFiles.writeAscii(Shapes.box(2, 3, 4), file());
        assertEquals("  facet normal 0.0 0.0 -1.0", Files.readAllLines(file()).get(1));
    }

    @Test
    void negativeZeroWeldsAndNoFacetIsDropped() throws IOException {
        Mesh mesh = read(
                FACET + FACET.replace(" 0", " -0") + FACET.replace("1.5", "0") + FACET.replace("1.5", "1.5000001"));
        assertArrayEquals(new int[] {0, 1, 2, 0, 1, 2, 0, 0, 2, 0, 3, 2}, mesh.corners());
    }

    static Stream<String> spellings() {
        return Stream.of(
                SOLID.toUpperCase(Locale.ROOT),
                SOLID.replace("\n", "\r"),
                SOLID.replace("\n", " "),
                SOLID.replace(" ", "\t").replace("\n", "\r\n\r\n"),
                SOLID.replace('.', ','),
                SOLID.replace("1.5", "+.15E+001"),
                SOLID.replace("vertex 1.5", "vertex\n1.5"),
                SOLID.replace("normal 0 0 1", "normal -1.#IND nan #QNAN"),
                SOLID.replace("normal 0 0 1", ""),
                SOLID.replace("end", "end "),
                SOLID.replace("part", "facet vertex 1 Gehäuse\0\0"),
                SOLID.replace("solid part\nf", "solid\ncolor 1 0 0\nf"),
                "# exported\n" + SOLID + "\0\0\0\032",
                "solid empty\nendsolid\n" + SOLID,
                FACET);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void textReadsHoweverItIsSpelled(String text) throws IOException {
        assertArrayEquals(FACET_CORNERS, unindexed(read(text)));
        assertEquals(List.of(), warnings.list());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void textReadsInAnyUnicodeEncoding(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            assertArrayEquals(FACET_CORNERS, unindexed(read((mark + SOLID).getBytes(charset))));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5|1.5.2|line 5: the coordinate \"1.5.2\" is not a number",
                "1.5|NaN|line 5: the coordinate \"NaN\" is not a number",
                "1.5|1e30|line 5: the coordinate \"1e30\" is not a number between",
                "1.5 0 0|1.5 0|line 5: the vertex has fewer than 3 coordinates",
                "1.5 0 0|1.5 0 0 7|line 5: expected a word such as",
                "vertex 1.5 0 0|''|line 7: the facet has 2 vertices instead of 3",
                "endloop|vertex 1 1 1|line 7: the facet has more than 3 vertices",
                "solid|<html>|line 1: this is not an STL file"
            })
    void faultsInTextNameTheirLine(String sound, String faulty, String message) {
        assertRefused(message, SOLID.replace(sound, faulty).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void textCutAnywhereIsNeverReadInSilence() throws IOException {
        String text = "solid\n" + FACET + FACET;
        for (int length = 0; length <= text.length(); length++) {
            Files.writeString(file(), text.substring(0, length));
            Warnings said = new Warnings();
            try {
                MeshFiles.read(file(), said, Progress.NONE);
            } catch (InputException refusal) {
                said.add(refusal.getMessage());
            }
            assertEquals(1, said.list().size(), "cut at " + length);
        }
    }

    @Test
    void binaryCountIsCheckedAgainstTheSize() throws IOException {
        assertRefused("ends after 12 facets, but its header promises 4,294,967,295", withCount(-1));
        assertRefused("byte 660: the file ends after 11 facets", Arrays.copyOf(withCount(12), 660));
        assertRefused("the file holds no facets", Arrays.copyOf(withCount(0), 84));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "5, 0", "5, 1"})
    void facetsBeyondTheCountAreReadWithAWarning(int count, int padding) throws IOException {
        byte[] box = withCount(count);
        assertEquals(24, read(Arrays.copyOf(box, box.length + padding)).volume(), 1e-12);
        assertTrue(warnings.list().get(0).endsWith("but the file holds 12. All were read."));
    }

    @Test
    void paddingIsIgnoredAndOtherTrailersAreReported() throws IOException {
        byte[] padded = Arrays.copyOf(withCount(12), 684 + 100);
        System.arraycopy(SOLID.getBytes(StandardCharsets.UTF_8), 0, padded, 0, 80);
        assertEquals(12, read(padded).triangleCount());
        assertEquals(List.of(), warnings.list());
        padded[690] = 'x';
        assertEquals(12, read(Arrays.copyOf(padded, 691)).triangleCount());
        assertTrue(warnings.list().get(0).contains("ignored 7 bytes"));
    }

    @Test
    void binaryNanNamesItsFacet() throws IOException {
        byte[] box = withCount(12);
        ByteBuffer.wrap(box).order(ByteOrder.LITTLE_ENDIAN).putFloat(84 + 2 * 50 + 16, Float.NaN);
        assertRefused("facet 3: the vertex", box);
    }

    @Test
    void tooManyFacetsAreRefusedUnread() throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(file().toFile(), "rw")) {
            sparse.setLength(BinaryStl.sizeOf(Welder.MAX_TRIANGLES + 1));
        }
        assertTrue(assertThrows(InputException.class, this::read).getMessage().contains("limit of 100,000,000"));
    }

    @Test
    void otherThingsThanMeshesAreNamed() {
        assertTrue(assertThrows(InputException.class, this::read).getMessage().endsWith("no such file"));
        assertTrue(assertThrows(InputException.class, () -> MeshFiles.read(folder, warnings, Progress.NONE))
                .getMessage()
                .endsWith("it is a folder"));
        assertRefused("compressed archive", Arrays.copyOf(new byte[] {'P', 'K', 3, 4}, 200));
    }

    @Test
    void readingCanBeCancelled() throws IOException {
        for (byte[] content : List.of(withCount(12), SOLID.getBytes(StandardCharsets.UTF_8))) {
            Files.write(file(), content);
            assertThrows(CancellationException.class, () -> MeshFiles.read(file(), warnings, () -> true));
        }
    }

    @Test
    void damageGivesAMeshOrOurOwnError() throws IOException {
        for (byte[] sound : List.of(withCount(12), (SOLID + SOLID).getBytes(StandardCharsets.UTF_8))) {
            Mutations.check(sound, file(), 1000, file -> assertTrue(Double.isFinite(read().volume())));
        }
    }

    private byte[] withCount(int count) throws IOException {
        StlFiles.writeBinary(Shapes.box(2, 3, 4), file());
        return ByteBuffer.wrap(Files.readAllBytes(file()))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, count)
                .array();
    }

    private void assertRefused(String cause, byte[] content) {
        String message = assertThrows(InputException.class, () -> read(content)).getMessage();
        assertTrue(message.startsWith(file().toString()) && message.contains(cause), message);
    }

    private Mesh read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private Mesh read(byte[] content) throws IOException {
        Files.write(file(), content);
        return read();
    }

    private Mesh read() {
        return MeshFiles.read(file(), warnings, Progress.NONE);
    }

    private Path file() {
        return folder.resolve("part.stl");
    }

    private static float[] unindexed(Mesh mesh) {
        float[] points = new float[3 * mesh.corners().length];
        for (int i = 0; i < points.length; i++) {
            points[i] = mesh.coordinates()[3 * mesh.corners()[i / 3] + i % 3];
        }
        return points;
    }
}
