package org.sinterbench.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files last opened or saved, newest first. */
public final class RecentFiles {
    private static final String KEY = "recent.";
    private static final int MAX_FILES = 10;

    private RecentFiles() {}

    public static void add(Path file) {
        if (Catalog.isSample(file)) {
            return;
        }
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath()), list().stream())
                .distinct()
                .limit(MAX_FILES)
                .toList();
        for (int i = 0; i < files.size(); i++) {
            Settings.node().put(KEY + i, files.get(i).toString());
        }
        Settings.flush();
    }

    static List<Path> list() {
        return IntStream.range(0, MAX_FILES)
                .mapToObj(i -> Settings.node().get(KEY + i, null))
                .filter(Objects::nonNull)
                .map(Path::of)
                .toList();
    }
}
