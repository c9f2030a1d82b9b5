package org.sinterbench.formats;

import java.nio.file.Path;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.ProjectFile;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;

/** Turns the files that users bring into parts. */
public final class PartFiles {
    private PartFiles() {}

    /** Whether the name is that of a CLI or OVF file. */
    public static boolean isScanFile(Path file) {
        return ScanFile.EXTENSIONS.contains(FileNames.extension(file));
    }

    /** Whether the name is that of a project. */
    public static boolean isProject(Path file) {
        return FileNames.extension(file).equals(ProjectFile.EXTENSION);
    }

    /** Reads a mesh, or the contours of a scan file, as a part at the X and Y that the file gives. */
    public static Part read(Path file, Warnings warnings, Progress progress) {
        if (isScanFile(file)) {
            try (ScanFile slices = ScanFile.open(file, warnings, progress)) {
                return slices.asPart(warnings, progress);
            }
        }
        return Part.of(FileNames.stem(file), readMesh(file, warnings, progress));
    }

    /** Reads a mesh as a model that knows whether its unit is in doubt. */
    public static Model readMesh(Path file, Warnings warnings, Progress progress) {
        Mesh mesh = MeshFiles.read(file, warnings, progress);
        return MeshFiles.statesUnit(file) ? Model.of(mesh) : Model.ofUnknownUnit(mesh);
    }
}
