package org.sinterbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Shapes;

/** What the tests of checking and repair share. */
abstract class RepairFixture {
    static final Mesh CUBE = Shapes.box(10, 10, 10);

    @TempDir
    Path folder;

    static MeshCheck check(Mesh mesh) {
        return MeshCheck.of(mesh, Progress.NONE);
    }

    Repair repair(Mesh mesh) {
        return repair(mesh, Values.DEFAULTS);
    }

    /** Repairs, and asserts that the result is sound once it has been saved and read again. */
    Repair repair(Mesh mesh, Values settings) {
        Repair repair = Repair.of(mesh, settings, Progress.NONE);
        assertTrue(repair.isClosed(), repair.describe());
        CheckedRepair together = CheckedRepair.of(mesh, settings, Progress.NONE);
        assertArrayEquals(repair.mesh().corners(), together.repair().mesh().corners());
        assertEquals(repair.changes(), together.repair().changes());
        assertEquals(check(repair.mesh()).volume(), together.after().volume(), 1e-6);
        assertEquals("no defects", together.after().describe());
        Path file = folder.resolve("repaired.stl");
        for (BiConsumer<Mesh, Path> writer :
                List.<BiConsumer<Mesh, Path>>of(StlFiles::writeBinary, StlFiles::writeAscii)) {
            writer.accept(repair.mesh(), file);
            Mesh read = MeshFiles.read(file, new Warnings(), Progress.NONE);
            MeshAssertions.assertClosed(read);
            assertEquals("no defects", check(read).describe(), repair.describe());
            assertSame(read, Repair.of(read, settings, Progress.NONE).mesh());
        }
        return repair;
    }

    static double polygon(int sides, double radius) {
        return sides * radius * radius * Math.sin(2 * Math.PI / sides) / 2;
    }
}
