package org.sinterbench.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.ExtensionPoint;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.plan.LayerStream;
import org.sinterbench.job.plan.ScanJob;

/** The installed file formats. */
public final class Exporters {
    /** The built-in exporters and those of plug-ins. Each one's id is its file name extension. */
    public static final ExtensionPoint<Exporter> POINT =
            new ExtensionPoint<>("org.sinterbench.formats.exporters", "output format", Exporter.class);

    /** The option that makes a CLI file text. */
    public static final Parameter.Flag CLI_ASCII =
            new Parameter.Flag("cli-ascii", "ASCII", false, "Writes text instead of binary records.");

    /** The option that a CLI file of bare slices turns off. */
    public static final Parameter.Flag CLI_EXPOSURE = new Parameter.Flag(
            "cli-exposure",
            "Power and speed",
            true,
            "Records power and speed. Turn it off for a reader that knows only plain CLI 2.0.");

    private Exporters() {}

    /** Picks the exporter by a file's extension, or throws {@link InputException} listing those there are. */
    public static Extension<Exporter> of(Path file) {
        return POINT.find(FileNames.extension(file))
                .orElseThrow(() -> InputException.in(
                        file,
                        ("the name must end in ." + String.join(", .", POINT.ids()) + ", which picks the format. "
                                        + String.join(" ", POINT.problems()))
                                .strip()));
    }

    /**
     * Writes a job atomically, and adds its findings to the warnings.
     *
     * @return the stream that was written, with its figures
     * @throws InputException if the file cannot be written, or the job has no marks at all
     */
    public static LayerStream export(
            ScanJob job, Path file, Values options, Workers workers, Warnings warnings, Progress progress) {
        Extension<Exporter> format = of(file);
        options.validate(format.call(Exporter::parameters));
        LayerStream layers = new LayerStream(job, workers, progress);
        AtomicFile.writeChannel(file, out -> {
            format.call(exporter -> {
                try {
                    exporter.write(layers, options, out);
                    return layers;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            if (layers.layerTotals().size() != job.layerCount()) {
                throw format.fault(
                        "took " + layers.layerTotals().size() + " of " + job.layerCount() + " layers.", null);
            }
            layers.warn(warnings);
            if (layers.totals().markLength() == 0) {
                throw new InputException(
                        String.join(", ", job.partNames().stream().limit(3).toList())
                                + ": no layer has anything to mark. Check the units, the layer thickness "
                                + "and the beam offset.");
            }
        });
        return layers;
    }
}
