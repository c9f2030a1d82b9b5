package org.sinterbench.core.file;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.sinterbench.core.InputException;

/** Writes a file so that it appears whole or not at all. After a failure an older file of that name is untouched. */
public final class AtomicFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(AtomicFile::discard)));
        } catch (IllegalStateException alreadyShuttingDown) {
            // A write from another shutdown hook runs to its end, so it leaves nothing to clear.
        }
    }

    /** Produces a file's content on a buffered stream or writer, which it need not close. */
    @FunctionalInterface
    public interface Content<S> {
        void writeTo(S out) throws IOException;
    }

    private AtomicFile() {}

    /** Throws {@link InputException} if writing {@code output} would destroy the file that it is made from. */
    public static void requireOtherThan(Path source, Path output) {
        try {
            if (Files.exists(output) && Files.exists(source) && Files.isSameFile(source, output)) {
                throw InputException.in(
                        output, "this is the source file, which is never changed. Choose another name.");
            }
        } catch (IOException e) {
            throw InputException.unwritable(output, e);
        }
    }

    /** Writes UTF-8 text. See {@link #write}. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    /**
     * Writes bytes.
     *
     * @throws InputException if the file cannot be written, also for an {@link UncheckedIOException} from the content
     */
    public static void write(Path file, Content<OutputStream> content) {
        writeChannel(file, channel -> {
            try (OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES)) {
                content.writeTo(out);
            }
        });
    }

    /** Writes through a channel, for formats that go back to fill in a position. See {@link #write}. */
    public static void writeChannel(Path file, Content<FileChannel> content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                throw new IOException("it is not a regular file");
            }
            // Renaming needs only the folder's permission, and would replace a file that its owner has protected.
            if (Files.exists(target) && isProtected(target)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(target, content);
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        } catch (UncheckedIOException e) {
            throw InputException.unwritable(file, e.getCause());
        }
    }

    /** Root may write to anything, but has protected the file for the same reason as anyone. */
    private static boolean isProtected(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || posix != null
                        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                                .contains("w");
    }

    private static void replace(Path target, Content<FileChannel> content) throws IOException {
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".sinterbench-" + unique + ".part");
        UNFINISHED.add(draft);
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.READ)) {
                content.writeTo(channel);
            }
            // Opened again because the content may have closed the first channel.
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(false);
            }
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
            UNFINISHED.remove(draft);
        }
    }

    private static void discard(Path draft) {
        draft.toFile().delete();
    }
}
