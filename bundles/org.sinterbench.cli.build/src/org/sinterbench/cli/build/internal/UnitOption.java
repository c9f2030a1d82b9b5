package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.LengthUnit;
import org.sinterbench.mesh.io.MeshFiles;
import picocli.CommandLine.Option;

/** The picocli mixin that says what unit meshes are drawn in. */
public final class UnitOption {
    @Option(
            names = "--units",
            paramLabel = "U",
            description = "The unit of an STL or OBJ file: um, mm (the default), cm, in, ft or m.")
    String units;

    /** Reads a mesh in mm. With no unit given, it warns if the size suggests another. */
    Mesh read(Path file, Warnings warnings, Progress progress) {
        warnIfIgnored(file, warnings);
        Optional<LengthUnit> unit = unitOf(file);
        Model model = PartFiles.readMesh(file, warnings, progress);
        if (units == null) {
            warnOfSize(file, model, warnings);
        }
        return unit.map(given -> given.toMillimeters(model.mesh())).orElse(model.mesh());
    }

    /** Reads a mesh or saved slices as a part in mm. One that the user scales gets no warning of its size. */
    public Part readPart(Path file, boolean isScaled, Warnings warnings, Progress progress) {
        Optional<LengthUnit> unit = unitOf(file);
        Part part = PartFiles.read(file, warnings, progress);
        if (units == null && !isScaled) {
            warnOfSize(file, part.model(), warnings);
        }
        return unit.map(given -> Part.of(part.name(), part.model().convertedFrom(given)))
                .orElse(part);
    }

    /** Warns if a unit was given for a file that has its own. */
    public void warnIfIgnored(Path file, Warnings warnings) {
        if (units != null && unitOf(file).isEmpty()) {
            warnings.add(file + " states its own unit, so --units does not apply to it.");
        }
    }

    /** The unit that was given, unless the file has its own. */
    private Optional<LengthUnit> unitOf(Path file) {
        return Optional.ofNullable(units)
                .map(LengthUnit::parse)
                .filter(unit ->
                        !PartFiles.isProject(file) && !PartFiles.isScanFile(file) && !MeshFiles.statesUnit(file));
    }

    private static void warnOfSize(Path file, Model model, Warnings warnings) {
        model.suspectedUnit()
                .ifPresent(unit ->
                        warnings.add(file + " " + unit.explain(model.mesh().bounds()) + ". --units " + unit.symbol()
                                + " converts it, and --units mm keeps it as it is."));
    }
}
