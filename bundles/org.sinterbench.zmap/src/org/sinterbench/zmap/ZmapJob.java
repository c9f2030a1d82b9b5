package org.sinterbench.zmap;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;

/** A grid's file and the settings for it: what the workbench saves. The grid itself stays in its file. */
public record ZmapJob(Path source, Values settings) {
    public static final String EXTENSION = "zmap";

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-zmap", 1);

    /** Looks for the source relative to the job's file first, so that the two can move together. */
    public static ZmapJob read(Path file) {
        Json stored = FORMAT.read(file);
        try {
            Path beside =
                    file.toAbsolutePath().resolveSibling(stored.text("source")).normalize();
            return new ZmapJob(
                    Files.exists(beside) ? beside : Path.of(stored.text("absoluteSource")),
                    stored.values("settings", ParameterGroup.flatten(SimplifySettings.GROUPS)));
        } catch (InvalidPathException e) {
            throw stored.error("source", "this is not a file name");
        }
    }

    public void write(Path file) {
        Path absolute = source.toAbsolutePath().normalize();
        Path folder = file.toAbsolutePath().normalize().getParent();
        Path relative = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
        FORMAT.write(
                file,
                FORMAT.create()
                        .put("source", relative.toString().replace(File.separatorChar, '/'))
                        .put("absoluteSource", absolute.toString())
                        .put("settings", settings.explicit(ParameterGroup.flatten(SimplifySettings.GROUPS))));
    }
}
