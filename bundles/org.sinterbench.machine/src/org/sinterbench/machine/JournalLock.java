package org.sinterbench.machine;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.sinterbench.core.InputException;

/**
 * Keeps a second run off a journal. The system releases it when the process dies. It locks a file beside the journal,
 * since closing any handle of a file drops a process's POSIX locks on it.
 */
final class JournalLock implements AutoCloseable {
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path journal;
    private final FileChannel channel;

    private JournalLock(Path journal, FileChannel channel) {
        this.journal = journal;
        this.channel = channel;
    }

    static JournalLock acquire(Path file) {
        try {
            Path absolute = file.toAbsolutePath();
            if (Files.exists(absolute) && !Files.isRegularFile(absolute)) {
                throw InputException.in(file, "a journal must be a plain file");
            }
            Path real = Files.exists(absolute)
                    ? absolute.toRealPath()
                    : Files.createDirectories(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
            JournalLock lock = HELD.add(real) ? tryLock(real) : null;
            if (lock == null) {
                throw InputException.in(file, "another run is using this journal");
            }
            return lock;
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        }
    }

    private static JournalLock tryLock(Path journal) throws IOException {
        FileChannel channel = null;
        JournalLock lock = null;
        try {
            channel = FileChannel.open(
                    journal.resolveSibling(journal.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            lock = channel.tryLock() == null ? null : new JournalLock(journal, channel);
            return lock;
        } finally {
            if (lock == null) {
                new JournalLock(journal, channel).close();
            }
        }
    }

    /** The journal's real path. */
    Path journal() {
        return journal;
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw InputException.unwritable(journal, e);
        } finally {
            HELD.remove(journal);
        }
    }
}
