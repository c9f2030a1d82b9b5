package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.io.MeshFiles;

/** Reads a height grid from points, a matrix, an ESRI or Surfer grid, a grey image or a mesh. */
public final class GridFiles {
    /** The usual extensions of grids. Meshes have those of {@link MeshFiles}. */
    public static final List<String> EXTENSIONS = List.of("xyz", "csv", "txt", "tsv", "asc", "grd", "png");

    /** The largest size of a height or a position, in mm. */
    static final double REACH = 1e12;

    /** What survey programs write for a missing height. */
    private static final List<Double> NO_DATA_MARKS = List.of(-999.0, -9999.0, -99_999.0, -32_767.0, -32_768.0);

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
        } else if (SurferGrid.recognises(file)) {
            warnOfUnusedPitch(file, pitch, warnings);
            grid = SurferGrid.read(file, progress);
        } else if (EsriGrid.recognises(file)) {
            warnOfUnusedPitch(file, pitch, warnings);
            grid = EsriGrid.read(file, progress);
        } else {
            grid = GridText.read(file, settings, warnings, progress);
        }
        warnOfNoDataMarks(file, grid, warnings);
        double scale = settings.get(SimplifySettings.Z_SCALE);
        if (scale == 1) {
            return grid;
        }
        double[] heights = grid.heights();
        Arrays.setAll(heights, i -> heights[i] * scale);
        return new HeightGrid(grid.x(), grid.y(), heights);
    }

    static void warnOfUnusedPitch(Path file, double pitch, Warnings warnings) {
        if (pitch != SimplifySettings.PITCH.defaultValue()) {
            warnings.add(file + ": the pitch does not apply, since the file gives its own positions.");
        }
    }

    private static void warnOfNoDataMarks(Path file, HeightGrid grid, Warnings warnings) {
        double lowest = grid.bounds().minZ();
        if (NO_DATA_MARKS.contains(lowest)) {
            int node = IntStream.range(0, grid.pointCount())
                    .filter(i -> grid.heights()[i] == lowest)
                    .findFirst()
                    .orElseThrow();
            warnings.add(file + ": " + Numbers.exact(lowest) + " at " + place(grid.x(), grid.y(), node)
                    + " is taken as a height. If it marks a missing point, fill that in or crop it off.");
        }
    }

    /** Writes a position with enough decimals to tell it from its neighbours. */
    static String place(double x, double y, double pitch) {
        int decimals = (int) Math.max(4, Math.min(15, 2 - Math.floor(Math.log10(pitch))));
        return "(" + Numbers.format(x, decimals) + ", " + Numbers.format(y, decimals) + ")";
    }

    static String place(HeightGrid.Axis x, HeightGrid.Axis y, int node) {
        return place(x.at(node % x.count()), y.at(node / x.count()), Math.min(x.pitch(), y.pitch()));
    }
}
