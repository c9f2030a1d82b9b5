package org.sinterbench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;
import org.sinterbench.testing.Mutations;

class GcodeLineTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "M3",
                "m4 s1",
                "M03",
                "M 3",
                "M3.0",
                "M+3",
                "M(x)3",
                "G1X1M3",
                "G1 X1 S255",
                "S100",
                "G4 P1 G1 S9",
                "M104 S1 M3",
                "N5 M3",
                "M3*68",
                "M106 S255",
                "M42 P4 S255",
                "M80",
                "M5 O255",
                "G1 X1 S 1",
                "$N0=M3",
                "$J=G91X1F1",
                "$16=2",
                "$31=100",
                "$RST=*",
                "~",
                "!",
                "\u0099",
                "G0 X1\nM3",
                "G0 X1\rM3",
                "G0 X1 (open M3",
                "M9 M3",
                "M98 P1",
                "M23 A",
                "M808",
                "G20",
                "G1 X",
                "G1 X1 X2",
                "G1 X1,5",
                "M\u0663"
            })
    void refusesWhatCouldLightTheLaserOrBeMisread(String line) {
        assertThrows(InputException.class, () -> GcodeLine.parse(line, false));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n20 g01x1.5 y-.5f300 ; M3 S255!|G1 X1.5 Y-.5 F300",
                "G28 X (hi!?~) Y|G28 X Y",
                "G0X1E3|G0 X1 E3",
                "M104 S200|M104 S200",
                "$h|$H",
                "$32=1|$32=1",
                "G00 Z0|G0 Z0"
            })
    void spellsALineOutSoThatNoFirmwareReadsItOtherwise(String typed, String sent) {
        assertEquals(sent, GcodeLine.of(typed).text());
    }

    @Test
    void dropsWhatHoldsNoCommandAndAllowsAFanOnlyOnRequest() {
        for (String line : List.of("", " ; M3", "(M3)", "%", "M30", "M117 Printing M3", "N7")) {
            assertEquals(Optional.empty(), GcodeLine.parse(line, false));
        }
        assertEquals(
                "M106 S128", GcodeLine.parse("M106 S128", true).orElseThrow().text());
    }

    @Test
    void followsModesOffsetsAndHoming() {
        Travel travel = new Travel(Position.UNKNOWN);
        Stream.of("G91", "G1 Z5 A1 F60", "G28 Z", "G1 Z-2", "M203 Z99", "G92 B3", "B1", "G90 G0 X7")
                .map(GcodeLine::of)
                .forEach(travel::follow);
        assertEquals("X7 Z-2 B4", travel.position().toString());
        assertEquals(5, travel.follow(GcodeLine.of("G1 X10 Z2")), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sequence-recoat|G0 A1\\nM3 S9|Recoat sequence, line 2",
                "sequence-end|M{layer}|number of a command",
                "sequence-lower|G1 Z{height}|thickness",
                "sequence-resume|G28|piston",
                "sequence-resume|G0 B1|piston",
                "sequence-start|$32=0|$32",
                "sequence-resume|$X\\n$30=10|line 2",
                "feed-axis|A|both",
                "z-min|500|z-max"
            })
    void aBenchRefusesAnUnsafeProfile(String key, String value, String words) {
        Values profile = Values.ofTexts(Map.of(key, value.replace("\\n", "\n")));
        String message = assertThrows(InputException.class, () -> new Bench("simulator", Benches.simulator(), profile))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void followsMovesAndModesThatShareALineWithAnOutput() {
        Travel travel = new Travel(Position.UNKNOWN);
        Stream.of("G92 Z1 M5", "G91 M8", "G1 Z2", "Z4 M9").map(GcodeLine::of).forEach(travel::follow);
        assertEquals("Z7", travel.position().toString());
    }

    @Test
    void aDamagedProgramIsReadOrRefused(@TempDir Path folder) throws IOException {
        Bench bench = Benches.of(Values.DEFAULTS);
        byte[] sound = "G21\nG90 (modes)\nN3 G1 X1.5 Y2 A3 F100 ; move\nM104 S200\nG4 P1\nM2\n"
                .getBytes(StandardCharsets.US_ASCII);
        Mutations.check(
                sound, folder.resolve("moves.gcode"), 400, file -> GcodeProgram.read(file, bench, Progress.NONE));
    }

    @Test
    void aProgramThatChangesAfterItsCheckIsNotSent(@TempDir Path folder) throws IOException {
        Bench bench = Benches.of(Values.DEFAULTS);
        Path file = Files.writeString(folder.resolve("moves.gcode"), "G0 X1\n");
        GcodeProgram program = GcodeProgram.read(file, bench, Progress.NONE);
        Files.writeString(file, "G0 X2\n");
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            assertEquals(
                    RunResult.State.REFUSED,
                    machine.stream(program, Consent.NONE).join().state());
            assertEquals(0, machine.status().controller().position().get('X'));
        }
    }
}
