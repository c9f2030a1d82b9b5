package org.sinterbench.kinematics.post;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Mutations;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.HeightGrid;

class ProgramTest {
    private static final Printer PRINTER = new Printer(Values.DEFAULTS);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    /** A written move, with the tip where forward kinematics put it. */
    private record Written(double[] motors, double extruded, double feed) {
        Pose pose() {
            return PRINTER.forward(Arrays.copyOf(motors, 4), motors[4]).orElseThrow();
        }

        Triple tip() {
            return PRINTER.tip(pose());
        }

        Written towards(Written next, double share) {
            return new Written(
                    IntStream.range(0, 5)
                            .mapToDouble(i -> motors[i] + share * (next.motors[i] - motors[i]))
                            .toArray(),
                    extruded,
                    feed);
        }
    }

    private Program post(String text) {
        return Program.post(
                LineReader.of(
                        Path.of("a.gcode"),
                        new ByteArrayInputStream(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8))),
                PRINTER,
                warnings,
                Progress.NONE);
    }

    private List<String> lines(Program program) throws IOException {
        program.write(folder.resolve("out.gcode"));
        return Files.readAllLines(folder.resolve("out.gcode"));
    }

    private List<Written> moves(Program program) throws IOException {
        Map<Character, Double> words = new HashMap<>(Map.of('E', 0.0));
        return lines(program).stream()
                .filter(line -> line.startsWith("G1 "))
                .map(line -> {
                    Arrays.stream(line.split(" "))
                            .forEach(word -> words.put(word.charAt(0), Double.valueOf(word.substring(1))));
                    return new Written(
                            "XYZUC"
                                    .chars()
                                    .mapToDouble(axis -> words.get((char) axis))
                                    .toArray(),
                            words.get('E'),
                            words.get('F'));
                })
                .toList();
    }

    private static double worst(List<Written> moves, ToDoubleFunction<Written> distance) {
        return IntStream.range(1, moves.size())
                .boxed()
                .flatMap(i -> DoubleStream.of(0.1, 0.37, 0.5, 0.62, 1)
                        .mapToObj(share -> moves.get(i - 1).towards(moves.get(i), share)))
                .mapToDouble(distance)
                .max()
                .orElseThrow();
    }

    @Test
    void theNozzleStaysOnALineWhileEverythingTurns() throws IOException {
        Program program = post("G0 X-100 Y20 Z50 A-20 C0/G1 X100 Y20 Z50 A25 C170 F3000");
        double found = worst(
                moves(program),
                move -> Math.hypot(move.tip().y() - 20, move.tip().z() - 50));
        assertTrue(
                found <= 0.01 && program.maxDeviation() <= 0.01 && found < 1.1 * program.maxDeviation() + 2e-4,
                found + " " + program.maxDeviation());
    }

    @ParameterizedTest
    @CsvSource({
        "G3 X0 Y30 I-30, 90",
        "G2 X0 Y30 I-30 J0, 270",
        "G3 X0 Y30 R30, 90",
        "G2 X0 Y30 R-30, 270",
        "G2 I-30, 360",
        "G3 X30 Y0 Z40 I-30 P2, 720",
        "G90.1 G2 X-30 I0 J0, 180"
    })
    void arcsKeepTheirRadiusAndGoTheRightWayRound(String arc, double degrees) throws IOException {
        List<Written> moves = moves(post("G0 X30 Y0 Z10/" + arc + " F600"));
        assertEquals(
                0,
                worst(
                        moves,
                        move -> Math.abs(Math.hypot(move.tip().x(), move.tip().y()) - 30)),
                0.01);
        double swept = IntStream.range(1, moves.size())
                .mapToDouble(i -> Math.IEEEremainder(
                        Math.atan2(moves.get(i).tip().y(), moves.get(i).tip().x())
                                - Math.atan2(
                                        moves.get(i - 1).tip().y(),
                                        moves.get(i - 1).tip().x()),
                        2 * Math.PI))
                .sum();
        assertEquals(arc.contains("G2") ? -degrees : degrees, Math.toDegrees(swept), 0.01);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G0 X0 Y0 Z25.4/G20/G1 X1 E1 F60/X2 A10 E2",
                "G0 X0 Y0 Z25.4/G90 M83/T0 S5 G1 X25.4 E25.4 F1524/X50.8 A10 E25.4",
                "G43 H1 G0 X0 Y0 Z25.4/G93 G1 X25.4 E25.4 F60/X50.8 A10 E50.8 F60",
                "G0 X0 Y0 Z25.4/G91/G1 X25.4 E25.4 F1524/X25.4 A10 E25.4",
                "G0 X0 Y0 Z25.4/M83/G1 X25.4 E25.4 F1524/G92 X0/X25.4 A10 E25.4",
                "n10 g0x0y0z25,4 (start)/N20 G01 X25.4 E25.4 F1524*33/G92 E0/\tX50.8 A+10. E25.4 ; end"
            })
    void unitsModesAndOffsetsMeanTheSame(String text) throws IOException {
        List<Written> expected = moves(post("G0 X0 Y0 Z25.4/G1 X25.4 E25.4 F1524/X50.8 A10 E50.8"));
        List<Written> actual = moves(post(text));
        assertEquals(expected.size(), actual.size());
        assertArrayEquals(
                expected.get(expected.size() - 1).motors(),
                actual.get(actual.size() - 1).motors(),
                1e-4);
        assertEquals(50.8, actual.get(actual.size() - 1).extruded(), 1e-5);
        assertEquals(expected.get(2).feed(), actual.get(2).feed(), 0.1);
    }

    @Test
    void theTableUnwrapsAndOtherLinesPassInPlace() throws IOException {
        Program program =
                post("M104 S210/G28/G0 X0 Y0 Z10 C350/M117 Layer X1!/G1 C10 F6000 M8/; note/G4 P2/G1 C170/C-30/M2");
        List<Written> moves = moves(program);
        assertEquals(330, moves.get(moves.size() - 1).motors()[4]);
        assertEquals(
                List.of("M104 S210", "G28", "G1", "M117 Layer X1!", "M8", "G1", "; note", "G4 P2", "G1", "M2"),
                outline(program));
        assertEquals(340 * 51_200 * 10 / 360, program.steps()[4], 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G0 Z10/G1 X400 F100|line 2: X|unreachable: chain 1",
                "G0 X180 Y-180 Z10/G1 Y180 X260 F100|line 2|unreachable",
                "G0 Z-1|line 1|under the table",
                "G0 Z5/G2 X10 I2 F9|line 2|the arc starts 2 mm",
                "G81 X1 Z5|line 1|G81 cannot be passed on",
                "G0 Z5 B3|line 1|only the axes",
                "G1 Z5 F0|line 1|above 0",
                "G93 G1 Z5 F9/Z6|line 2|each move needs an F",
                "GO Z5|line 1|is not G-code",
                "G0 Z5x|line 1|is not G-code",
                "; empty|a.gcode|no moves"
            })
    void aBadLineIsRefusedByNumber(String text, String place, String cause) {
        String message = assertThrows(InputException.class, () -> post(text)).getMessage();
        assertTrue(message.contains(place) && message.contains(cause), message);
    }

    @Test
    void aVerticalMoveIsOneTrapezoid() {
        assertEquals(
                100 / 50.0 + 50 / 1000.0, post("G0 X0 Y0 Z10/G1 Z110 F3000").seconds(), 1e-9);
        assertArrayEquals(
                new long[] {128_000, 128_000, 128_000, 128_000, 0},
                post("G0 X0 Y0 Z10/G1 Z110 F3000").steps());
    }

    @Test
    void differencedPositionsStayWithinEveryMotorsLimits() {
        Random random = new Random(2);
        Program program = post(IntStream.range(0, 25)
                .mapToObj(i -> "G" + i % 2 + " X" + random.nextInt(90) + " Y" + random.nextInt(90) + " Z"
                        + (5 + random.nextInt(99)) + " A" + (random.nextInt(40) - 20) + " C" + random.nextInt(120)
                        + " F60000")
                .collect(Collectors.joining("/")));
        double h = 0.03;
        double fastest = 0;
        for (double time = h; time < program.seconds() - h; time += 0.007) {
            for (int motor = 0; motor < 5; motor++) {
                double before = program.stateAt(time - h).positions()[motor];
                double after = program.stateAt(time + h).positions()[motor];
                fastest = Math.max(fastest, Math.abs(after - before) / (2 * h) / (motor < 4 ? 200 : 180));
                assertTrue(
                        Math.abs(after - 2 * program.stateAt(time).positions()[motor] + before) / (h * h)
                                <= (motor < 4 ? 2000 : 1500),
                        "at " + time);
            }
        }
        assertEquals(1, fastest, 1e-6);
    }

    @Test
    void curvedLayersFollowTheDomeAlongItsNormal() throws IOException {
        Path dome = Checkout.root().resolve("releng/samples/dome.xyz");
        Values settings = Values.DEFAULTS.with(CurvedLayers.SPACING, 10.0).with(CurvedLayers.LAYERS, 2);
        HeightGrid grid = GridFiles.read(dome, settings, warnings, Progress.NONE);
        List<Written> moves = moves(CurvedLayers.post(
                CurvedLayers.generate(grid, settings, PRINTER, warnings, Progress.NONE),
                dome,
                PRINTER,
                warnings,
                Progress.NONE));
        Triple centre = new Triple(0, 0, -Math.sqrt(80 * 80 - 1250));
        List<Written> printing = IntStream.range(1, moves.size())
                .filter(i -> moves.get(i).extruded() > moves.get(i - 1).extruded())
                .mapToObj(moves::get)
                .toList();
        assertTrue(printing.size() >= 500);
        for (Written move : printing) {
            Triple radial = move.tip().minus(centre);
            assertEquals(0, Math.min(Math.abs(radial.length() - 80.3), Math.abs(radial.length() - 80.6)), 0.01);
            Triple nozzle = new Triple(0, 0, 1)
                    .tilted(move.pose().tilt())
                    .turned(-move.pose().table());
            assertEquals(0, Math.toDegrees(nozzle.cross(radial).length() / radial.length()), 0.5);
        }
        assertEquals(List.of(), warnings.list());
        Printer stiff = new Printer(Values.DEFAULTS.with(PrinterSettings.MAX_TILT, 10.0));
        CurvedLayers.post(
                CurvedLayers.generate(grid, settings, stiff, warnings, Progress.NONE),
                dome,
                stiff,
                warnings,
                Progress.NONE);
        assertTrue(warnings.list().get(0).contains("tilt limit of 10"));
    }

    @Test
    void damageGivesAResultOrOurError() throws IOException {
        Mutations.check(
                "G21\nM83\nG0 X3 Y0 Z10 A0 C0\nG2 X0 Y3 I-3 E1 F900\nG92 X0\nG3 X2 R4 A5 C20\nG4 P1\n"
                        .getBytes(StandardCharsets.UTF_8),
                folder.resolve("a.gcode"),
                500,
                file -> {
                    try (LineReader lines = LineReader.open(file)) {
                        assertTrue(Double.isFinite(Program.post(lines, PRINTER, warnings, Progress.NONE)
                                .seconds()));
                    }
                });
    }

    /** What follows the preamble, with each run of moves as one G1. */
    private List<String> outline(Program program) throws IOException {
        return List.of((String.join("\n", lines(program)) + "\n")
                .replaceFirst("(?s).*?G90\n", "")
                .replaceAll("(?m)(^G1 .*\n)+", "G1\n")
                .split("\n"));
    }

    @Test
    void controlCharactersInACommentDoNotReachTheController() throws IOException {
        assertTrue(lines(post("G0 Z5/; soft\u0018reset\0")).contains("; soft reset "));
    }

    @Test
    void aSlicersStartCodePassesButForItsLevelling() throws IOException {
        assertEquals(
                List.of(
                        "G28",
                        "G28",
                        "; left out: G29 A",
                        "G10 P0 R150 S200",
                        "M117 G28 done",
                        "SET_PRESSURE_ADVANCE ADVANCE=0.04",
                        "G1"),
                outline(post(
                        "G28 W/G28 X Y/G29 A/G10 P0 S200 R150/M117 G28 done/SET_PRESSURE_ADVANCE ADVANCE=0.04/G0 Z5")));
        assertTrue(warnings.list().toString().contains("\"G29\" is made a comment"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"CLEAN_NOZZLE WIPES=3", "T1", "M600", "G90 T1 M6"})
    void afterTheControllersOwnCodeModesAreRestatedAndTheNozzleGoesBack(String call) throws IOException {
        Program program = post("G0 X0 Y0 Z5/G1 X1 E2 F600/" + call + "/G1 X50 E9");
        assertEquals(
                List.of("M82", "G92 E0", "G1", call.replace("G90 ", ""), "G21", "G90", "M82", "G92 E2", "G1"),
                outline(program));
        List<Written> moves = moves(program);
        assertEquals(
                2,
                moves.stream()
                        .filter(move -> Math.abs(move.tip().x() - 1) < 1e-3)
                        .count());
        assertEquals(
                0, worst(moves, move -> Math.hypot(move.tip().y(), move.tip().z() - 5)), 0.01);
    }

    @Test
    void aTurnAloneKeepsItsDegreesAMinuteInInchMode() {
        assertEquals(
                post("G0 X0 Y0 Z25.4/G1 C90 F600").seconds(),
                post("G20 G0 X0 Y0 Z1/G1 C90 F600").seconds(),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M8", "M03 S900", "T0", "T2 M6"})
    void coordinatesAfterAnMOrTWordAreAMoveOfTheNozzle(String words) throws IOException {
        Program program = post("G1 X0 Y0 Z5 F600/" + words + " X50 Y20");
        List<Written> moves = moves(program);
        assertEquals(
                0,
                moves.get(moves.size() - 1).tip().minus(new Triple(50, 20, 5)).length(),
                1e-3);
        assertTrue(lines(program).contains(words));
    }

    @Test
    void afterHomingAMoveWithNoZStaysAboveWhatWasPrinted() throws IOException {
        List<Written> moves = moves(post("G0 X0 Y0 Z400/G0 Z390/G28/G0 Y10"));
        assertEquals(400, moves.get(moves.size() - 1).tip().z(), 1e-3);
    }

    @Test
    void inverseTimeGivesEachMoveButTheApproachItsOwnDuration() throws IOException {
        String text = "G0 X0 Y0 Z10\nG1 Z15 F600\nG1 E2 F60\n";
        Printer printer = new Printer(Values.DEFAULTS.with(PrinterSettings.INVERSE_TIME, true));
        try (LineReader in = LineReader.open(Files.writeString(folder.resolve("a.gcode"), text))) {
            assertEquals(
                    List.of("G94 G1 F3000", "G93 G1 F120", "G1 E2 F30"),
                    lines(Program.post(in, printer, warnings, Progress.NONE)).stream()
                            .filter(line -> line.contains("G1 "))
                            .map(line -> line.replaceAll(" [XYZUC]\\S+", ""))
                            .toList());
        }
    }
}
