package org.sinterbench.ui.kinematics.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.post.CurvedLayers;
import org.sinterbench.kinematics.post.Program;
import org.sinterbench.zmap.GridFiles;

/** What is posted: a G-code file, or a height grid with the settings of the curved layers that cover it. */
record ToolPath(Path file, Optional<Values> curved) {
    static final List<String> EXTENSIONS = List.of("gcode", "nc", "ngc", "tap");

    Program post(Printer printer, Warnings warnings, Progress progress) {
        if (curved.isPresent()) {
            String passes = CurvedLayers.generate(
                    GridFiles.read(file, curved.get(), warnings, progress), curved.get(), printer, warnings, progress);
            return CurvedLayers.post(passes, file, printer, warnings, progress);
        }
        try (LineReader lines = LineReader.open(file)) {
            return Program.post(lines, printer, warnings, progress);
        }
    }
}
