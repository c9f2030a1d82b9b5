package org.sinterbench.zmap;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/** Samples a mesh from above. */
final class MeshSampler {
    /** Forgives single precision in a size that is a whole number of pitches, as a share of the size. */
    private static final double SLACK = 1e-6;

    private MeshSampler() {}

    /** Nodes that the mesh does not cover get its lowest height, with a warning. */
    static HeightGrid sample(Mesh mesh, double pitch, Path file, Warnings warnings, Progress progress) {
        Bounds box = mesh.bounds();
        double columns = Math.floor(box.sizeX() * (1 + SLACK) / pitch) + 1;
        double rows = Math.floor(box.sizeY() * (1 + SLACK) / pitch) + 1;
        HeightGrid.requireSize(columns, rows, file);
        HeightGrid.Axis x = new HeightGrid.Axis(box.minX(), pitch, (int) columns);
        HeightGrid.Axis y = new HeightGrid.Axis(box.minY(), pitch, (int) rows);
        double[] heights = new double[x.count() * y.count()];
        Arrays.fill(heights, Double.NEGATIVE_INFINITY);
        double perX = Math.max(1 / pitch, (columns - 1) / box.sizeX());
        double perY = Math.max(1 / pitch, (rows - 1) / box.sizeY());
        Facet facet = new Facet();
        float[] xyz = mesh.coordinates();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (triangle % 64 == 0) {
                progress.checkCancelled();
                progress.report("Sampling", triangle, mesh.triangleCount());
            }
            double top = Double.NEGATIVE_INFINITY;
            for (int corner = 0; corner < 3; corner++) {
                int at = 3 * mesh.corners()[3 * triangle + corner];
                facet.setCorner(corner, (xyz[at] - box.minX()) * perX, (xyz[at + 1] - box.minY()) * perY, xyz[at + 2]);
                top = Math.max(top, xyz[at + 2]);
            }
            if (facet.prepare()) {
                raise(heights, x.count(), facet, top);
            }
        }
        int[] bare = IntStream.range(0, heights.length)
                .filter(node -> heights[node] == Double.NEGATIVE_INFINITY)
                .toArray();
        Arrays.setAll(heights, node -> Math.max(heights[node], box.minZ()));
        if (bare.length > 0) {
            warnings.add(file + ": the mesh does not cover " + Numbers.counted(bare.length, "point")
                    + ", the first at " + GridFiles.place(x, y, bare[0]) + ". They get its lowest height, "
                    + Numbers.format(box.minZ(), 4) + " mm.");
        }
        return new HeightGrid(x, y, heights);
    }

    /** A wall's plane is so steep that rounding could carry it past its own top. */
    private static void raise(double[] heights, int width, Facet facet, double top) {
        for (int row = facet.firstRow(); row <= Math.min(facet.lastRow(), heights.length / width - 1); row++) {
            facet.selectRow(row);
            for (int column = facet.firstColumn(); column <= Math.min(facet.lastColumn(), width - 1); column++) {
                heights[row * width + column] =
                        Math.max(heights[row * width + column], Math.min(top, facet.heightAt(column, row)));
            }
        }
    }
}
