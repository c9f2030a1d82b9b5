package org.sinterbench.mesh.warp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.testing.Mutations;

class FitTest {
    private static final Bounds PLATE = new Bounds(10, 20, 0, 275, 148, 10);
    private static final Compensation NONE = CompensationTest.of();

    @TempDir
    Path folder;

    /** What is measured every 10 mm on a tilted part that needed one compensation and was built with another. */
    private static Deviations measure(Compensation needed, Compensation used, long seed, int rows) {
        Random random = new Random(seed);
        double[] x = IntStream.range(0, 27 * rows)
                .mapToDouble(i -> 12.5 + i % 27 * 10)
                .toArray();
        double[] y =
                IntStream.range(0, 27 * rows).mapToDouble(i -> 24 + i / 27 * 10).toArray();
        return new Deviations(
                x,
                y,
                IntStream.range(0, x.length)
                        .mapToDouble(i -> CompensationTest.formula(used, x[i], y[i])
                                - CompensationTest.formula(needed, x[i], y[i])
                                + 0.3
                                + 0.002 * x[i]
                                - 0.004 * y[i]
                                + 0.02 * random.nextGaussian())
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sag-x=-0.8 shape-y=exponential sag-y=0.4 exponent-y=5",
                "spherical=1.5",
                "sag-x=1.7",
                "shape-x=exponential sag-x=-1 exponent-x=4 center-x=0.4 sag-y=0.5",
                "sag-x=0.6 sag-y=-0.6"
            })
    void shapeAndSagAreRecoveredFromNoise(String settings) {
        Compensation needed = CompensationTest.of(settings.split(" "));
        for (long seed = 1; seed <= 2; seed++) {
            Fit fit = Fit.of(measure(needed, NONE, seed, 13), PLATE, NONE, Progress.NONE);
            Compensation found = fit.compensation();
            assertEquals(
                    List.of(needed.x().shape(), needed.y().shape()),
                    List.of(found.x().shape(), found.y().shape()));
            assertEquals(
                    needed.x().sag(),
                    found.x().sag(),
                    0.05 * Math.abs(needed.x().sag()));
            assertEquals(
                    needed.y().sag(),
                    found.y().sag(),
                    0.05 * Math.abs(needed.y().sag()));
            assertEquals(needed.spherical(), found.spherical(), 0.05 * needed.spherical());
            assertEquals(0.02, fit.residualRms(), 0.003);
        }
    }

    @Test
    void aSecondMeasurementRefinesTheFirstAndKeepsWhatItCannotSee() {
        Compensation used = CompensationTest.of("sag-x=-0.8", "sag-y=0.4");
        Compensation found = Fit.of(measure(CompensationTest.of("sag-x=-1.5"), used, 1, 1), PLATE, used, Progress.NONE)
                .compensation();
        assertEquals(-1.5, found.x().sag(), 0.05);
        assertEquals(used.y(), found.y());
    }

    @Test
    void columnsAreFoundByNameAndPointsByTheirFrame() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "Plate 3\nNo;Deviation (\u00B5m);Y [mm];X [mm]\n" + "1;250,5;0;5\n".repeat(5));
        Warnings warnings = new Warnings();
        Deviations read = Deviations.read(file, PLATE, warnings);
        assertArrayEquals(
                new double[] {15, 20, 0.2505}, new double[] {read.x()[0], read.y()[0], read.deviation()[0]}, 1e-12);
        assertTrue(warnings.list().get(0).contains("corner"));
        assertTrue(
                assertThrows(InputException.class, () -> Deviations.read(file, new Bounds(0, 0, 0, 1, 1, 1), warnings))
                        .getMessage()
                        .contains("not on the part"));
        Mutations.check(Files.readAllBytes(file), file, 300, damaged -> Deviations.read(damaged, PLATE, warnings));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,y,deviation/mm,mm,\u00B5m/20,30,80|0.08",
                "Y (mm) X (mm) dev [um]/30 20 80|0.08",
                "x;y;Deviation (micrometres) mean/20;30;80|0.08",
                "x,y,deviation [in]/20,30,0.01|0.254",
                "x,y,deviation in z/20,30,0.08|0.08",
                "x,y,deviation (centimetres)/20,30,0.02|0.2",
                "x,y,deviation in meters/20,30,0.0003|0.3"
            })
    void unitsInTheHeaderAreApplied(String text, double expected) throws IOException {
        String row = text.substring(text.lastIndexOf('/'));
        Deviations read = Deviations.read(
                Files.writeString(folder.resolve("a.csv"), (text + row.repeat(4)).replace('/', '\n')),
                PLATE,
                new Warnings());
        assertArrayEquals(
                new double[] {20, 30, expected}, new double[] {read.x()[0], read.y()[0], read.deviation()[0]}, 1e-12);
    }

    @Test
    void aWildPointIsNamed() {
        Deviations measured = measure(CompensationTest.of("sag-x=0.8"), NONE, 1, 5);
        assertEquals(List.of(), Fit.of(measured, PLATE, NONE, Progress.NONE).doubts());
        measured.deviation()[28] = -99;
        assertTrue(Fit.of(measured, PLATE, NONE, Progress.NONE).doubts().get(0).startsWith("The point at (22.5, 34)"));
    }
}
