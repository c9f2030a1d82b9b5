package org.sinterbench.cli.kinematics.internal;

import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "fk",
        description = "Find the pose for four carriage positions. Exits with 1 if it breaks a limit.",
        footerHeading = CliCommand.EXAMPLES,
        footer = "  sinterbench kinematics fk --carriages 400,430,410,440 --table 30")
final class ForwardCommand extends PrinterCommand {
    @Option(
            names = "--carriages",
            required = true,
            paramLabel = "D1,D2,D3,D4",
            description = "Each carriage's distance from its rail's start.")
    String text;

    @Option(names = "--table", paramLabel = "A", description = "The table's angle (0).")
    double table;

    @Override
    void run(Printer printer, Report report, Progress progress) {
        Pose pose = printer.forward(numbers("--carriages", text, PrinterSettings.CHAINS), table)
                .orElseThrow(() -> new InputException(
                        "No pose of this assembly has the carriages at " + PlainText.excerpt(text) + "."));
        report.json().put("pose", pose.toArray());
        report.row("Pose", join(pose.toArray()));
        reportReach(printer, pose, report);
    }
}
