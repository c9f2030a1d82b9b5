package org.sinterbench.cli.zmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.cli.testing.Outcome;
import org.sinterbench.core.json.Json;
import org.sinterbench.testing.Checkout;

class SimplifyCommandTest {
    private static final Path MOULD = Checkout.root().resolve("releng/samples/mould.xyz");

    @TempDir
    Path folder;

    @Test
    void figuresDescribeTheWrittenFile() throws IOException {
        Json adaptive = Outcome.json("simplify", MOULD, "-o", folder.resolve("a.raw"), "--tolerance", "0,05");
        assertEquals(101 * 121, adaptive.whole("inputPoints"));
        assertEquals(Files.readAllLines(folder.resolve("a.raw")).size(), adaptive.whole("triangles"));
        assertEquals(1, adaptive.number("withinTolerance"));
        Json svd = Outcome.json(
                "simplify",
                MOULD,
                "-o",
                folder.resolve("a.xyz"),
                "--tolerance",
                "0.05",
                "--method",
                "svd",
                "--step",
                "3");
        assertEquals(34 * 41, Files.readAllLines(folder.resolve("a.xyz")).size());
        assertTrue(svd.number("withinTolerance") < 1 && svd.texts("warnings").size() == 1 && svd.whole("rank") > 1);
    }

    @Test
    void badUsageIsRefused() throws IOException {
        Path copy = Files.copy(MOULD, folder.resolve("a.xyz"));
        Outcome.of("simplify", copy, "-o", copy, "--tolerance", "0.05").assertRefused("source file");
        Outcome.of("simplify", copy, "-o", folder.resolve("a.stl"), "--tolerance", "0")
                .assertRefused("Tolerance must be");
        Outcome.of("simplify", copy, "-o", folder.resolve("a.raw"), "--tolerance", "1", "--solid")
                .assertRefused(".stl only");
        Outcome.of(
                        "simplify",
                        copy,
                        "-o",
                        folder.resolve("a.stl"),
                        "--tolerance",
                        "1",
                        "--method",
                        "svd",
                        "--step",
                        "1e-9")
                .assertRefused("limit");
    }
}
