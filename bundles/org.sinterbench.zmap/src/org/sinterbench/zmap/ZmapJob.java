package org.sinterbench.zmap;

import java.nio.file.Path;
import org.sinterbench.core.json.FileLink;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;

/** A grid's file and the settings for it: what the workbench saves. The grid itself stays in its file. */
public record ZmapJob(Path source, Values settings) {
    public static final String EXTENSION = "zmap";

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-zmap", 1);
    private static final FileLink SOURCE = new FileLink("source", "absoluteSource");

    public static ZmapJob read(Path file) {
        Json stored = FORMAT.read(file);
        return new ZmapJob(
                SOURCE.find(stored, file), stored.values("settings", ParameterGroup.flatten(SimplifySettings.GROUPS)));
    }

    public void write(Path file) {
        FORMAT.write(
                file,
                SOURCE.put(FORMAT.create(), file, source)
                        .put("settings", settings.explicit(ParameterGroup.flatten(SimplifySettings.GROUPS))));
    }
}
