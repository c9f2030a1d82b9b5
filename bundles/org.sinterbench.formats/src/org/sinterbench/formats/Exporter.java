package org.sinterbench.formats;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.plan.LayerStream;

/**
 * A file format, contributed through the extension point {@code org.sinterbench.formats.exporters}. One instance may
 * write several files at once, so keep no state in fields.
 *
 * @since 1.0
 */
public interface Exporter {
    /**
     * Writes every layer of the stream. The caller makes the file appear whole or not at all.
     *
     * @param options values of {@link #parameters}
     * @param out an empty file that can be read, written and positioned
     */
    void write(LayerStream layers, Values options, FileChannel out) throws IOException;

    /** Declares the format's options, from which a form and {@code --set} keys are made. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
