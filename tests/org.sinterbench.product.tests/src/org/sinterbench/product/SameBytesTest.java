package org.sinterbench.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameBytesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--strategy=island", "--ascii"})
    void threadsAndLocaleChangeNothing(String option) throws IOException {
        byte[] expected = build(option, 1, "");
        assertTrue(expected.length > 100_000, "bytes: " + expected.length);
        assertArrayEquals(expected, build(option, 2, ""));
        assertArrayEquals(
                expected, build(option, 2, "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9"));
    }

    private byte[] build(String option, int threads, String jvmOptions) throws IOException {
        Path out = folder.resolve("IMPELLER.CLI");
        Files.deleteIfExists(out);
        Product.command(
                        folder,
                        "build",
                        Product.sample("impeller.stl"),
                        "--layer=0.5",
                        option,
                        "--threads=" + threads,
                        "-o",
                        out.toString())
                .with("SINTERBENCH_OPTS", jvmOptions)
                .run();
        return Files.readAllBytes(out);
    }
}
