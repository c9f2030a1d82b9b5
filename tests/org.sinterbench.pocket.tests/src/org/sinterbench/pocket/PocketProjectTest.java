package org.sinterbench.pocket;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.Mutations;

class PocketProjectTest {
    @TempDir
    Path folder;

    private PocketProject saved() throws IOException {
        Path drawing = Files.copy(
                Checkout.root().resolve("releng/samples/gearbox-cover.dxf"),
                Files.createDirectory(folder.resolve("a")).resolve("cover.dxf"));
        PocketProject project = PocketProject.open(drawing, new Warnings(), Progress.NONE)
                .with(Values.DEFAULTS.with(Drawing.GAP, 0.5))
                .hiding(Set.of("Bosses"));
        project.save(folder.resolve("a/cover.pocket"));
        return project;
    }

    private PocketProject open(String name) {
        return PocketProject.open(folder.resolve(name), new Warnings(), Progress.NONE);
    }

    @Test
    void aProjectFindsItsDrawingWhenEitherItOrItsFolderMoves() throws IOException {
        saved();
        Files.copy(folder.resolve("a/cover.pocket"), folder.resolve("alone.pocket"));
        assertEquals(Set.of("Bosses"), open("alone.pocket").hiddenLayers());
        Files.move(folder.resolve("a"), folder.resolve("b"));
        assertEquals(0.5, open("b/cover.pocket").values().get(Drawing.GAP));
        assertTrue(assertThrows(InputException.class, () -> open("alone.pocket"))
                .getMessage()
                .contains("cover.dxf is missing"));
    }

    @Test
    void aDamagedProjectGivesAResultOrAnError() throws IOException {
        saved();
        Mutations.check(
                Files.readAllBytes(folder.resolve("a/cover.pocket")),
                folder.resolve("a/m.pocket"),
                200,
                file -> open("a/m.pocket"));
    }
}
