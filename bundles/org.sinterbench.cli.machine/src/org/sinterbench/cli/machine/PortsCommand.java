package org.sinterbench.cli.machine;

import java.util.LinkedHashSet;
import java.util.Set;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.json.Json;
import org.sinterbench.machine.backend.MachineBackend;
import picocli.CommandLine.Command;

/** The {@code ports} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {"  sinterbench ports", "  sinterbench ports --json"})
public final class PortsCommand extends CliCommand {
    @Override
    protected void run(Report report, Progress progress) {
        Set<MachineBackend.Port> ports = new LinkedHashSet<>();
        for (Extension<MachineBackend> backend : MachineBackend.POINT.all()) {
            try {
                ports.addAll(backend.call(MachineBackend::ports));
            } catch (PluginException e) {
                report.warnings().add(e.getMessage());
            }
        }
        report.json()
                .putChildren(
                        "items",
                        ports.stream()
                                .map(port -> new Json().put("id", port.id()).put("description", port.description()))
                                .toList());
        ports.forEach(port -> report.row(port.id(), port.description()));
        if (ports.isEmpty()) {
            report.row("No serial port was found.");
        }
    }
}
