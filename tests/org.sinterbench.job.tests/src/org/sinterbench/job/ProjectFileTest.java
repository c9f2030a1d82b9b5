package org.sinterbench.job;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.testing.Mutations;
import org.sinterbench.testing.Shapes;

class ProjectFileTest {
    @TempDir
    Path folder;

    private static Project sample() {
        Part ball = Part.of("B\u00E4ll \"1\"", Model.of(Shapes.sphere(4, 6)))
                .at(50, 60.125)
                .withOrientation(new Orientation(10, 20, 30, 1.5));
        Values absent = Values.ofTexts(Map.of("strategy", "from-a-plug-in", "its-own", "3"));
        return Project.EMPTY
                .adding(List.of(
                        ball, ball.at(80, 60).withRecipe(absent), Part.of("box", Model.ofWalls(Shapes.box(1, 2, 3)))))
                .withSettings(Values.DEFAULTS.with(Project.LAYER_THICKNESS, 0.04))
                .withMachine(new MachineProfile(Values.ofTexts(Map.of("plate-x", "250", "of-a-back-end", "G28\nG90"))));
    }

    @Test
    void aProjectReopensWhole() throws IOException {
        Project saved = sample();
        Path file = folder.resolve("a.sinter");
        ProjectFile.write(saved, file);
        Project read = ProjectFile.read(file, Progress.NONE);
        for (int i = 0; i < saved.parts().size(); i++) {
            Part before = saved.parts().get(i);
            Part after = read.parts().get(i);
            assertEquals(before, after.withModel(before.model()));
            assertArrayEquals(
                    before.model().mesh().coordinates(), after.model().mesh().coordinates());
            assertArrayEquals(
                    before.model().mesh().corners(), after.model().mesh().corners());
            assertEquals(before.model().isFromSlices(), after.model().isFromSlices());
        }
        assertSame(read.parts().get(0).model(), read.parts().get(1).model());
        assertEquals(0.04, read.settings().get(Project.LAYER_THICKNESS));
        assertEquals("G28\nG90", read.machine().values().texts().get("of-a-back-end"));
        ProjectFile.write(read, folder.resolve("b.sinter"));
        assertEquals(-1, Files.mismatch(file, folder.resolve("b.sinter")));
    }

    @Test
    void aProjectThatCouldNotBeOpenedAgainDoesNotReplaceOneThatCan() {
        Path file = folder.resolve("a.sinter");
        ProjectFile.write(sample(), file);
        Part fitted = sample().parts()
                .get(0)
                .withRecipe(Values.DEFAULTS.with(Recipes.MEASURED_POINTS, "0.1234 ".repeat(1800)));
        Project crowded = Project.EMPTY.withParts(Collections.nCopies(1400, fitted));
        assertTrue(assertThrows(InputException.class, () -> ProjectFile.write(crowded, file))
                .getMessage()
                .contains("limit of 16 MiB"));
        assertEquals(3, ProjectFile.read(file, Progress.NONE).parts().size());
    }

    @Test
    void damageGivesAResultOrOurError() throws IOException {
        Path file = folder.resolve("a.sinter");
        ProjectFile.write(sample(), file);
        Mutations.check(Files.readAllBytes(file), file, 600, damaged -> ProjectFile.read(damaged, Progress.NONE));
    }

    @Test
    void aProfileAndAPresetReadBack() {
        sample().machine().write(folder.resolve("bench.json"));
        assertEquals(
                250, MachineProfile.read(folder.resolve("bench.json")).volume().maxX());
        Presets presets = new Presets(folder.resolve("presets"));
        Values recipe = Values.DEFAULTS.with(ScanSettings.POWER, 120.0);
        presets.save("316L fine", recipe);
        assertEquals(List.of("316L fine"), presets.names());
        assertEquals(recipe, presets.load("316L fine"));
        assertThrows(InputException.class, () -> presets.save("../out", recipe));
        assertThrows(InputException.class, () -> Presets.read(folder.resolve("bench.json")));
    }
}
