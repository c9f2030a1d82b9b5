package org.sinterbench.pocket.drawing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.testing.Mutations;

/** Reads small drawings, written here as codes and values with spaces between. */
class DrawingTest {
    private static final String SQUARE = "0 LWPOLYLINE 90 4 70 1 10 0 20 0 10 10 20 0 10 10 20 10 10 0 20 10 ";
    private static final String HALF_DISC = "0 ARC 10 0 20 0 40 2 50 270 51 90 0 LINE 10 0 20 2 11 0 21 -2 ";

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private static String section(String name, String content) {
        return "0 SECTION 2 " + name + " " + content + " 0 ENDSEC ";
    }

    private static String block(String name, String content) {
        return "0 BLOCK 2 " + name + " 10 0 20 0 " + content + " 0 ENDBLK ";
    }

    private static String text(String before, String entities) {
        return (section("HEADER", "9 $INSUNITS 70 4") + before + section("ENTITIES", entities) + "0 EOF ")
                .replaceAll(" +", "\n");
    }

    private static String lines(double... xy) {
        return IntStream.range(0, xy.length / 4)
                .mapToObj(i -> "0 LINE 10 " + xy[4 * i] + " 20 " + xy[4 * i + 1] + " 11 " + xy[4 * i + 2] + " 21 "
                        + xy[4 * i + 3] + " ")
                .collect(Collectors.joining());
    }

    private Drawing read(byte[] bytes) {
        return Drawing.read(
                assertDoesNotThrow(() -> Files.write(folder.resolve("a.dxf"), bytes)), warnings, Progress.NONE);
    }

    private Outline outline(Drawing drawing, Values values) {
        return drawing.outline(values, drawing.layersOff(), warnings, Progress.NONE);
    }

    private Outline outline(String before, String entities, Values values) {
        return outline(read(text(before, entities).getBytes(StandardCharsets.UTF_8)), values);
    }

    private Region region(String before, String entities) {
        return outline(before, entities, Values.DEFAULTS).region();
    }

    private void assertWarned(String words) {
        assertTrue(
                String.join(" ", warnings.list()).contains(words),
                warnings.list().toString());
    }

    private void assertRefused(String before, String entities, String words) {
        String message = assertThrows(InputException.class, () -> region(before, entities))
                .getMessage();
        assertTrue(message.contains("a.dxf") && message.contains("line ") && message.contains(words), message);
    }

    private static void assertExtent(Region region, double... box) {
        Extent extent = region.extent();
        assertArrayEquals(box, new double[] {extent.minX(), extent.minY(), extent.maxX(), extent.maxY()}, 2e-3);
    }

    @Test
    void piecesChainInAnyOrderAndDirectionAndDuplicatesGo() {
        Outline outline = outline(
                "",
                lines(0, 0, 10, 0, 0, 10, 10, 10, 10, 0, 0, 0, 0, 10.004, 0, 0, 10, 0, 10, 10, 2, 0, 5, 0) + SQUARE
                        + "0 CIRCLE 10 5 20 5 40 3 0 CIRCLE 10 5 20 5 40 1",
                Values.DEFAULTS);
        assertEquals(3, outline.closedLoops());
        assertEquals(List.of(), outline.openChains());
        assertEquals(100 - 8 * Math.PI, outline.region().area(), 1e-9);
        assertEquals(List.of("Dropped 3 duplicates."), warnings.list());
    }

    @Test
    void aGapIsPlacedAndClosesAtTheToleranceThatIsNamed() {
        String open = lines(0, 0, 10, 0, 10, 0.234, 10, 10, 10, 10, 0, 10, 0, 10, 0, 0);
        Outline outline = outline("", open, Values.DEFAULTS);
        assertEquals(0, outline.closedLoops());
        assertEquals(0.24, outline.gaps().get(0).closingTolerance());
        assertTrue(outline.openChainsNotice().orElseThrow().contains("(10, 0"));
        Region closed =
                outline("", open, Values.DEFAULTS.with(Drawing.GAP, 0.24)).region();
        assertEquals(100, closed.area(), 1e-9);
        assertEquals(4, closed.lineCount());
    }

    @Test
    void strayLinesAtALoopLeaveItWhole() {
        Outline outline = outline(
                "",
                lines(10, 10, 40, 10, 0, 0, 5, 0, 5, 0, 10, 0, 10, 0, 10, 10, 10, 10, 0, 10, 0, 10, 0, 0, 5, 0, 5, 3),
                Values.DEFAULTS);
        assertEquals(100, outline.region().area(), 1e-9);
        assertEquals(2, outline.openChains().size());
    }

    @Test
    void aLineThatDividesALoopDoesNotCutPartOfItOff() {
        Outline outline = outline(
                "", lines(0, 0, 10, 10, 0, 0, 10, 0, 10, 0, 10, 10, 10, 10, 0, 10, 0, 10, 0, 0), Values.DEFAULTS);
        assertEquals(100, outline.region().area(), 1e-9);
        assertEquals(1, outline.openChains().size());
    }

    @Test
    void anIslandThatIsTiedToTheWallStaysAnIsland() {
        String ties = lines(0, 0, 4, 4, 6, 6, 10, 10, 4, 4, 6, 4, 6, 4, 6, 6, 6, 6, 4, 6, 4, 6, 4, 4);
        Outline outline =
                outline("", ties + lines(0, 0, 10, 0, 10, 0, 10, 10, 10, 10, 0, 10, 0, 10, 0, 0), Values.DEFAULTS);
        assertEquals(96, outline.region().area(), 1e-9);
        assertEquals(2, outline.openChains().size());
    }

    @Test
    void piecesShorterThanTheToleranceSurvive() {
        String circle = IntStream.range(0, 360)
                .mapToObj(i -> lines(
                        Math.cos(Math.toRadians(i)),
                        Math.sin(Math.toRadians(i)),
                        Math.cos(Math.toRadians(i + 1)),
                        Math.sin(Math.toRadians(i + 1))))
                .collect(Collectors.joining());
        assertEquals(
                360,
                outline("", circle, Values.DEFAULTS.with(Drawing.GAP, 0.5))
                        .region()
                        .lineCount());
    }

    @Test
    void aFlippedExtrusionMirrorsArcsAndPolylines() {
        Region flipped = region("", "0 ARC 10 5 20 0 40 2 50 270 51 90 230 -1 0 LINE 10 -5 20 2 11 -5 21 -2 230 -1");
        assertExtent(flipped, -7, -2, -5, 2);
        assertExtent(
                region("", "0 POLYLINE 70 1 230 -1 0 VERTEX 10 5 20 -2 42 1 0 VERTEX 10 5 20 2 0 SEQEND"),
                -7,
                -2,
                -5,
                2);
    }

    @Test
    void insertsNestMirrorTurnStretchAndRepeat() {
        String blocks =
                section("BLOCKS", block("d", HALF_DISC) + block("pair", "0 INSERT 2 D 10 10 20 0 41 -1 70 2 44 5"));
        Region nested = region(blocks, "0 INSERT 2 pair 10 100 20 0 50 90 71 3 45 10");
        assertEquals(6 * 2 * Math.PI, nested.area(), 1e-9);
        assertExtent(nested, 78, 8, 102, 15);
        Region stretched = region(blocks, "0 INSERT 2 d 10 0 20 0 41 3");
        assertEquals(6 * Math.PI, stretched.area(), 0.01);
        assertExtent(stretched, 0, -2, 6, 2);
    }

    @Test
    void badBlocksAndHugeArraysAreRefused() {
        assertRefused(
                section("BLOCKS", block("a", "0 INSERT 2 b") + block("b", "0 INSERT 2 a")), "0 INSERT 2 a", "cycle");
        assertRefused("", "0 INSERT 2 a", "does not hold");
        assertRefused(section("BLOCKS", block("a", SQUARE)), "0 INSERT 2 a 70 30000 71 30000", "1,000,000");
        String deep = IntStream.range(0, 70)
                .mapToObj(i -> block("b" + i, "0 INSERT 2 b" + (i + 1)))
                .collect(Collectors.joining());
        assertRefused(section("BLOCKS", deep), "0 INSERT 2 b0", "deep");
        assertRefused("", "0 CIRCLE 10 0 20 0", "no group 40");
        assertRefused("", "0 CIRCLE 10 0 20 0 40 1e30", "from the origin");
    }

    @Test
    void ellipsesAndSplinesAreFollowedWithinTheTolerance() {
        Region ellipse = region("", "0 ELLIPSE 10 0 20 0 11 0 21 20 40 0.25 41 0 42 6.283185307");
        assertEquals(100 * Math.PI, ellipse.area(), 0.05);
        CurveIndex arcs = new CurveIndex(ellipse.loops());
        assertTrue(IntStream.range(0, 999)
                .allMatch(t -> arcs.isWithin(new Point2(5 * Math.cos(t), 20 * Math.sin(t)), 0.001)));
        String quarter = "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 10 20 0 "
                + "10 10 20 10 10 0 20 10 ";
        assertEquals(
                25 * Math.PI,
                region("", quarter + lines(0, 10, 0, 0, 0, 0, 10, 0)).area(),
                0.01);
        String fit = IntStream.range(0, 24)
                .mapToObj(i -> "11 " + 10 * Math.cos(i * Math.PI / 12) + " 21 " + 10 * Math.sin(i * Math.PI / 12))
                .collect(Collectors.joining(" "));
        assertEquals(100 * Math.PI, region("", "0 SPLINE 70 1 71 3 " + fit).area(), 0.02);
    }

    @Test
    void whatIsLeftOutIsSaid() {
        String tables = section("TABLES", "0 LAYER 2 ice 70 1 62 7 0 LAYER 2 dark 70 0 62 -7")
                + section("BLOCKS", block("a", "0 CIRCLE 8 cut 10 5 20 5 40 1 0 TEXT"));
        String circle = "0 CIRCLE 10 5 20 5 40 2 ";
        Region region = region(
                tables,
                SQUARE + circle + "8 ICE " + circle + "8 dark " + circle + "67 1 " + circle
                        + "60 1 0 INSERT 2 a 8 ice 70 2 0 HATCH");
        assertEquals(100, region.area(), 1e-9);
        assertWarned("1 HATCH, 2 TEXT, 1 in paper space, 1 invisible");
        assertWarned("left out: dark, ICE");
    }

    @Test
    void aDrawingThatIsNotFlatIsSeenFromAbove() {
        assertEquals(100, region("", SQUARE + "38 7").area(), 1e-9);
        assertEquals(List.of(), warnings.list());
        assertEquals(
                100 - 0.8 * Math.PI,
                region("", SQUARE + SQUARE + "38 7 0 CIRCLE 10 -5 20 -4 40 1 220 0.6 230 0.8")
                        .area(),
                0.01);
        assertWarned("not flat");
    }

    @Test
    void unitsComeFromTheFileUnlessTheyAreGiven() {
        String inches = section("HEADER", "9 $INSUNITS 70 1");
        assertEquals(254 * 254, region(inches, SQUARE).area(), 1e-6);
        assertEquals(
                100 * 100,
                outline(inches, SQUARE, Values.DEFAULTS.with(Drawing.UNITS, DrawingUnit.CM))
                        .region()
                        .area(),
                1e-6);
    }

    @Test
    void layerNamesFollowTheCodePageAndEscapes() {
        String text = text(section("HEADER", "9 $DWGCODEPAGE 3 ANSI_1251"), SQUARE + "8 \u0440\u0435\u0437\\U+00E9");
        assertEquals(
                "\u0440\u0435\u0437\u00E9",
                read(text.getBytes(Charset.forName("windows-1251")))
                        .layers()
                        .get(0)
                        .name());
    }

    @Test
    void aFileAsPeopleSaveItReadsLikeACleanOne() {
        String clean = text("", "0 CIRCLE 10 0.5 20 0 40 1.5");
        for (String text : List.of(
                clean.replace('.', ','),
                clean.toLowerCase(Locale.ROOT),
                clean.replace("\n", " \r"),
                "\n\n" + clean,
                clean.replace("\n0\nEOF\n", ""))) {
            for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
                assertEquals(
                        2.25 * Math.PI,
                        outline(read(text.getBytes(charset)), Values.DEFAULTS)
                                .region()
                                .area(),
                        1e-9);
            }
        }
        assertThrows(
                InputException.class,
                () -> read(clean.substring(0, clean.lastIndexOf("0\nENDSEC")).getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] binary(String text, boolean wideCodes) {
        ByteBuffer out = ByteBuffer.allocate(8 * text.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(BinaryTags.SENTINEL.getBytes(StandardCharsets.US_ASCII));
        String[] lines = text.split("\n");
        for (int i = 0; i < lines.length; i += 2) {
            int code = Integer.parseInt(lines[i]);
            out.put((byte) code).position(out.position() + (wideCodes ? 1 : 0));
            if (code < 10) {
                out.put((lines[i + 1] + "\0").getBytes(StandardCharsets.US_ASCII));
            } else if (code < 60) {
                out.putDouble(Double.parseDouble(lines[i + 1]));
            } else {
                out.putShort(Short.parseShort(lines[i + 1])).position(out.position() + (code == 90 ? 2 : 0));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void binaryFilesReadLikeText(boolean wideCodes) {
        assertEquals(
                100 - Math.PI,
                outline(read(binary(text("", SQUARE + "0 CIRCLE 10 5 20 5 40 1"), wideCodes)), Values.DEFAULTS)
                        .region()
                        .area(),
                1e-9);
    }

    @Test
    void damagedFilesGiveAResultOrAnError() throws IOException {
        String text = text(
                section("BLOCKS", block("d", HALF_DISC)),
                SQUARE + "42 0.3 0 INSERT 2 d 10 5 20 5 41 2 70 2 44 9 0 ELLIPSE 10 0 20 0 11 3 21 0 40 0.5 "
                        + "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 10 4 20 4 10 0 20 1 0 "
                        + "SPLINE 70 1 11 0 21 0 11 3 21 1 11 1 21 4");
        for (byte[] sound : List.of(text.getBytes(StandardCharsets.US_ASCII), binary(text, true))) {
            Mutations.check(
                    sound, folder.resolve("m.dxf"), Integer.getInteger("sinterbench.mutations", 400), file -> outline(
                                    Drawing.read(file, warnings, Progress.NONE), Values.DEFAULTS)
                            .region()
                            .offset(-0.5, Join.ROUND, Progress.NONE));
        }
    }

    @Test
    void aSideDrawnAsTwoPiecesThatOverlapCloses() {
        assertEquals(
                100,
                region("", lines(0, 0, 7, 0, 3, 0, 10, 0, 10, 0, 10, 10, 0, 10, 8, 10, 10, 10, 7, 10, 0, 0, 0, 10))
                        .area(),
                1e-9);
        assertEquals(
                4 * Math.PI,
                region("", "0 ARC 10 0 20 0 40 2 50 0 51 200 0 ARC 10 0 20 0 40 2 50 170 51 10 ")
                        .area(),
                1e-9);
        assertWarned("trimmed to meet");
    }
}
