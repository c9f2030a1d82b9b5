package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;

/** Writes a simplified surface, atomically. */
public final class SurfaceFiles {
    /** The formats: nine numbers a triangle, three a point, and binary STL. */
    public static final List<String> EXTENSIONS = List.of("stl", "raw", "xyz");

    /** Text has this many more decimals than the tolerance and the pitch need. */
    private static final int SPARE_DECIMALS = 7;

    /** Rounding by this share of the pitch could fold a thin triangle over. */
    private static final double WORST_SHIFT = 0.01;

    private SurfaceFiles() {}

    /** Throws {@link InputException} unless the name picks a format. */
    public static void requireFormat(Path file) {
        if (!EXTENSIONS.contains(FileNames.extension(file))) {
            throw InputException.in(file, "the name must end in .stl, .raw or .xyz, which picks the format");
        }
    }

    /** Writes the open surface in the format that the name picks. */
    public static void write(Simplification result, Path file, Warnings warnings, Progress progress) {
        requireFormat(file);
        Surface surface = result.surface();
        switch (FileNames.extension(file)) {
            case "raw" -> writeText(result, file, surface.triangleCount(), 3, surface::corner, progress);
            case "xyz" -> {
                writeText(result, file, surface.pointCount(), 1, (point, corner) -> point, progress);
                if (result.svd().isEmpty()) {
                    warnings.add("XYZ holds only the points. The tolerance holds for the triangles that RAW "
                            + "and STL keep, and need not for others.");
                }
            }
            default -> StlFiles.writeBinary(mesh(result, file, warnings), file);
        }
    }

    /** Writes a closed STL solid, with walls down to a flat floor {@code base} mm under the lowest point. */
    public static void writeSolid(Simplification result, double base, Path file, Warnings warnings) {
        if (!FileNames.extension(file).equals("stl")) {
            throw InputException.in(file, "a solid is written as .stl only");
        }
        Mesh top = mesh(result, file, warnings);
        int[] border = border(result.surface());
        int floor = top.vertexCount();
        float[] coordinates = Arrays.copyOf(top.coordinates(), 3 * (floor + border.length + 1));
        int[] corners = Arrays.copyOf(top.corners(), 3 * (top.triangleCount() + 3 * border.length));
        float bottom = Math.min((float) (top.bounds().minZ() - base), Math.nextDown((float)
                top.bounds().minZ()));
        int centre = floor + border.length;
        System.arraycopy(
                new float[] {
                    (float) top.bounds().centerX(), (float) top.bounds().centerY(), bottom
                },
                0,
                coordinates,
                3 * centre,
                3);
        for (int i = 0; i < border.length; i++) {
            int next = (i + 1) % border.length;
            System.arraycopy(coordinates, 3 * border[i], coordinates, 3 * (floor + i), 2);
            coordinates[3 * (floor + i) + 2] = bottom;
            int[] triangles = {
                border[i],
                floor + i,
                floor + next,
                border[i],
                floor + next,
                border[next],
                centre,
                floor + next,
                floor + i
            };
            System.arraycopy(triangles, 0, corners, top.corners().length + 9 * i, 9);
        }
        StlFiles.writeBinary(new Mesh(coordinates, corners), file);
    }

    private static Mesh mesh(Simplification result, Path file, Warnings warnings) {
        HeightGrid grid = result.surface().grid();
        if (Math.max(SinglePrecision.shift(grid.x()), SinglePrecision.shift(grid.y())) > WORST_SHIFT) {
            throw InputException.in(
                    file,
                    "STL's single precision cannot hold this grid, which lies too far from the origin "
                            + "for its pitch. Write RAW instead.");
        }
        double loss = SinglePrecision.loss(grid);
        if (!SinglePrecision.holds(loss, result.tolerance())) {
            warnings.add(file + ": STL's single precision can add " + Numbers.significant(loss, 2)
                    + " mm to the error. RAW keeps the tolerance.");
        }
        return result.surface().toMesh(0, 0, 0, 1);
    }

    /** The points on the rectangle's edge, counter-clockwise. */
    private static int[] border(Surface surface) {
        double right = surface.grid().x().count() - 1;
        double top = surface.grid().y().count() - 1;
        return IntStream.range(0, surface.pointCount())
                .filter(point -> surface.column(point) % right == 0 || surface.row(point) % top == 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        point -> Math.atan2(surface.row(point) / top - 0.5, surface.column(point) / right - 0.5)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static void writeText(
            Simplification result,
            Path file,
            int lines,
            int pointsALine,
            IntBinaryOperator pointAt,
            Progress progress) {
        Surface surface = result.surface();
        double finest = Math.min(
                result.tolerance(),
                Math.min(surface.grid().x().pitch(), surface.grid().y().pitch()));
        int decimals = (int) Math.max(SPARE_DECIMALS, Math.min(15, SPARE_DECIMALS - Math.floor(Math.log10(finest))));
        AtomicFile.writeText(file, out -> {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < lines; i++) {
                if (i % 4096 == 0) {
                    progress.checkCancelled();
                    progress.report("Writing", i, lines);
                }
                line.setLength(0);
                for (int corner = 0; corner < pointsALine; corner++) {
                    int point = pointAt.applyAsInt(i, corner);
                    Numbers.append(line, surface.x(point), decimals).append(' ');
                    Numbers.append(line, surface.y(point), decimals).append(' ');
                    Numbers.append(line, surface.z(point), decimals).append(corner == pointsALine - 1 ? '\n' : ' ');
                }
                out.append(line);
            }
        });
    }
}
