package org.sinterbench.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.sinterbench.core.text.LineReader;

/**
 * Real files from other tools, read in place beside the checkout. Tests that use them are skipped where they are
 * absent.
 */
public final class Corpus {
    private Corpus() {}

    /** A row of the manifest. A blank cell means not applicable or not trustworthy. */
    public record Entry(Path file, Map<String, String> cells) {
        public String name() {
            return file.getFileName().toString();
        }

        public boolean has(String column) {
            return !text(column).isEmpty();
        }

        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        /** The bounding box's sides. */
        public double[] size() {
            return Arrays.stream(text("bbox_size").split(" x "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
    }

    /** Returns a file such as {@code stl/trimesh_teapot.stl}. */
    public static Path file(String name) {
        Path folder = Checkout.root().resolveSibling("shared").resolve("corpus");
        Assumptions.assumeTrue(Files.isDirectory(folder), "no corpus at " + folder);
        return folder.resolve(name);
    }

    /** Makes a test of each entry in a folder such as {@code stl} that passes the filter, for a {@code TestFactory}. */
    public static Stream<DynamicTest> each(String folder, Predicate<Entry> filter, Consumer<Entry> test) {
        List<Entry> entries = entries(folder).stream().filter(filter).toList();
        assertFalse(entries.isEmpty(), "no entry in " + folder + " passes the filter");
        return entries.stream().map(entry -> DynamicTest.dynamicTest(entry.name(), () -> test.accept(entry)));
    }

    private static List<Entry> entries(String folder) {
        List<Entry> entries = new ArrayList<>();
        try (LineReader lines = LineReader.open(file("MANIFEST.tsv"))) {
            String[] columns = lines.next().split("\t");
            for (String line = lines.next(); line != null; line = lines.next()) {
                String[] cells = line.split("\t");
                if (cells[0].startsWith(folder + "/")) {
                    entries.add(new Entry(
                            file(cells[0]),
                            IntStream.range(0, cells.length)
                                    .boxed()
                                    .collect(Collectors.toMap(i -> columns[i], i -> cells[i]))));
                }
            }
        }
        return entries;
    }
}
