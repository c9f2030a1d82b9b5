package org.sinterbench.cli.build;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.Shapes;

class MeshCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, Mesh mesh) {
        StlFiles.writeBinary(mesh, folder.resolve(name));
        return folder.resolve(name);
    }

    private static Mesh without(Mesh mesh, Predicate<Bounds> isLost) {
        return new Mesh(
                mesh.coordinates(),
                IntStream.range(0, mesh.triangleCount())
                        .mapToObj(facet -> Arrays.copyOfRange(mesh.corners(), 3 * facet, 3 * facet + 3))
                        .filter(corners -> !isLost.test(Arrays.stream(corners)
                                .mapToObj(vertex ->
                                        Bounds.of(Arrays.copyOfRange(mesh.coordinates(), 3 * vertex, 3 * vertex + 3)))
                                .reduce(Bounds.EMPTY, Bounds::union)))
                        .flatMapToInt(Arrays::stream)
                        .toArray());
    }

    /** A block of 20 x 10 x 2 that lacks its left side. */
    private Path openBlock() {
        return write("open.stl", without(Shapes.box(20, 10, 2), facet -> facet.maxX() == 0));
    }

    @Test
    void checkFailsUntilTheMeshIsRepaired() {
        Outcome damaged = Outcome.of("check", openBlock(), "--json");
        assertEquals(1, damaged.exitCode());
        assertFalse(damaged.result().flag("watertight"));
        assertEquals(1, damaged.result().whole("holes"));
        assertEquals(4, damaged.result().whole("boundaryEdges"));
        assertArrayEquals(
                new double[] {0, 5, 1},
                damaged.result().children("defects").get(0).numbers("at"));

        Path out = folder.resolve("closed.stl");
        Json repair =
                Outcome.json("repair", openBlock(), "-o", out, "--ascii", "--min-angle", "10", "--max-angle", "120");
        assertEquals(List.of("patched 1 hole"), repair.texts("changes"));
        assertEquals(10, repair.child("before").whole("triangles"));
        Json again = Outcome.json("check", out);
        assertEquals(400, again.number("volume"), 1e-9);
        assertEquals(repair.child("after").putTexts("warnings", List.of()).toString(), again.toString());
    }

    @Test
    void anInsideOutMeshIsWatertightButFails() {
        Outcome outcome = Outcome.of("check", write("inward.stl", Shapes.inverted(Shapes.box(10, 10, 10))), "--json");
        assertEquals(1, outcome.exitCode());
        assertTrue(outcome.result().flag("watertight"));
        assertEquals(12, outcome.result().whole("flippedTriangles"));
        assertEquals(1000, outcome.result().number("volume"), 1e-9);
    }

    @Test
    void badRequestsAreRefusedAndWriteNothing() {
        Path out = folder.resolve("out.stl");
        Outcome.of("repair", openBlock(), "-o", out, "--min-angle", 160).assertRefused("smallest angle");
        Outcome.of("repair", openBlock(), "-o", out, "--units", "yard").assertRefused("yard");
        Outcome.of("repair", openBlock(), "-o", openBlock()).assertRefused("never changed");
        Path line = write("line.stl", new Mesh(new float[] {0, 0, 0, 10, 10, 10, 20, 20, 20}, new int[] {0, 1, 2}));
        Outcome.of("repair", line, "-o", out).assertRefused("line.stl", "no facet has any area");
        assertFalse(Files.exists(out));
    }

    @Test
    void buildRepairsAndSaysSoUnlessToldNotTo() {
        Path out = folder.resolve("out.cli");
        assertEquals(
                List.of("open is damaged and was repaired before slicing: patched 1 hole."),
                Outcome.json("build", openBlock(), "-o", out).texts("warnings"));
        List<String> unrepaired =
                Outcome.json("build", openBlock(), "-o", out, "--no-repair").texts("warnings");
        assertEquals(1, unrepaired.size());
        assertTrue(unrepaired.get(0).contains("gap"), unrepaired.get(0));
    }

    @Test
    void aPatchThatBulgesPastTheMeshIsBuiltInFullAndInPlace() {
        Mesh ball = Shapes.moved(Shapes.sphere(10, 36), 50, 50, 0);
        Path out = folder.resolve("ball.cli");
        Outcome.json(
                "build",
                write("ball.stl", without(ball, facet -> facet.maxZ() < -8.6 || facet.minX() > 58.6)),
                "-o",
                out,
                "--keep-position",
                "--layer",
                0.2,
                "--beam-offset",
                0);
        Json built = Outcome.json("inspect", out);
        assertArrayEquals(new double[] {60, 60, 20}, built.numbers("max"), 0.21);
        assertEquals(40, built.numbers("min")[0], 0.05);
    }

    @ParameterizedTest
    @CsvSource({"2, in, 50.8", "0.03, m, 30"})
    void everyCommandSuggestsTheUnitAndConverts(double side, String unit, double mm) {
        Path small = write("small.stl", Shapes.box(side, side / 2, side));
        Path out = folder.resolve("out.stl");
        for (List<Object> command : List.<List<Object>>of(
                List.of("check"),
                List.of("repair", "-o", out),
                List.of("compensate", "-o", out, "--scale", "1,1,2"),
                List.of(
                        "build",
                        "-o",
                        folder.resolve("out.cli"),
                        "--layers",
                        1,
                        "--z-step",
                        0,
                        "--grain",
                        0,
                        "--beam-offset",
                        0))) {
            Function<List<Object>, List<String>> warnings =
                    more -> Outcome.json(Stream.of(command, List.of(small), more)
                                    .flatMap(List::stream)
                                    .toArray())
                            .texts("warnings");
            assertTrue(warnings.apply(List.of()).get(0).contains("--units " + unit + " converts"));
            assertTrue(warnings.apply(List.of("--units", "mm")).stream()
                    .noneMatch(warning -> warning.contains("--units")));
            assertEquals(List.of(), warnings.apply(List.of("--units", unit)));
        }
        assertArrayEquals(
                new double[] {mm, mm / 2, 2 * mm}, Outcome.json("check", out).numbers("size"), 1e-4);
        assertEquals(mm, Outcome.json("inspect", folder.resolve("out.cli")).numbers("size")[0], 0.01);
    }

    @Test
    void aPlannerWarnsOfARepairEveryTimeAndOncePerModel() {
        Part part = PartFiles.read(openBlock(), new Warnings(), Progress.NONE);
        Planner planner = new Planner();
        for (boolean repair : new boolean[] {true, true, false, true}) {
            Warnings warnings = new Warnings();
            Part asked = part.withRecipe(Values.DEFAULTS.with(Recipes.REPAIR, repair));
            assertEquals(
                    repair ? 24 : 20,
                    planner.plan(Project.EMPTY.adding(List.of(asked, asked)), warnings, Progress.NONE)
                            .mesh()
                            .triangleCount());
            assertEquals(repair ? 1 : 0, warnings.list().size());
        }
    }

    @Test
    void aFileThatStatesItsUnitKeepsIt() {
        Json result = Outcome.json("check", Corpus.file("3mf/3mfc_box.3mf"), "--units", "in");
        assertEquals(6000, result.number("volume"), 1e-6);
        assertTrue(result.texts("warnings").get(0).contains("states its own unit"));
    }
}
