package org.sinterbench.cli.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.json.Json;
import org.sinterbench.testing.Checkout;

class KinematicsCommandTest {
    @TempDir
    Path folder;

    private static String join(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    @Test
    void aWrittenMachineSolvesBothWays() {
        Path file = folder.resolve("a.kin");
        Json machine = Outcome.json("kinematics", "describe", "--set", "link-2=600", "-o", file);
        assertEquals(600, machine.children("chains").get(1).number("link"));
        assertTrue(Outcome.json("kinematics", "ik", "--machine", file, "--pose", join(machine.numbers("center")))
                .flag("reachable"));
        double[] carriages = Outcome.json("kinematics", "ik", "--machine", file, "--pose", "-40,25,300,-12,70")
                .numbers("carriages");
        assertArrayEquals(
                new double[] {-40, 25, 300, -12, 70},
                Outcome.json("kinematics", "fk", "--machine", file, "--carriages", join(carriages), "--table", 70)
                        .numbers("pose"),
                1e-9);
    }

    @Test
    void anUnreachablePoseIsAResultAndAnUnreachableMoveWritesNothing() throws IOException {
        Outcome far = Outcome.of("kinematics", "ik", "--pose", "0,0,900,0,0", "--json");
        assertEquals(1, far.exitCode());
        assertTrue(far.result().texts("violations").get(0).startsWith("chain 1: carriage travel"));
        Outcome.of(
                        "kinematics",
                        "post",
                        Files.writeString(folder.resolve("in.gcode"), "G0 Z9\n\nG0 X900\n"),
                        "-o",
                        folder.resolve("out.gcode"))
                .assertRefused("in.gcode, line 3");
        assertFalse(Files.exists(folder.resolve("out.gcode")));
        Outcome.of("kinematics", "fk", "--carriages", "0,2000,0,0").assertRefused("No pose");
        Outcome.of("kinematics", "decribe").assertRefused("Did you mean describe?");
    }

    @Test
    void stepsAreListedForEveryMove() throws IOException {
        Json result = Outcome.json(
                "kinematics",
                "post",
                Checkout.root().resolve("releng/samples/vase.gcode"),
                "-o",
                folder.resolve("out.gcode"),
                "--steps",
                folder.resolve("steps.csv"));
        List<String> rows = Files.readAllLines(folder.resolve("steps.csv"));
        assertEquals(result.whole("moves") + 1, rows.size());
        assertEquals(
                8 * 10 * 51_200,
                rows.stream()
                        .skip(1)
                        .mapToLong(row -> Long.parseLong(row.substring(row.lastIndexOf(',') + 1)))
                        .sum());
    }

    @Test
    void noOutputReplacesAnInputOrAnotherAndARefusalWritesNothing() throws IOException {
        Path in = Files.writeString(folder.resolve("in.gcode"), "G0 Z9\nG0 X9\n");
        Path machine = folder.resolve("a.kin");
        Path out = folder.resolve("out.gcode");
        Outcome.json("kinematics", "describe", "-o", machine);
        Outcome.of("kinematics", "post", in, "-o", out, "--machine", machine, "--steps", machine)
                .assertRefused("source file");
        Outcome.of("kinematics", "post", in, "-o", out, "--steps", out).assertRefused("two outputs");
        Outcome.of("kinematics", "post", in, "-o", folder.resolve("out.stl")).assertRefused(".gcode");
        Outcome.of(
                        "kinematics",
                        "post",
                        in,
                        "-o",
                        folder.resolve("no/out.gcode"),
                        "--steps",
                        folder.resolve("steps.csv"))
                .assertRefused("folder");
        Outcome.of("kinematics", "curved", in, "-o", out, "--path", in).assertRefused("source file");
        Outcome.of("kinematics", "describe", "-o", in).assertRefused(".kin");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(Set.of(in, machine), files.collect(Collectors.toSet()));
        }
    }
}
