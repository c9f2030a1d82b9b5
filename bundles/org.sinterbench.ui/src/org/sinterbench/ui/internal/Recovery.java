package org.sinterbench.ui.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;

/** The copy of one document's unsaved work, in its native format. A normal close removes it. */
public final class Recovery {
    private final Path original;
    private final String editorId;
    private final String key;
    private final Path copy;
    private final AtomicInteger generation = new AtomicInteger();

    public Recovery(Path original, String editorId, String extension) {
        this.original = original;
        this.editorId = editorId;
        key = UUID.nameUUIDFromBytes((editorId + original).getBytes(StandardCharsets.UTF_8))
                .toString();
        Path folder = Platform.getStateLocation(Platform.getBundle(Settings.PLUGIN))
                .toPath()
                .resolve("recovery");
        copy = folder.resolve(key + "." + extension);
    }

    /** Opens each document that a crash left a copy of. */
    static void reopenAll() {
        try {
            for (String name : index().keys()) {
                String[] editorAndFile = index().get(name, "").split(" ", 2);
                if (editorAndFile.length == 2
                        && PlatformUI.getWorkbench().getEditorRegistry().findEditor(editorAndFile[0]) != null) {
                    FileOpener.open(Path.of(editorAndFile[1]), editorAndFile[0]);
                }
            }
        } catch (BackingStoreException e) {
            ILog.of(Recovery.class).warn("The list of recovery copies could not be read.", e);
        }
    }

    public Optional<Path> find() {
        return Optional.of(copy).filter(Files::isRegularFile);
    }

    /** Writes the copy in the background. A write that is overtaken by another, or by a discard, leaves nothing. */
    public void write(BiConsumer<Path, Progress> writer) {
        int mine = generation.incrementAndGet();
        Path draft = copy.resolveSibling(mine + "-" + copy.getFileName());
        Job.createSystem("Keeping a recovery copy", monitor -> {
                    try {
                        Files.createDirectories(copy.getParent());
                        writer.accept(draft, () -> generation.get() != mine);
                        keep(draft, mine);
                    } catch (CancellationException overtaken) {
                        // A newer copy, or none, is wanted.
                    } catch (IOException | InputException | JobException e) {
                        ILog.of(Recovery.class).warn("No recovery copy of " + original + " could be kept.", e);
                    } finally {
                        draft.toFile().delete();
                    }
                })
                .schedule();
    }

    private synchronized void keep(Path draft, int written) throws IOException {
        if (generation.get() == written) {
            Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
            index().put(key, editorId + " " + original);
            Settings.flush();
        }
    }

    public synchronized void discard() {
        generation.incrementAndGet();
        copy.toFile().delete();
        if (index().get(key, null) != null) {
            index().remove(key);
            Settings.flush();
        }
    }

    /** Renames a copy that cannot be read, so that it is neither tried again nor lost. */
    public Path setAside() {
        Path kept = copy.resolveSibling("unreadable-" + System.currentTimeMillis() + "-" + copy.getFileName());
        if (!copy.toFile().renameTo(kept.toFile())) {
            return copy;
        }
        discard();
        return kept;
    }

    private static Preferences index() {
        return Settings.node().node("recovery");
    }
}
