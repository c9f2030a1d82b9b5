package org.sinterbench.cli.kinematics.internal;

import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Triple;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "ik",
        description = "Find the carriages for a pose. Exits with 1 if it is unreachable.",
        footerHeading = CliCommand.EXAMPLES,
        footer = "  sinterbench kinematics ik --pose 50,0,200,15,0")
final class InverseCommand extends PrinterCommand {
    @Option(
            names = "--pose",
            required = true,
            paramLabel = "X,Y,Z,TILT,TABLE",
            description = "The platform's position, in a frame that turns with the table.")
    String text;

    @Override
    void run(Printer printer, Report report, Progress progress) {
        double[] numbers = numbers("--pose", text, 5);
        Pose pose = new Pose(new Triple(numbers[0], numbers[1], numbers[2]), numbers[3], numbers[4]);
        double[] carriages = printer.inverse(pose).carriages();
        report.json().put("carriages", carriages);
        report.row("Carriages", join(carriages));
        reportReach(printer, pose, report);
    }
}
