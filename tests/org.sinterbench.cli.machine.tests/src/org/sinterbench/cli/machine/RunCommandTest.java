package org.sinterbench.cli.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.json.Json;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.testing.Firmware;
import org.sinterbench.machine.testing.PseudoTerminal;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Shapes;

class RunCommandTest {
    @TempDir
    Path folder;

    private Path part;
    private Path journal;

    @BeforeEach
    void writePart() {
        part = folder.resolve("tile.stl");
        StlFiles.writeBinary(Shapes.box(3, 3, 0.2), part);
        journal = folder.resolve("build.journal");
    }

    private Outcome run(Object... more) {
        return Outcome.of(Stream.concat(Stream.of("run", part, "--journal", journal), Stream.of(more))
                .toArray());
    }

    private static void assertEnded(String state, int layers, Outcome outcome) {
        assertEquals(state, outcome.result().text("state"), outcome.err());
        assertEquals(layers, outcome.result().whole("layersDone"));
        assertEquals(state.equals("finished") ? 0 : 1, outcome.exitCode());
    }

    @Test
    void anInterruptedRecoatNeedsAnAnswerThatNamesIt() throws IOException {
        assertEnded("failed", 2, run("--set", "fault=link", "--set", "fault-after=25", "--json"));
        run().assertRefused("unfinished", "--resume", "--restart");
        run("--resume", "--power", 100).assertRefused("changed");
        run("--resume").assertRefused("--finished recoat:3", "--redo recoat:3");
        run("--resume", "--redo", "recoat:2").assertRefused("recoat:3");
        assertEnded("finished", 4, run("--resume", "--finished", "recoat:3", "--json"));
        assertEnded("finished", 4, run("--resume", "--json"));
        Path log = folder.resolve("log.csv");
        assertEquals(4, Outcome.json("log", journal, "-o", log).whole("layersDone"));
        List<String> rows = Files.readAllLines(log);
        assertEquals("time,event,layer,step,marks,position,note", rows.get(0));
        assertEquals(
                4,
                rows.stream()
                        .filter(row -> row.replace("\"", "").matches(".*,done,\\d,recoat,.*"))
                        .count());
        assertTrue(rows.stream().anyMatch(row -> row.contains("operator's word")));
    }

    @Test
    void aScanFileKeepsItsIdentityWhenItIsExportedAgain() {
        Path scan = folder.resolve("part.cli");
        Outcome.json("build", part, "-o", scan);
        assertEnded(
                "failed",
                0,
                Outcome.of(
                        "run", scan, "--journal", journal, "--set", "fault=alarm", "--set", "fault-after=5", "--json"));
        Path renamed = folder.resolve("renamed.cli");
        Outcome.json("build", part, "-o", renamed);
        assertEnded(
                "finished",
                4,
                Outcome.of("run", renamed, "--journal", journal, "--resume", "--redo", "recoat:1", "--json"));
        Outcome.of("run", scan, "--dry-run", "--set", "max-power=100").assertRefused("Layer 1", "170 W");
    }

    @Test
    void aRealBackEndIsNotEvenOpenedUntilItIsArmed() {
        Firmware grbl = Firmware.of("grbl");
        try (PseudoTerminal terminal = new PseudoTerminal(grbl)) {
            run("--backend", "grbl", "--port", terminal.port()).assertRefused("--arm");
            assertEquals(List.of(), grbl.lines());
            Outcome outcome =
                    run("--backend", "grbl", "--port", terminal.port(), "--arm", "--set", "boot-time=0.1", "--json");
            assertEnded("finished", 4, outcome);
            assertTrue(outcome.err().contains("no Recoat sequence"), outcome.err());
            assertEquals(-0.2, grbl.mechanics().z(), 1e-9);
            Json plan = Outcome.json("build", part, "-o", folder.resolve("plan.cli"));
            assertEquals(
                    plan.number("hatchLength") + plan.number("contourLength"),
                    grbl.burns().stream()
                            .mapToDouble(burn -> Math.hypot(burn.toX() - burn.fromX(), burn.toY() - burn.fromY()))
                            .sum(),
                    0.05);
        }
    }

    @Test
    void marksOneLayerOrMakesADryRunWithNoJournal() {
        assertEnded("finished", 1, Outcome.of("run", part, "--mark-layer", 4, "--json"));
        assertEnded("finished", 4, Outcome.of("run", part, "--dry-run", "--json"));
        Outcome.of("run", part, "--mark-layer", 5).assertRefused("layers 1 to 4");
        run("--dry-run").assertRefused("no journal");
    }

    @Test
    void refusesOptionsThatCannotBeMeant() {
        run("--port", "COM3").assertRefused("simulator", "--port");
        run("--backend", "grlb").assertRefused("grbl");
        run("--backend", "grbl", "--arm").assertRefused("--port");
        run("--resume").assertRefused("nothing to resume");
        run("--redo", "lower:1").assertRefused("--resume");
        run("--set", "sequence-end=M3 S1").assertRefused("End sequence", "M3");
        run("--set", "z-min=-0.1").assertRefused("Lowering layer 3", "z-min");
        assertFalse(Files.exists(journal));
    }

    @Test
    void streamsGcodeButNeverALaserCommand() throws IOException {
        Path program = Files.writeString(folder.resolve("moves.gcode"), "G21\nG1 X500 U-3 A720 F9000\nG91\nG1 U1\n");
        assertEquals(
                "X500 Y0 Z0 A720 B0 C0 U-2 V0 W0", Outcome.json("run", program).text("position"));
        Outcome.of("run", program, "--set", "x-max=400").assertRefused("line 2", "x-max");
        Files.writeString(program, "G0 X1\nM4 S10\n");
        Outcome.of("run", program).assertRefused("moves.gcode", "line 2", "M4");
    }

    @Test
    void calibratesThroughATableThatIsFilledIn() throws IOException {
        Path table = folder.resolve("crosses.csv");
        Path profile = folder.resolve("bench.json");
        assertEquals(
                "finished",
                Outcome.json("calibrate", "--set", "pattern-crosses=2", "-o", table)
                        .text("state"));
        Files.writeString(table, Files.readString(table).replace("230,230,230,230", "230,230,231.5,229"));
        assertEquals(
                4, Outcome.json("calibrate", "--measured", table, "-o", profile).whole("crosses"));
        assertTrue(MachineProfile.read(profile).values().get(BenchSettings.GRID).endsWith("230 230 231.5 229"));
        assertEnded("finished", 4, run("--machine", profile, "--json"));
    }

    @Test
    void listsBackEndsTheirSettingsAndPorts() {
        assertEquals(
                Set.of("simulator", "grbl", "marlin", "opal"),
                Outcome.json("backends").children("items").stream()
                        .map(item -> item.text("id"))
                        .collect(Collectors.toSet()));
        assertTrue(Outcome.of("backends", "opal").out().matches("(?s).*x-max +250 mm.*"));
        assertTrue(Outcome.json("ports").has("items"));
    }
}
