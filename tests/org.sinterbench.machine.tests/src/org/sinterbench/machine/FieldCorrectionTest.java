package org.sinterbench.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.testing.TestJob;
import org.sinterbench.testing.Mutations;

class FieldCorrectionTest {
    private static double[] corrected(Values settings, double x, double y) {
        double[] point = {x, y};
        new FieldCorrection(settings).apply(point);
        return point;
    }

    /** A scanner with pincushion distortion of about 1.7 mm in its corners. */
    private static double[] landing(double x, double y) {
        double u = x - 170;
        double v = y - 170;
        return new double[] {x + 2e-6 * u * v * v + 0.3, y + 1.5e-6 * v * u * u};
    }

    private static String measurements(int side) {
        Values pattern = Values.DEFAULTS.with(Calibration.CROSSES, side).with(Calibration.SIZE, 180.0);
        return Calibration.blankTable(Values.DEFAULTS, pattern)
                .lines()
                .skip(1)
                .map(row -> {
                    String[] cells = row.split(",");
                    double[] found = landing(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]));
                    return cells[0] + " " + cells[1] + " " + found[0] + " " + found[1];
                })
                .collect(Collectors.joining("\n"));
    }

    @Test
    void mirrorsScalesTurnsAndShiftsAboutThePlatesCentre() {
        Values settings = Values.DEFAULTS
                .with(BenchSettings.MIRROR_X, true)
                .with(BenchSettings.SCALE_Y, 2.0)
                .with(BenchSettings.ROTATION, 90.0)
                .with(BenchSettings.SHIFT_X, -45.0);
        assertArrayEquals(new double[] {170 - 10 - 45, 170 - 10}, corrected(settings, 180, 175), 1e-9);
    }

    @Test
    void aMeasuredGridStraightensALongMarkOnADistortedScanner() {
        Bench bench = Benches.of(Values.DEFAULTS.with(BenchSettings.GRID, measurements(17)));
        LayerPath path = new LayerPath(bench, 0, TestJob.layer(0, 1, TestJob.hatch(100, 100, 85, 251, 255, 251)));
        assertEquals(1, path.jumps());
        assertTrue(Math.abs(landing(255, 251)[1] - 251) > 0.8, "the fixture must be distorted");
        float[] xyxy = path.coordinates();
        for (int at = 0; at < 4 * path.count(); at += 4) {
            assertEquals(251, landing((xyxy[at] + xyxy[at + 2]) / 2, (xyxy[at + 1] + xyxy[at + 3]) / 2)[1], 0.01);
        }
        assertEquals(85, landing(xyxy[0], xyxy[1])[0], 0.01);
    }

    @Test
    void thePatternIgnoresAnEarlierGridAndCrossesAtTheTablesPlaces() {
        Values pattern = Values.DEFAULTS.with(Calibration.CROSSES, 3);
        float[] marks = Calibration.pattern(
                        Benches.of(Values.DEFAULTS.with(BenchSettings.GRID, measurements(5))), pattern, new Warnings())
                .path(0, Progress.NONE)
                .coordinates();
        assertArrayEquals(new float[] {104, 110, 116, 110, 110, 104, 110, 116}, Arrays.copyOf(marks, 8));
        assertEquals(
                "110,110,110,110",
                Calibration.blankTable(Values.DEFAULTS, pattern)
                        .lines()
                        .toList()
                        .get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 0 0 0/9 0 9 0/0 9 0 9|full grid",
                "0 0 0 0/9 0 9 0/0 9 0 9/9 9 90 9|(9, 9)",
                "0 0 0 0/9 0 9 0/0 9 0 9/0 9 0 9|twice",
                "0 0 0 0 0|4 numbers"
            })
    void refusesAGridThatCannotBeRight(String rows, String words) {
        String message = assertThrows(InputException.class, () -> MeasuredGrid.parse(rows.replace('/', '\n')))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aDamagedTableIsReadOrRefused(@TempDir Path folder) throws IOException {
        Mutations.check(
                measurements(3).getBytes(StandardCharsets.US_ASCII),
                folder.resolve("crosses.csv"),
                300,
                Calibration::readMeasurements);
    }

    @Test
    void readsColumnsByTheirNames() {
        assertEquals(
                "0 0 0.5 0\n9 0 9 0\n0 9 0 9\n9 9 9 8.5",
                MeasuredGrid.parse("Measured Y;Y;X;Measured X\n8,5;9;9;9\n0;0;0;0,5\n0;0;9;9\n9;9;0;0")
                        .toString());
    }
}
