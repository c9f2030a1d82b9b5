package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Violation;
import picocli.CommandLine.Option;

/** A command about one printer. */
abstract class PrinterCommand extends CliCommand {
    @Option(
            names = "--machine",
            paramLabel = "FILE",
            order = 900,
            description = "A machine file (our own example printer).")
    Path machine;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 901,
            description = "Changes one of the machine's settings. May be repeated.")
    List<String> assignments = new ArrayList<>();

    abstract void run(Printer printer, Report report, Progress progress);

    /** Lays the command's own options over the machine's settings. */
    Values adjusted(Values values) {
        return values;
    }

    @Override
    protected final void run(Report report, Progress progress) {
        Values values = machine == null ? Values.DEFAULTS : PrinterSettings.read(machine);
        for (String assignment : assignments) {
            values = values.assign(assignment, ParameterGroup.flatten(PrinterSettings.GROUPS));
        }
        Printer printer = printer(adjusted(values));
        if (printer.isSingularAtCenter()) {
            report.warnings()
                    .add("This machine is singular at no tilt: its platform can move with the carriages locked.");
        }
        run(printer, report, progress);
    }

    private Printer printer(Values values) {
        try {
            return new Printer(values);
        } catch (InputException e) {
            throw machine == null ? e : InputException.in(machine, e.getMessage());
        }
    }

    /** Reports whether a pose is reachable, and makes the command exit with 1 if it is not. */
    static void reportReach(Printer printer, Pose pose, Report report) {
        List<Violation> violations = printer.violations(pose);
        double conditioning = printer.inverse(pose).conditioning();
        report.json()
                .put("reachable", violations.isEmpty())
                .putTexts(
                        "violations",
                        violations.stream().map(Violation::describe).toList())
                .put("nozzle", printer.tip(pose).toArray())
                .put("conditioning", conditioning);
        report.row("Nozzle", join(printer.tip(pose).toArray()));
        report.row("Conditioning", Numbers.format(conditioning, 4));
        report.row("Reachable", violations.isEmpty() ? "yes" : "no");
        violations.forEach(violation -> report.row("", violation.describe()));
        if (!violations.isEmpty()) {
            report.markFailed();
        }
    }

    static String join(double[] numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> Double.isNaN(number) ? "none" : Numbers.format(number, 6))
                .collect(Collectors.joining(","));
    }
}
