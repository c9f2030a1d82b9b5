package org.sinterbench.ui.kinematics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    private static final String POSITION = "Position (mm)";

    static Posted of(ToolPath toolPath, Printer printer, Progress progress) {
        Warnings warnings = new Warnings();
        Program program = toolPath.post(printer, warnings, progress);
        double[] times = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> program.seconds() * i / SAMPLES)
                .toArray();
        List<Program.State> states =
                Arrays.stream(times).mapToObj(program::stateAt).toList();
        BiFunction<String, Function<Program.State, double[]>, Chart> chart = (title, quantity) -> {
            Chart lines = Chart.of("Time (s)", title);
            for (int i = 0; i < PrinterSettings.CHAINS; i++) {
                int carriage = i;
                lines = lines.line(
                        title.equals(POSITION) ? Integer.toString(i + 1) : "",
                        times,
                        states.stream()
                                .mapToDouble(state -> quantity.apply(state)[carriage])
                                .toArray(),
                        Palette.series(i));
            }
            return lines;
        };
        return new Posted(
                program,
                program.path(),
                List.of(
                        chart.apply(POSITION, Program.State::positions),
                        chart.apply("Speed (mm/s)", Program.State::speeds),
                        chart.apply("Acceleration (mm/s\u00B2)", Program.State::accelerations)),
                warnings.list());
    }
}
