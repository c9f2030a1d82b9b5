package org.sinterbench.zmap;

import java.util.Arrays;
import org.sinterbench.core.Progress;

/** How far a surface lies from every point of its grid, in Z and in mm. Positive means that it is too high. */
public final class Errors {
    private final HeightGrid grid;
    private final float[] signed;
    private double max;
    private double sum;
    private int within;

    Errors(Surface surface, double tolerance, Progress progress) {
        grid = surface.grid();
        signed = new float[grid.pointCount()];
        Arrays.fill(signed, Float.NaN);
        Facet facet = new Facet();
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            if (triangle % 4096 == 0) {
                progress.checkCancelled();
                progress.report("Measuring the error", triangle, surface.triangleCount());
            }
            for (int corner = 0; corner < 3; corner++) {
                int point = surface.corner(triangle, corner);
                facet.setCorner(corner, surface.column(point), surface.row(point), surface.z(point));
            }
            facet.prepare();
            measure(facet, tolerance);
        }
    }

    private void measure(Facet facet, double tolerance) {
        double[] heights = grid.heights();
        for (int row = facet.firstRow(), lastRow = facet.lastRow(); row <= lastRow; row++) {
            facet.selectRow(row);
            for (int column = facet.firstColumn(); column <= facet.lastColumn(); column++) {
                int cell = row * grid.x().count() + column;
                if (Float.isNaN(signed[cell])) {
                    double error = facet.heightAt(column, row) - heights[cell];
                    double size = Math.abs(error);
                    signed[cell] = (float) error;
                    max = size > max ? size : max;
                    sum += size;
                    within += size <= tolerance ? 1 : 0;
                }
            }
        }
    }

    public double max() {
        return max;
    }

    /** The mean of the errors' sizes. */
    public double mean() {
        return sum / signed.length;
    }

    /** The share of the points that are within the tolerance, from 0 to 1. */
    public double withinTolerance() {
        return (double) within / signed.length;
    }

    public double at(int column, int row) {
        return signed[row * grid.x().count() + column];
    }

    /** Counts the points in equal bins from {@code -reach} to {@code reach}. The outer bins take what lies beyond. */
    public double[] histogram(int bins, double reach) {
        double[] counts = new double[bins];
        for (float error : signed) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((error + reach) / (2 * reach) * bins)))]++;
        }
        return counts;
    }

    /** The errors row by row, keeping the worst of each square of {@code block} points a side. */
    public float[] map(int block) {
        int columns = (grid.x().count() + block - 1) / block;
        float[] map = new float[columns * ((grid.y().count() + block - 1) / block)];
        for (int cell = 0; cell < signed.length; cell++) {
            int at = cell / grid.x().count() / block * columns + cell % grid.x().count() / block;
            map[at] = Math.abs(signed[cell]) > Math.abs(map[at]) ? signed[cell] : map[at];
        }
        return map;
    }
}
