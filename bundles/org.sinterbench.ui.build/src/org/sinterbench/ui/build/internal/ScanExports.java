package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.Workers;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporter;
import org.sinterbench.formats.Exporters;
import org.sinterbench.ui.build.JobSource;
import org.sinterbench.ui.document.Export;

/** The entries of File &gt; Export that write scan files. */
final class ScanExports {
    private static final String CLI = "cli";

    private ScanExports() {}

    /** One entry for each exporter, and a second for ASCII CLI. */
    static List<Export> of(JobSource.Snapshot source, Values options) {
        List<Export> exports = new ArrayList<>();
        for (Extension<Exporter> format : Exporters.POINT.all()) {
            if (format.id().equals(CLI)) {
                exports.add(entry(format.name() + ", binary", CLI, source, options.with(Exporters.CLI_ASCII, false)));
                exports.add(entry(format.name() + ", ASCII", CLI, source, options.with(Exporters.CLI_ASCII, true)));
            } else {
                exports.add(entry(format.name(), format.id(), source, options));
            }
        }
        return exports;
    }

    static Export slices(JobSource.Snapshot outlines) {
        return entry("Slices, to hatch later", CLI, outlines, Values.DEFAULTS.with(Exporters.CLI_EXPOSURE, false));
    }

    /** The options of all exporters that load. One that does not is named when it is used. */
    static ParameterGroup options() {
        List<Parameter<?>> options = new ArrayList<>();
        for (Extension<Exporter> format : Exporters.POINT.all()) {
            try {
                options.addAll(format.call(Exporter::parameters));
            } catch (PluginException namedOnExport) {
                continue;
            }
        }
        options.remove(Exporters.CLI_ASCII);
        return new ParameterGroup("Export", options);
    }

    private static Export entry(String label, String extension, JobSource.Snapshot source, Values options) {
        return new Export(
                label,
                extension,
                (file, progress, warnings) -> Exporters.export(
                        source.job(warnings, progress), file, options, Workers.allCores(), warnings, progress));
    }
}
