package org.sinterbench.machine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Release;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.Position;

/**
 * The record of one build, open for one run. A step is forced to disk before it is sent, and again once the machine has
 * confirmed it. Opening only locks and reads: nothing is written until a {@link Machine} starts on it.
 */
public final class Journal implements AutoCloseable {
    /** How far a build has come. */
    public record Summary(String name, int layersDone, int layerCount, boolean resumable) {}

    /** Takes a record's bytes to the disk. */
    interface Disk {
        void append(FileChannel channel, ByteBuffer bytes) throws IOException;
    }

    private static final int PATH_DIGITS = 8;
    private static final int STEM_LENGTH = 60;

    private final Path file;
    private final JournalLock lock;
    private final CheckedJob job;
    private final JournalState state;
    private Disk disk = this::append;
    private FileChannel channel;
    private boolean broken;
    private boolean closed;

    private Journal(Path file, JournalLock lock, CheckedJob job, JournalState state) {
        this.file = file;
        this.lock = lock;
        this.job = job;
        this.state = state;
    }

    /**
     * Where a document's journal is kept unless the user names a file: in the user folder, one for each back end, as
     * {@code STEM-DIGEST-BACKEND.journal}.
     */
    public static Path defaultFile(Path document, String backendId) {
        String stem = PlainText.inert(FileNames.stem(document));
        String place = new Fingerprint()
                .add(document.toAbsolutePath().normalize().toString())
                .toHex();
        return Folders.user()
                .resolve("journals")
                .resolve(stem.substring(0, Math.min(STEM_LENGTH, stem.length())) + "-" + place.substring(0, PATH_DIGITS)
                        + defaultSuffix(backendId));
    }

    /** Whether a file is named as {@link #defaultFile} names those of a back end. */
    public static boolean isDefaultFile(Path file, String backendId) {
        return file.toString().endsWith(defaultSuffix(backendId));
    }

    private static String defaultSuffix(String backendId) {
        return "-" + PlainText.inert(backendId) + ".journal";
    }

    /** Reads a journal without locking it. It is absent if there is no such file. */
    public static Optional<Summary> summary(Path file) {
        return isAbsent(file)
                ? Optional.empty()
                : Optional.of(JournalState.read(file))
                        .map(state -> new Summary(
                                state.name(),
                                state.layersDone(),
                                state.layerCount(),
                                state.hasMoved() && state.phase() != null));
    }

    private static boolean isAbsent(Path file) {
        return !Files.exists(file) || Files.isRegularFile(file) && file.toFile().length() == 0;
    }

    /**
     * Opens a journal for a new build. An earlier journal there is kept under a numbered name.
     *
     * @param abandon whether an unfinished build may be given up
     * @throws InputException if the file is in use, is no journal, or holds an unfinished build
     */
    public static Journal start(Path file, CheckedJob job, boolean abandon) {
        return open(file, job, () -> {
            if (!abandon) {
                summary(file).filter(Summary::resumable).ifPresent(earlier -> {
                    throw InputException.in(
                            file,
                            "it holds an unfinished build of " + earlier.name() + ", with " + earlier.layersDone()
                                    + " of " + earlier.layerCount()
                                    + " layers done; resume it (--resume) or start afresh (--restart)");
                });
            } else if (!isAbsent(file)) {
                try (LineReader lines = LineReader.open(file)) {
                    if (!String.valueOf(lines.next()).contains(JournalReader.FORMAT.id())) {
                        throw InputException.in(file, "it is not a journal");
                    }
                }
            }
            return new JournalState();
        });
    }

    /** Opens the journal of an interrupted build, or throws {@link InputException}, also if the job has changed. */
    public static Journal resume(Path file, CheckedJob job) {
        if (isAbsent(file)) {
            throw InputException.in(file, "there is no journal, so there is nothing to resume");
        }
        return open(file, job, () -> {
            JournalState state = JournalState.read(file);
            if (!state.identity().equals(job.identity()) || state.layerCount() != job.layerCount()) {
                throw InputException.in(
                        file,
                        "the job has changed since this build of " + state.name()
                                + " began; its marks, power, speed, layers, sequences, field correction "
                                + "and back end must be the same to resume");
            }
            return state;
        });
    }

    private static Journal open(Path file, CheckedJob job, Supplier<JournalState> reader) {
        JournalLock lock = JournalLock.acquire(file);
        try {
            return new Journal(file, lock, job, reader.get());
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Writes a journal as a CSV table with a row for each record. */
    public static void exportLog(Path journal, Path csv) {
        List<String> columns = List.of("time", "event", "layer", "step", "marks", "position", "note");
        AtomicFile.requireOtherThan(journal, csv);
        AtomicFile.writeText(csv, out -> {
            out.write(String.join(",", columns) + "\n");
            JournalReader.read(
                    journal,
                    record -> write(
                            out,
                            columns.stream()
                                    .map(column -> record.has(column) ? PlainText.csv(record.text(column)) : "")
                                    .collect(Collectors.joining(",", "", "\n"))));
        });
    }

    private static void write(Writer out, String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path file() {
        return file;
    }

    /** The sequence that was sent but never confirmed. Only the operator can say what became of it. */
    public Optional<Phase> unconfirmed() {
        return state.isOpen() && state.phase().step() != Step.MARK ? Optional.of(state.phase()) : Optional.empty();
    }

    /** Says in a sentence or two where a resumed build stopped, and what is not known. "" for a new build. */
    public String situation() {
        if (!state.hasMoved()) {
            return "";
        }
        String done = state.layersDone() + " of " + state.layerCount() + " layers are done.";
        if (!state.isOpen()) {
            return done;
        }
        return done + " " + state.phase().label()
                + (unconfirmed().isPresent()
                        ? " was sent but never confirmed, so it may have run wholly, partly or not at all."
                        : " was interrupted. It goes on after the last confirmed mark, so about "
                                + Numbers.exact(JobRun.STRETCH_SECONDS) + " s of marks may be exposed twice.");
    }

    CheckedJob job() {
        return job;
    }

    JournalState state() {
        return state;
    }

    /** Replaces the way to the disk, to try out a full one. */
    void writeThrough(Disk other) {
        disk = other;
    }

    /** Makes the file ready for records: a new one with its header, or the old one without its torn line. */
    synchronized void begin() {
        if (closed || channel != null) {
            throw new InputException("A journal serves one run; open it again.");
        }
        Path real = lock.journal();
        try {
            if (state.records() == 0) {
                keepEarlier(real);
                Json header = JournalReader.FORMAT
                        .create()
                        .putAll(stamped(
                                "started",
                                job.name() + " on " + job.bench().backendId() + ", Sinterbench " + Release.VERSION))
                        .put("identity", job.identity())
                        .put("name", job.name())
                        .put("layers", job.layerCount());
                AtomicFile.writeText(real, out -> out.write(JournalReader.encode(header)));
                state.accept(header);
            } else {
                // Reading ends before the new file takes the old one's place, which Windows insists on.
                AtomicFile.writeText(
                        real, out -> JournalReader.read(real, record -> write(out, JournalReader.encode(record))));
            }
            channel = FileChannel.open(real, StandardOpenOption.APPEND);
            channel.force(true);
            forceFolder(real.getParent());
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        }
    }

    /** Simulated builds are kept one deep, real ones for good. */
    private void keepEarlier(Path real) throws IOException {
        if (isAbsent(real)) {
            return;
        }
        boolean scratch =
                job.bench().isSimulated() && real.startsWith(Folders.user().toAbsolutePath());
        Path kept = real.resolveSibling(real.getFileName() + ".1");
        for (int number = 2; Files.exists(kept) && !scratch; number++) {
            kept = real.resolveSibling(real.getFileName() + "." + number);
        }
        Files.move(real, kept, StandardCopyOption.REPLACE_EXISTING);
    }

    private static void forceFolder(Path folder) throws IOException {
        // Windows cannot open a folder, and has no need to.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(folder)) {
                entries.force(true);
            }
        }
    }

    /** Records what became of a phase, or throws {@link JobException}. */
    void record(String event, Phase phase, int marks, Position position, String note) {
        Json record = stamped(event, note)
                .put("layer", phase.layer() + 1)
                .put("step", phase.step().id());
        store((phase.step() == Step.MARK ? record.put("marks", marks) : record).put("position", position.toString()));
    }

    /** Records an event for the log, if the journal has begun and can still be written. */
    synchronized void note(String event, String text) {
        if (channel != null && !broken && !closed) {
            store(stamped(event, text));
        }
    }

    private Json stamped(String event, String note) {
        Json record = new Json()
                .put("n", state.records())
                .put("time", Instant.ofEpochMilli(System.currentTimeMillis()).toString())
                .put("event", event);
        return note.isEmpty() ? record : record.put("note", PlainText.oneLine(note));
    }

    private synchronized void store(Json record) {
        try {
            disk.append(channel, ByteBuffer.wrap(JournalReader.encode(record).getBytes(StandardCharsets.UTF_8)));
            state.accept(record);
        } catch (IOException e) {
            // A line may be torn now. It must stay the last.
            broken = true;
            throw new JobException(
                    "The journal " + file + " cannot be written (" + e.getMessage()
                            + "), so the job cannot go on safely.",
                    e);
        }
    }

    private void append(FileChannel to, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            to.write(bytes);
        }
        // A simulated bench does not outlive a power cut.
        if (!job.bench().isSimulated()) {
            to.force(false);
        }
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        }
    }
}
