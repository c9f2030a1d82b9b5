package org.sinterbench.formats.internal.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.internal.CheckedLayers;

/** Reads the Common Layer Interface, binary and ASCII, with the power and speed lines of CLI+. */
public final class CliReader {
    private static final int MAX_HEADER_BYTES = 8 << 20;
    private static final int MOST_IGNORED_NAMED = 10;
    private static final String HEADER_END = "$$HEADEREND";

    private CliReader() {}

    public static void read(Path file, CheckedLayers layers, Warnings warnings) throws IOException {
        Header header = readBinary(file, layers).orElseGet(() -> readText(file, layers, warnings));
        if (header.layers() > 0 && header.layers() != layers.count()) {
            warnings.add(file + ": the header promises " + Numbers.counted(header.layers(), "layer")
                    + ", but the file holds " + Numbers.grouped(layers.count()) + ".");
        }
    }

    /** Reads the file if it is binary. */
    private static Optional<Header> readBinary(Path file, CheckedLayers layers) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            int matched = 0;
            while (matched < HEADER_END.length()) {
                int next = in.read();
                if (next < 0 || text.size() > MAX_HEADER_BYTES) {
                    return Optional.empty();
                }
                text.write(next);
                if (Character.toUpperCase(next) == HEADER_END.charAt(matched)) {
                    matched++;
                } else {
                    // A dollar starts the match anew, and a third in a row leaves two matched.
                    matched = next != '$' ? 0 : matched == 2 ? 2 : 1;
                }
            }
            Header header =
                    new Header(new Commands(LineReader.of(file, new ByteArrayInputStream(text.toByteArray()))), file);
            if (!header.isBinary()) {
                return Optional.empty();
            }
            new BinaryRecords(file, in, text.size(), header).readInto(new Geometry(header, layers));
            return Optional.of(header);
        }
    }

    private static Header readText(Path file, CheckedLayers layers, Warnings warnings) {
        try (LineReader lines = LineReader.open(file)) {
            Commands commands = new Commands(lines);
            Header header = new Header(commands, file);
            if (header.isBinary()) {
                throw commands.error("the header says $$BINARY, but the file has been saved as text");
            }
            Geometry geometry = new Geometry(header, layers);
            SortedSet<String> ignored = new TreeSet<>();
            while (commands.next()) {
                if (!take(commands, geometry) && ignored.size() < MOST_IGNORED_NAMED) {
                    ignored.add(PlainText.excerpt("$$" + commands.keyword()));
                }
            }
            if (!commands.keyword().equals("GEOMETRYEND")) {
                if (layers.count() < header.layers()) {
                    throw lines.error("the file ends after " + layers.count() + " of "
                            + Numbers.counted(header.layers(), "layer"));
                }
                warnings.add(file + ": $$GEOMETRYEND is missing, so the file may be cut short.");
            }
            if (!ignored.isEmpty()) {
                warnings.add(file + ": these commands were ignored: " + String.join(", ", ignored) + ".");
            }
            return header;
        }
    }

    /** Returns false for a command that we do not know. */
    private static boolean take(Commands commands, Geometry geometry) {
        switch (commands.keyword()) {
            case "LAYER" -> geometry.layer(commands.number(), commands);
            case "POWER" -> geometry.power(commands.number());
            case "SPEED" -> geometry.speed(commands.number());
            case "POLYLINE" -> {
                double[] numbers = commands.numbers();
                float[] points = points(numbers, 3, 2, commands);
                geometry.polyline((int) numbers[0], (int) numbers[1], points, commands);
            }
            case "HATCHES" -> {
                double[] numbers = commands.numbers();
                float[] points = points(numbers, 2, 4, commands);
                geometry.hatches((int) numbers[0], points, commands);
            }
            default -> {
                return commands.keyword().equals("GEOMETRYSTART")
                        || commands.keyword().equals("GEOMETRYEND");
            }
        }
        return true;
    }

    /** Takes the coordinates after {@code leading} numbers, the last of which counts groups of {@code groupSize}. */
    private static float[] points(double[] numbers, int leading, int groupSize, Commands commands) {
        if (numbers.length < leading) {
            throw commands.error("$$" + commands.keyword() + " has too few numbers");
        }
        if (numbers.length - leading != numbers[leading - 1] * groupSize
                || (numbers.length - leading) % groupSize != 0) {
            throw commands.error("$$" + commands.keyword() + " has a count of " + Numbers.exact(numbers[leading - 1])
                    + ", which needs " + groupSize + " coordinates each, but " + (numbers.length - leading)
                    + " follow");
        }
        float[] points = new float[numbers.length - leading];
        for (int i = 0; i < points.length; i++) {
            points[i] = (float) numbers[leading + i];
        }
        return points;
    }
}
