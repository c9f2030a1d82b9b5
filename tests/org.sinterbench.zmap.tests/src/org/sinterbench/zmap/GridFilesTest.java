package org.sinterbench.zmap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Mutations;
import org.sinterbench.testing.Shapes;

class GridFilesTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private HeightGrid read(Path file) {
        return GridFiles.read(file, Values.DEFAULTS, warnings, Progress.NONE);
    }

    private static List<String> points() {
        return IntStream.range(0, 20)
                .mapToObj(i -> (10 + i % 5 * 0.5) + " " + (i / 5 * 2 - 3) + " " + i)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Test
    void shuffledRoundedPointsFindTheirGrid() throws IOException {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            int columns = 2 + random.nextInt(30);
            int rows = 2 + random.nextInt(12);
            double pitch = 0.2 + random.nextDouble();
            double jitter = round % 2 * 0.02 * pitch;
            double origin = round % 3 == 0 ? 5e6 : -3;
            List<String> lines = IntStream.range(0, columns * rows)
                    .mapToObj(i -> String.format(
                            Locale.GERMANY,
                            "%.2f;%.3f;%d",
                            origin + i % columns * pitch,
                            i / columns * 0.5 + jitter * (random.nextDouble() - 0.5),
                            i))
                    .collect(Collectors.toList());
            Collections.shuffle(lines, random);
            HeightGrid grid = read(Files.write(folder.resolve("a.csv"), lines));
            assertArrayEquals(
                    IntStream.range(0, columns * rows).asDoubleStream().toArray(), grid.heights(), "round " + round);
            assertEquals(origin, grid.x().origin(), 0.02);
            assertEquals((columns - 1) * pitch, grid.x().size(), 0.03);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7||1 point of the 5 x 4 grid is missing, at (11, -1)",
                "7|10.5 -1 3|line 8: the point at (10.5, -1) is a duplicate of the one on line 7",
                "7|11.2 -1 3|line 8: the point at (11.2, -1) is off the grid",
                "7|11.25 -1 3|line 8: the point at (11.25, -1) is off the grid",
                "0|500.1 -3 0|line 1: the point at (500.1, -3) is off the grid"
            })
    void aFaultyPointIsNamed(int index, String line, String message) throws IOException {
        List<String> lines = points();
        lines.set(index, line == null ? "" : line);
        Path file = Files.write(folder.resolve("a.xyz"), lines);
        String actual = assertThrows(InputException.class, () -> read(file)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aMissingColumnIsNotTakenForAWiderPitch() throws IOException {
        Path file = Files.write(
                folder.resolve("a.xyz"),
                points().stream().filter(line -> !line.startsWith("11.0")).toList());
        assertTrue(assertThrows(InputException.class, () -> read(file))
                .getMessage()
                .contains("4 points of the 5 x 4 grid are missing"));
    }

    @Test
    void extraColumnsNeedAHeaderOrALayout() throws IOException {
        List<String> lines = points().stream().map(line -> "7 " + line).collect(Collectors.toList());
        Path file = Files.write(folder.resolve("a.txt"), lines);
        assertTrue(assertThrows(InputException.class, () -> read(file))
                .getMessage()
                .contains("--layout"));
        lines.add(0, "id X[mm] Y[mm] Z[mm]");
        assertEquals(
                new Bounds(10, -3, 0, 12, 3, 19), read(Files.write(file, lines)).bounds());
    }

    @Test
    void theCorpusMatrixAndItsPointsAreOneGrid() {
        Values scaled = Values.DEFAULTS.with(SimplifySettings.PITCH, 0.1).with(SimplifySettings.Z_SCALE, 1e7);
        HeightGrid matrix = GridFiles.read(Corpus.file("zmap/surftopo_matrix-3.txt"), scaled, warnings, Progress.NONE);
        HeightGrid points = read(Corpus.file("zmap/DERIVED_surftopo_matrix-3.xyz"));
        assertEquals(List.of(matrix.x(), matrix.y()), List.of(points.x(), points.y()));
        assertArrayEquals(matrix.heights(), points.heights(), 1e-4);
        assertTrue(assertThrows(InputException.class, () -> read(Corpus.file("zmap/delatin_14-2625-6369.png")))
                .getMessage()
                .contains("colour image"));
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_USHORT_GRAY, BufferedImage.TYPE_3BYTE_BGR})
    void anImagesRawLevelsAreItsHeightsWithItsTopRowAtTheBack(int type) throws IOException {
        BufferedImage image = new BufferedImage(3, 2, type);
        int level = type == BufferedImage.TYPE_USHORT_GRAY ? 40_000 : 100;
        image.getRaster().setPixel(2, 0, new int[] {level, level, level});
        Path file = folder.resolve("a.png");
        ImageIO.write(image, "png", file.toFile());
        assertArrayEquals(new double[] {0, 0, 0, 0, 0, level}, read(file).heights());
        Mutations.check(Files.readAllBytes(file), file, 100, this::read);
    }

    @Test
    void aMeshIsSampledFromAboveUpToItsEdges() {
        StlFiles.writeBinary(
                Shapes.merged(Shapes.box(0.1, 0, 0, 2.1, 1, 1), Shapes.box(1.1, 0, 0.5, 2.1, 2, 3)),
                folder.resolve("a.stl"));
        assertArrayEquals(
                new double[] {1, 3, 3, 1, 3, 3, 0, 3, 3},
                read(folder.resolve("a.stl")).heights(),
                1e-6);
        assertTrue(warnings.list().get(0).contains("does not cover 1 point, the first at (0.1, 2)"));
    }

    @Test
    void damageGivesAResultOrOurError() throws IOException {
        Mutations.check(
                String.join("\n", points()).getBytes(StandardCharsets.UTF_8),
                folder.resolve("a.xyz"),
                1500,
                this::read);
        Mutations.check(
                "1 2 3 4.5\n".repeat(5).getBytes(StandardCharsets.UTF_8), folder.resolve("a.txt"), 500, this::read);
    }

    @Test
    void aJobFindsItsSourceAfterBothHaveMoved() throws IOException {
        Path source = Files.write(Files.createDirectory(folder.resolve("old")).resolve("a.xyz"), points());
        new ZmapJob(source, Values.DEFAULTS.with(SimplifySettings.TOLERANCE, 0.3)).write(folder.resolve("old/a.zmap"));
        ZmapJob job = ZmapJob.read(
                Files.move(folder.resolve("old"), folder.resolve("new")).resolve("a.zmap"));
        assertEquals(folder.resolve("new/a.xyz"), job.source());
        assertEquals(0.3, job.settings().get(SimplifySettings.TOLERANCE));
        Path file = folder.resolve("new/a.zmap");
        Mutations.check(Files.readAllBytes(file), file, 300, ZmapJob::read);
    }

    private HeightGrid read(String name, String text, String... assignments) throws IOException {
        Values values = Values.DEFAULTS;
        for (String assignment : assignments) {
            values = values.assign(assignment, SimplifySettings.READING.parameters());
        }
        return GridFiles.read(Files.writeString(folder.resolve(name), text), values, warnings, Progress.NONE);
    }

    private static String headedMatrix(String corner, String separator) {
        return (corner + "|10|12.5|15|17.5\n40|1|5|2|7\n35|0|3|9|4\n30|6|6|1|2\n25|8|2|2|3\n").replace("|", separator);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "y/x", "Y \\ X", "NaN", "0", "Plate 7\n\nmm"})
    void aMatrixsHeadingsGiveItsPositions(String corner) throws IOException {
        for (String separator : corner.contains("X") ? List.of(",", "\t") : List.of(",", ";", "\t", " ")) {
            HeightGrid grid = read("a.csv", headedMatrix(corner, separator));
            assertEquals(new Bounds(10, 25, 0, 17.5, 40, 9), grid.bounds());
            assertArrayEquals(new double[] {8, 2, 2, 3, 6, 6, 1, 2, 0, 3, 9, 4, 1, 5, 2, 7}, grid.heights());
        }
        Mutations.check(
                headedMatrix(corner, ",").getBytes(StandardCharsets.UTF_8), folder.resolve("a.csv"), 150, this::read);
    }

    @Test
    void headingsThatCouldBeHeightsAreMentionedAndCountsTakeThePitch() throws IOException {
        String text = "0,1,2,3,4\n1,5,9,2,7\n2,0,3,9,4\n3,6,6,1,2\n4,8,2,2,3\n";
        assertEquals(25, read("a.csv", text).pointCount());
        assertTrue(warnings.list().get(0).contains("(--layout) to headings"));
        assertEquals(
                new Bounds(0.5, 0.5, 0, 2, 2, 9),
                read("a.csv", text, "layout=headings", "pitch=0.5").bounds());
        assertArrayEquals(
                new double[] {5, 9, 2, 0, 3, 9},
                read("a.csv", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",5,9,2\n\"2\",0,3,9\n")
                        .heights());
        assertArrayEquals(
                new double[] {1, 2, 3, 5},
                read("a.txt", "1 2\n3 5\n", "layout=matrix").heights());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "nan nan nan nan/1 2 3 4/5 6 7 9|line 1: heights are missing",
                "0 0 1 255/1 0 2 255/0 1 3 255/1 1 4 255|--layout",
                "0 0 1/1e-6 0 1/2e-6 0 1/0 1e-6 1/2e-6 1e-6 1|missing, at (0.000001, 0.000001)",
                "ncols 2/nrows 2/xllcenter 5/yllcenter 7/cellsize 1/NODATA_value -1/1 -1/2 3|line 7: the "
                        + "point at (6, 8) is missing",
                "DSAA/2 2/5 6/7 8/1 3/1 2/1.70141e+038 3|line 7: the point at (5, 8) is missing",
                "DSAA/2 2/6 5/7 8/1 4/1 2 3 4|line 3: X from 6 to 5",
                "DSAA/2 2/5 6/7 8/1 2 3 4|line 5: expected the lowest and the highest Z",
                "DSAA/2 2/5 6/7 8/1 4/1 2 3 4 5|more than the header's 4",
                "DSBB|binary Surfer grid",
                "ncols 7000/nrows 7000/xllcenter 5/yllcenter 7/cellsize 1/1 2 3|ends after 3 of"
            })
    void whatWouldBeMisreadIsRefused(String text, String message) {
        String actual = assertThrows(InputException.class, () -> read("a.txt", text.replace('/', '\n')))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void anEsriGridHasItsHeightsInTheMiddleOfItsCellsAndItsFirstRowAtTheBack() throws IOException {
        String text =
                "NCOLS 3\nNROWS 2\nxllcorner 1000\nyllcorner -20\ncellsize 5\nNODATA_value -1\n1 2 3 4\n5 -9999\n";
        HeightGrid grid = read("a.asc", text);
        assertEquals(new Bounds(1002.5, -17.5, -9999, 1012.5, -12.5, 5), grid.bounds());
        assertArrayEquals(new double[] {4, 5, -9999, 1, 2, 3}, grid.heights());
        assertTrue(warnings.list().get(0).contains("-9999 at (1012.5, -17.5) is taken as a height"));
        Mutations.check(text.getBytes(StandardCharsets.UTF_8), folder.resolve("a.asc"), 500, this::read);
    }

    @Test
    void aSurferGridHasNodesAtItsEndsAndItsFirstRowInFront() throws IOException {
        String text = "DSAA\n3 2\n10 15\n-4 0.5\n1 6\n1 2\n3\n\n4 5\n6\n";
        HeightGrid grid = read("a.grd", text);
        assertEquals(new Bounds(10, -4, 1, 15, 0.5, 6), grid.bounds());
        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, grid.heights());
        Mutations.check(text.getBytes(StandardCharsets.UTF_8), folder.resolve("a.grd"), 500, this::read);
    }

    @Test
    void aColumnThatIsNotUsedMayHoldHugeNumbers() throws IOException {
        String rows = points().stream().map(line -> "1700000000000 " + line).collect(Collectors.joining("\n"));
        assertEquals(
                new Bounds(10, -3, 0, 12, 3, 19),
                read("a.txt", "time x y z\n" + rows).bounds());
    }
}
