package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.post.CurvedLayers;
import org.sinterbench.zmap.GridFiles;
import org.sinterbench.zmap.SimplifySettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "curved",
        description = "Cover a height grid with curved layers, and post them.",
        footerHeading = CliCommand.EXAMPLES,
        footer = "  sinterbench kinematics curved dome.xyz -o dome.gcode --layers 2 --path passes.gcode")
final class CurvedCommand extends ProgramCommand {
    @Parameters(paramLabel = "GRID", description = "The surface, in any form that simplify reads.")
    Path input;

    @Option(names = "--spacing", paramLabel = "S", description = "The distance between passes (0.8 mm).")
    String spacing;

    @Option(names = "--thickness", paramLabel = "T", description = "Each layer's thickness (0.3 mm).")
    String thickness;

    @Option(names = "--layers", paramLabel = "N", description = "How many layers (1).")
    String layers;

    @Option(names = "--speed", paramLabel = "V", description = "The nozzle's speed (30 mm/s).")
    String speed;

    @Option(
            names = "--filament",
            paramLabel = "D",
            description = "The filament's diameter (1.75 mm); 0 for no extrusion.")
    String filament;

    @Option(names = "--keep-position", description = "Keep the grid's coordinates instead of centring it on the table.")
    boolean keepPosition;

    @Option(names = "--pitch", paramLabel = "P", description = "As for simplify (1 mm).")
    String pitch;

    @Option(names = "--z-scale", paramLabel = "K", description = "As for simplify (1).")
    String zScale;

    @Option(names = "--layout", paramLabel = "L", description = "As for simplify.")
    String layout;

    @Option(names = "--path", paramLabel = "FILE", description = "Also write the passes as X Y Z A C G-code.")
    Path path;

    @Override
    void run(Printer printer, Report report, Progress progress) {
        checkOutputs(input, path);
        Values settings = Values.DEFAULTS
                .withTyped(CurvedLayers.SPACING, spacing)
                .withTyped(CurvedLayers.THICKNESS, thickness)
                .withTyped(CurvedLayers.LAYERS, layers)
                .withTyped(CurvedLayers.SPEED, speed)
                .withTyped(CurvedLayers.FILAMENT, filament)
                .with(CurvedLayers.KEEP_POSITION, keepPosition)
                .withTyped(SimplifySettings.PITCH, pitch)
                .withTyped(SimplifySettings.Z_SCALE, zScale)
                .withTyped(SimplifySettings.LAYOUT, layout);
        String passes = CurvedLayers.generate(
                GridFiles.read(input, settings, report.warnings(), progress),
                settings,
                printer,
                report.warnings(),
                progress);
        write(CurvedLayers.post(passes, input, printer, report.warnings(), progress), report);
        if (path != null) {

            AtomicFile.writeText(path, out -> out.write(passes));
        }
    }
}
