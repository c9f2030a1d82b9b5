package org.sinterbench.machine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.sinterbench.core.InputException;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.text.LineReader;

/**
 * Reads a journal. Each line is a CRC-32 in hexadecimal, a space and a JSON object, whose {@code n} counts the lines.
 * Only an unfinished last line may be damaged: it was never forced to disk, so nothing was done on the strength of it.
 */
final class JournalReader {
    static final StoredFormat FORMAT = new StoredFormat("sinterbench-journal", 1);

    private static final int CHECKSUM_DIGITS = 8;
    private static final int MAX_RECORDS = 20_000_000;

    private JournalReader() {}

    /**
     * Writes ASCII only, since reading text turns some other characters into spaces, which would spoil the checksum.
     */
    static String encode(Json record) {
        StringBuilder ascii = new StringBuilder();
        for (char next : record.toString().toCharArray()) {
            if (next <= '~') {
                ascii.append(next);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(next));
            }
        }
        String text = ascii.toString();
        return checksum(text) + " " + text + "\n";
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    /** Hands over each sound record, the header first, or throws {@link InputException}. */
    static void read(Path file, Consumer<Json> sink) {
        boolean endsInMidLine = endsInMidLine(file);
        int count = 0;
        try (LineReader lines = LineReader.open(file)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.isBlank()) {
                    continue;
                }
                if (!isSound(line.strip())) {
                    InputException damage = lines.error(
                            count == 0
                                    ? "it is not a journal"
                                    : "the journal is damaged, so the state of the build is not known");
                    if (count == 0 || !endsInMidLine || lines.next() != null) {
                        throw damage;
                    }
                    return;
                }
                Json record = Json.parse(file, line.strip().substring(CHECKSUM_DIGITS + 1));
                if (count == 0) {
                    FORMAT.check(record);
                }
                if (record.whole("n") != count++ || count > MAX_RECORDS) {
                    throw lines.error(
                            count > MAX_RECORDS
                                    ? "the journal is too long"
                                    : "lines of the journal are missing or out of order");
                }
                sink.accept(record);
            }
        }
        if (count == 0) {
            throw InputException.in(file, "the journal is empty");
        }
    }

    private static boolean isSound(String line) {
        return line.length() > CHECKSUM_DIGITS && line.startsWith(checksum(line.substring(CHECKSUM_DIGITS + 1)) + " ");
    }

    private static boolean endsInMidLine(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return channel.size() > 0
                    && channel.read(last, channel.size() - 1) == 1
                    && last.get(0) != '\n'
                    && last.get(0) != '\r';
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }
}
