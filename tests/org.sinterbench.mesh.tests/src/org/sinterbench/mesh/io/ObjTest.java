package org.sinterbench.mesh.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Mutations;

class ObjTest {
    /** An L-shaped prism of volume 3, whose end faces start at a corner from which a fan would overlap itself. */
    private static final String PRISM =
            """
            # an angle
            mtllib angle.mtl
            o Angle
            v 2 1 0
            v 1 1 0
            v 1 2 0
            v 0 2 0
            v 0 0 0
            v 2 0 0
            v 2 1 1 0.5 0.5 0.5
            v 1 1 1
            v 1 2 1
            v 0 2 1
            v 0 0 1
            v 2.0 0 1e0
            vn 0 0 1
            f -6//1 -5//1 -4//1 -3//1 -2//1 -1//1
            f 1 6 5 \\
              4 3 2
            f 1/1 2/1 8/1 7/1
            f 2 3 9 8 # a side
            f 3 4 10 9
            f 4 5 11 10
            f 5 6 12 11
            f 6 1 7 12
            """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Mesh read(String text, Charset charset) throws IOException {
        return MeshFiles.read(Files.writeString(folder.resolve("part.obj"), text, charset), warnings, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32"})
    void concaveFacesAreCoveredOnceHoweverTheFileIsSaved(String charset) throws IOException {
        Mesh mesh =
                read(PRISM.toUpperCase(Locale.ROOT).replace('.', ',').replace("\n", "\r\n"), Charset.forName(charset));
        MeshAssertions.assertClosed(mesh);
        assertEquals(3, mesh.volume(), 1e-9);
        assertTrue(
                IntStream.range(0, mesh.triangleCount()).allMatch(facet -> mesh.coneVolume(facet, 0.5, 0.5, 0.5) > 0));
        assertEquals(List.of(), warnings.list());
    }

    @Test
    void linesAreSkippedWithAWarning() throws IOException {
        read(PRISM + "l 1 2\n", StandardCharsets.UTF_8);
        assertEquals(1, warnings.list().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f 1 2 13",
                "f 0 1 2",
                "f 1 2 -13",
                "f 1 2",
                "f 1 2 2.5",
                "v 1 2",
                "v 1 2 nan",
                "facet",
                "f 1 2 3 \\"
            })
    void faultsNameTheirLine(String line) {
        String message = assertThrows(InputException.class, () -> read(PRISM + line, StandardCharsets.UTF_8))
                .getMessage();
        assertTrue(message.contains("part.obj, line 26: "), message);
    }

    @Test
    void damagedFilesGiveOnlyOurErrors() throws IOException {
        Mutations.check(
                PRISM.getBytes(StandardCharsets.UTF_8),
                folder.resolve("damaged.obj"),
                1000,
                file -> MeshFiles.read(file, warnings, Progress.NONE));
    }
}
