package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.sinterbench.core.json.Json;
import org.sinterbench.testing.Checkout;
import org.sinterbench.zmap.SimplifySettings;
import org.sinterbench.zmap.ZmapJob;

/** Files of each released version, which are never written again, must open and mean what they did. */
class StoredFilesTest {
    private static final Path FIRST = Checkout.root().resolve("tests/org.sinterbench.product.tests/stored/1");

    @TempDir
    Path folder;

    private Json run(String... arguments) {
        String[] located = Stream.concat(
                        Arrays.stream(arguments)
                                .map(word -> Files.isRegularFile(FIRST.resolve(word))
                                        ? FIRST.resolve(word).toString()
                                        : word),
                        Stream.of("--json"))
                .toArray(String[]::new);
        return Json.parse(folder, Product.command(folder, located).run().succeeded());
    }

    @Test
    void aProjectProfileAndPresetBuildTheSame() {
        Json plate = run("build", "plate.sinter", "-o", "a.cli");
        assertEquals(25, plate.whole("layers"));
        assertEquals(3272.2, plate.number("hatchLength"), 3);
        assertEquals(105.07, plate.number("seconds"), 0.05);
        Json stored = run(
                "build",
                Product.sample("bracket.stl"),
                "-o",
                "a.cli",
                "--layer",
                "1",
                "--machine",
                "bench.json",
                "--preset",
                "recipe.json");
        Json typed = run(
                "build",
                Product.sample("bracket.stl"),
                "-o",
                "a.cli",
                "--layer",
                "1",
                "--strategy",
                "stripes",
                "--hatch",
                "0.2",
                "--set",
                "stripe-width=2",
                "--set",
                "plate-x=100",
                "--set",
                "plate-y=100",
                "--set",
                "recoat-time=4");
        assertEquals(typed.toString(), stored.toString());
    }

    @Test
    void settingsKeepTheirKeysAndDefaults() throws IOException {
        Set<String> today = run("settings").children("items").stream()
                .map(item -> item.text("id") + "=" + item.text("default"))
                .collect(Collectors.toSet());
        assertEquals(
                List.of(),
                Files.readAllLines(FIRST.resolve("defaults.txt")).stream()
                        .filter(line -> !today.contains(line))
                        .toList());
    }

    @Test
    void aJournalAndTheSideToolsFilesOpen() {
        assertEquals(6, run("log", "build.journal", "-o", "log.csv").whole("layersDone"));
        assertEquals(
                600,
                run("kinematics", "describe", "--machine", "printer.kin")
                        .children("chains")
                        .get(0)
                        .number("link"));
        assertEquals(
                run("offset", Product.sample("gearbox-cover.dxf"), "--gap", "0.3", "--distance", "-3", "-o", "a.svg")
                        .number("area"),
                run("offset", "cover.pocket", "-o", "a.svg").number("area"));
        ZmapJob grid = ZmapJob.read(FIRST.resolve("grid.zmap"));
        assertTrue(Files.exists(grid.source()));
        assertEquals(SimplifySettings.Method.SVD, grid.settings().get(SimplifySettings.METHOD));
    }
}
