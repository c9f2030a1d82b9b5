package org.sinterbench.zmap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.testing.Reliefs;

class SvdTest {
    private static final HeightGrid MOULD =
            HeightGrid.of(new HeightGrid.Axis(0, 0.5, 201), new HeightGrid.Axis(0, 0.5, 241), Reliefs::mould);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Simplification svd(HeightGrid grid, String... assignments) {
        Values values = Values.DEFAULTS.with(SimplifySettings.METHOD, SimplifySettings.Method.SVD);
        for (String assignment : assignments) {
            values = values.assign(assignment, ParameterGroup.flatten(SimplifySettings.GROUPS));
        }
        return Simplification.of(grid, values, warnings, Progress.NONE);
    }

    @Test
    void thePapersCountsHoldAndTheErrorIsTheTrueOne() throws IOException {
        Simplification result = svd(MOULD, "step=0.773", "rank=58", "tolerance=0.01");
        assertEquals(20_280, result.surface().pointCount());
        assertEquals(25_694, result.svd().orElseThrow().storedNumbers());
        assertEquals(0.581, result.reduction(), 5e-4);
        SurfaceFiles.write(result, folder.resolve("a.raw"), warnings, Progress.NONE);
        DoubleSummaryStatistics errors = new WrittenSurface(folder.resolve("a.raw")).errors(MOULD);
        assertEquals(errors.getMax(), result.errors().max(), 1e-6);
        assertEquals(errors.getAverage(), result.errors().mean(), 1e-6);
        assertTrue(
                errors.getMax() > 0.01
                        && errors.getMax() < 0.1
                        && warnings.list().get(0).contains("past the tolerance"),
                errors.toString());
    }

    @ParameterizedTest
    @CsvSource({"40, 30, 0.05", "30, 40, 0.3", "2, 9, 0.01", "9, 2, 0.01", "25, 25, 1e-6", "90, 70, 0.1"})
    void rankAndValuesAgreeWithAFullDecomposition(int columns, int rows, double tolerance) {
        Random random = new Random(columns);
        HeightGrid grid = HeightGrid.of(
                new HeightGrid.Axis(0, 2, columns),
                new HeightGrid.Axis(0, 2, rows),
                (x, y) -> Reliefs.mould(x, y) + 0.02 * random.nextGaussian());
        DMatrixRMaj matrix = new DMatrixRMaj(rows, columns, true, grid.heights());
        DMatrixRMaj left = new DMatrixRMaj(1, 1);
        DMatrixRMaj right = new DMatrixRMaj(1, 1);
        org.ejml.data.DGrowArray values = new org.ejml.data.DGrowArray();
        assertTrue(SingularOps_DDRM.svd(matrix.copy(), left, values, right));
        int rank = 1;
        while (rank < values.length
                && values.get(rank)
                                * CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.extractColumn(left, rank, null))
                                * CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.extractRow(right, rank, null))
                        >= tolerance) {
            rank++;
        }
        TruncatedSvd.Factors factors = new TruncatedSvd(grid).factors(tolerance, 0, Progress.NONE);
        assertEquals(rank, factors.alongX().size());
        assertArrayEquals(Arrays.copyOf(values.data, rank), Arrays.copyOf(factors.singularValues(), rank), 1e-3);
        CommonOps_DDRM.multAddTransA(
                -1,
                new DMatrixRMaj(factors.alongY().toArray(double[][]::new)),
                new DMatrixRMaj(factors.alongX().toArray(double[][]::new)),
                matrix);
        assertEquals(
                Math.sqrt(Arrays.stream(values.data, rank, values.length)
                        .map(value -> value * value)
                        .sum()),
                NormOps_DDRM.normF(matrix),
                1e-3);
    }

    @Test
    void lowRanksAndRepeatedValuesAreExact() {
        HeightGrid.Axis axis = new HeightGrid.Axis(0, 1, 60);
        assertEquals(
                0,
                svd(HeightGrid.of(axis, axis, (x, y) -> 0), "step=1").errors().max());
        Simplification waves = svd(
                HeightGrid.of(axis, axis, (x, y) -> Math.cos((x + y) * Math.PI / 10) + Math.cos((x - y) * Math.PI / 5)),
                "step=1");
        assertEquals(4, waves.svd().orElseThrow().rank());
        assertEquals(0, waves.errors().max(), 1e-9);
    }

    @Test
    void theStepFollowsTheFormulasAndRadiiAreEstimated() {
        assertEquals(
                2 * Math.sqrt(2 * 0.05 * 2 - 0.05 * 0.05),
                svd(MOULD, "convex-radius=10", "concave-radius=5")
                        .svd()
                        .orElseThrow()
                        .step(),
                1e-12);
        HeightGrid.Axis axis = new HeightGrid.Axis(-10, 0.25, 81);
        StepAdvice dome = svd(
                        HeightGrid.of(axis, axis, (x, y) -> Math.sqrt(900 - x * x - y * y)), "inner-tolerance=0.01")
                .svd()
                .orElseThrow()
                .advice()
                .orElseThrow();
        assertEquals(30, dome.convexRadius(), 0.01);
        assertEquals(Double.POSITIVE_INFINITY, dome.concaveRadius());
        assertEquals(2 * Math.sqrt(2 * 0.01 * 33 - 0.01 * 0.01), dome.step(), 1e-3);
        assertThrows(InputException.class, () -> svd(MOULD, "concave-radius=3"));
    }

    @ParameterizedTest
    @CsvSource({"center, ++++----|----++++", "right, ++++++++|++++++++", "left, --------|--------"})
    void diagonalsRunAsChosen(String diagonal, String expected) throws IOException {
        HeightGrid grid = HeightGrid.of(new HeightGrid.Axis(0, 1, 5), new HeightGrid.Axis(0, 1, 3), (x, y) -> x);
        SurfaceFiles.write(
                svd(grid, "step=1", "diagonal=" + diagonal), folder.resolve("a.raw"), warnings, Progress.NONE);
        String slopes = new WrittenSurface(folder.resolve("a.raw"))
                .triangles().stream()
                        .map(t -> (t.p0.x - t.p1.x) * (t.p0.y - t.p1.y)
                                                + (t.p1.x - t.p2.x) * (t.p1.y - t.p2.y)
                                                + (t.p2.x - t.p0.x) * (t.p2.y - t.p0.y)
                                        > 0
                                ? "+"
                                : "-")
                        .collect(Collectors.joining());
        assertEquals(expected.replace("|", ""), slopes);
    }

    @ParameterizedTest
    @CsvSource({"7, 12", "12, 7", "9, 9", "2, 2"})
    void theFullRankGivesTheGridBack(int columns, int rows) {
        Random random = new Random(rows);
        HeightGrid grid = HeightGrid.of(
                new HeightGrid.Axis(0, 1, columns), new HeightGrid.Axis(0, 1, rows), (x, y) -> random.nextGaussian());
        assertEquals(
                0,
                svd(grid, "step=1", "rank=" + Math.min(columns, rows)).errors().max(),
                1e-12);
    }

    @Test
    void aSuggestedStepKeepsTheFinerOfTwoPitchesWhereTheSurfaceNeedsIt() {
        Simplification ripples = svd(HeightGrid.of(
                new HeightGrid.Axis(0, 0.5, 40), new HeightGrid.Axis(0, 2, 10), (x, y) -> Math.sin(2 * x)));
        assertEquals(400, ripples.surface().pointCount());
        assertEquals(0, ripples.errors().max(), 1e-9);
    }
}
