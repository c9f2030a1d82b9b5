package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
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

    /** Refuses, before any work, outputs that would replace an input or each other. Any of the files may be null. */
    final void requireSeparate(Path input, Path... outputs) {
        Set<Path> taken = new HashSet<>();
        for (Path output : Arrays.stream(outputs).filter(Objects::nonNull).toList()) {
            Stream.of(input, machine)
                    .filter(Objects::nonNull)
                    .forEach(source -> AtomicFile.requireOtherThan(source, output));
            Path absolute = output.toAbsolutePath().normalize();
            if (!taken.add(absolute)) {
                throw InputException.in(output, "two outputs have this name. Give each its own.");
            }
            if (Files.isDirectory(absolute) || !Files.isDirectory(absolute.getParent())) {
                throw InputException.in(output, "it is a folder, or its folder does not exist");
            }
        }
    }

    /** Throws {@link InputException} unless a file's name ends in one of the extensions. */
    static void requireExtension(Path file, String... extensions) {
        if (!List.of(extensions).contains(FileNames.extension(file))) {
            throw InputException.in(file, "the name must end in ." + String.join(" or .", extensions));
        }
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
