package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.io.MeshFiles;

/** Reads a height grid from points, a matrix, a grey image or a mesh. */
public final class GridFiles {
    /** The usual extensions of grids. Meshes have those of {@link MeshFiles}. */
    public static final List<String> EXTENSIONS = List.of("xyz", "csv", "txt", "tsv", "asc", "png");

    /** The largest size of a height or a position, in mm. */
    static final double REACH = 1e12;

    private GridFiles() {}

    /**
     * Reads a file by the settings in {@link SimplifySettings#READING}.
     *
     * @throws InputException naming the first missing, duplicate or off-grid point, or any other fault
     */
    public static HeightGrid read(Path file, Values settings, Warnings warnings, Progress progress) {
        double pitch = settings.get(SimplifySettings.PITCH);
        HeightGrid grid;
        if (MeshFiles.EXTENSIONS.contains(FileNames.extension(file))) {
            grid = MeshSampler.sample(MeshFiles.read(file, warnings, progress), pitch, file, warnings, progress);
        } else if (GreyImage.recognises(file)) {
            grid = GreyImage.read(file, pitch);
        } else {
            grid = GridText.read(file, settings, warnings, progress);
        }
        double scale = settings.get(SimplifySettings.Z_SCALE);
        if (scale == 1) {
            return grid;
        }
        double[] heights = grid.heights();
        Arrays.setAll(heights, i -> heights[i] * scale);
        return new HeightGrid(grid.x(), grid.y(), heights);
    }
}
