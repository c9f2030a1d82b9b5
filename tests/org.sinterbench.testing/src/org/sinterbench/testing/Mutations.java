package org.sinterbench.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.sinterbench.core.InputException;

/** Damages a file in seeded ways, to show that a parser's only outcomes are a result or our own error. */
public final class Mutations {
    private static final List<String> TOKENS =
            List.of("-1", "0", "1e308", "1e39", "NaN", "2147483647", "99999999999", "\n", ",", " ", "\"", "-", "");

    private Mutations() {}

    /** Writes {@code rounds} damaged copies of {@code sound} to {@code file} and reads each. */
    public static void check(byte[] sound, Path file, int rounds, Consumer<Path> reader) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            byte[] damaged = sound;
            for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length > 0; edits--) {
                damaged = mutate(damaged, random);
            }
            Files.write(file, damaged);
            try {
                reader.accept(file);
            } catch (InputException e) {
                assertTrue(
                        e.getMessage().contains(file.getFileName().toString()),
                        "seed " + seed + " does not name the file: " + e.getMessage());
                refused++;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                fail("seed " + seed, e);
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    /** One random edit of bytes that are not empty. */
    public static byte[] mutate(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int span = Math.min(1 + random.nextInt(12), bytes.length - at);
        int from = random.nextInt(bytes.length);
        return switch (random.nextInt(6)) {
            case 0 -> Arrays.copyOf(bytes, at);
            case 1 -> splice(bytes, at, 1, new byte[] {(byte) random.nextInt()});
            case 2 -> splice(bytes, at, 1, new byte[] {(byte) ('0' + random.nextInt(10))});
            case 3 -> splice(bytes, at, Math.min(4, span), new byte[] {-1, -1, -1, 0x7F});
            case 4 -> splice(bytes, at, 0, Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + 8 * span)));
            default -> splice(
                    bytes, at, span, TOKENS.get(random.nextInt(TOKENS.size())).getBytes(StandardCharsets.US_ASCII));
        };
    }

    private static byte[] splice(byte[] bytes, int at, int removed, byte[] inserted) {
        return ByteBuffer.allocate(bytes.length - removed + inserted.length)
                .put(bytes, 0, at)
                .put(inserted)
                .put(bytes, at + removed, bytes.length - at - removed)
                .array();
    }
}
