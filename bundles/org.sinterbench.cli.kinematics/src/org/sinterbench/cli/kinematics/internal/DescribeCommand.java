package org.sinterbench.cli.kinematics.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Chain;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "describe",
        description = "Print a machine's chains and a reachable pose.",
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench kinematics describe --json",
            "  sinterbench kinematics describe --set link-1=600 -o printer.kin"
        })
final class DescribeCommand extends PrinterCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.kin",
            description = "Also write the machine file, with every setting.")
    Path output;

    @Override
    void run(Printer printer, Report report, Progress progress) {
        List<Json> chains = new ArrayList<>();
        report.row(printer.values().get(PrinterSettings.NAME));
        report.row("Chain", "Rail start", "Direction", "Joint", "Link", "Connector", "Travel");
        for (Chain chain : printer.chains()) {
            chains.add(new Json()
                    .put("railStart", chain.railStart().toArray())
                    .put("railDirection", chain.railDirection().toArray())
                    .put("platformJoint", chain.platformJoint().toArray())
                    .put("link", chain.link())
                    .put("connector", chain.connector())
                    .put("sign", chain.assembly() == Chain.Assembly.BEHIND ? -1 : 1)
                    .put("travel", new double[] {chain.minTravel(), chain.maxTravel()}));
            report.row(
                    Integer.toString(chains.size()),
                    join(chain.railStart().toArray()),
                    join(chain.railDirection().toArray()),
                    join(chain.platformJoint().toArray()),
                    Numbers.exact(chain.link()),
                    Numbers.exact(chain.connector()),
                    Numbers.exact(chain.minTravel()) + " to " + Numbers.exact(chain.maxTravel()));
        }
        report.json()
                .put("name", printer.values().get(PrinterSettings.NAME))
                .putChildren("chains", chains)
                .put("center", printer.center().toArray())
                .put("nozzleOffset", printer.nozzle(0).toArray())
                .put("table", printer.table().toArray());
        report.row("Centre pose", join(printer.center().toArray()));
        report.row("Nozzle offset", join(printer.nozzle(0).toArray()));
        report.row("Table top", join(printer.table().toArray()));
        if (output != null) {
            requireExtension(output, PrinterSettings.EXTENSION, "json");
            PrinterSettings.write(printer.values(), output);
            report.row("Wrote", output.toString());
        }
    }
}
