package org.sinterbench.mesh.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Corpus;
import org.sinterbench.testing.MeshAssertions;

class StlCorpusTest {
    @TestFactory
    Stream<DynamicTest> realFilesReadAsTheManifestSays() {
        return Corpus.each("stl", entry -> entry.has("bbox_size"), entry -> {
            Warnings warnings = new Warnings();
            Mesh mesh = MeshFiles.read(entry.file(), warnings, Progress.NONE);
            Bounds box = mesh.bounds();
            assertEquals(entry.number("triangles"), mesh.triangleCount());
            assertArrayEquals(
                    entry.size(), new double[] {box.sizeX(), box.sizeY(), box.sizeZ()}, 1e-6 * box.diagonal());
            assertEquals(
                    entry.text("quirk").equals("no endsolid") ? 1 : 0,
                    warnings.list().size());
            if (entry.text("watertight").equals("yes") && entry.number("misoriented_edges") == 0) {
                MeshAssertions.assertClosed(mesh);
                assertEquals(entry.number("volume"), mesh.volume(), 1e-5 * mesh.volume());
            }
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stlmodels_twoVertices.ascii.stl|, line 6: the facet has 2 vertices instead of 3",
                "trimesh_empty.stl|: the file holds no facets"
            })
    void brokenFilesAreRefusedWithPlaceAndCause(String name, String message) {
        Path file = Corpus.file("stl/" + name);
        assertEquals(
                file + message,
                assertThrows(InputException.class, () -> MeshFiles.read(file, new Warnings(), Progress.NONE))
                        .getMessage());
    }
}
