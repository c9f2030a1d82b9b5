package org.sinterbench.ui.kinematics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.post.Program;
import org.sinterbench.ui.canvas.Chart;
import org.sinterbench.ui.canvas.Palette;

/** A posted program, ready to draw: the tip's path, and the carriages' position, speed and acceleration over time. */
record Posted(Program program, float[] path, List<Chart> charts, List<String> warnings) {
    private static final int SAMPLES = 3000;

    static Posted of(ToolPath toolPath, Printer printer, Progress progress) {
        Warnings warnings = new Warnings();
        Program program = toolPath.post(printer, warnings, progress);
        double[] times = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> program.seconds() * i / SAMPLES)
                .toArray();
        List<Program.State> states =
                Arrays.stream(times).mapToObj(program::stateAt).toList();
        List<Chart> charts = List.of(
                chart(
                        "Position (mm)",
                        true,
                        times,
                        states.stream().map(Program.State::positions).toList()),
                chart(
                        "Speed (mm/s)",
                        false,
                        times,
                        states.stream().map(Program.State::speeds).toList()),
                chart(
                        "Acceleration (mm/s\u00B2)",
                        false,
                        times,
                        states.stream().map(Program.State::accelerations).toList()));
        return new Posted(program, program.path(), charts, warnings.list());
    }

    /** A line for each carriage, from the motors' values at each time. */
    private static Chart chart(String title, boolean withLegend, double[] times, List<double[]> values) {
        Chart chart = Chart.of("Time (s)", title);
        for (int i = 0; i < PrinterSettings.CHAINS; i++) {
            int carriage = i;
            chart = chart.line(
                    withLegend ? Integer.toString(i + 1) : "",
                    times,
                    values.stream().mapToDouble(motors -> motors[carriage]).toArray(),
                    Palette.series(i));
        }
        return chart;
    }
}
