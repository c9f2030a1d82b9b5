package org.sinterbench.cli.machine;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.backend.MachineBackend;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The {@code backends} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {"  sinterbench backends", "  sinterbench backends grbl"})
public final class BackendsCommand extends CliCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "ID",
            description = "List the keys of the bench and of this back end, which `run --set` takes beside "
                    + "those of `settings`.")
    String id;

    @Override
    protected void run(Report report, Progress progress) {
        report.warnings().addAll(MachineBackend.POINT.problems());
        report.json()
                .putChildren(
                        "items",
                        id == null
                                ? listBackends(report)
                                : MachineBackend.POINT.require(id).call(backend -> listSettings(backend, report)));
    }

    private static List<Json> listBackends(Report report) {
        List<Json> items = new ArrayList<>();
        for (Extension<MachineBackend> backend : MachineBackend.POINT.all()) {
            try {
                items.add(new Json()
                        .put("id", backend.id())
                        .put("name", backend.name())
                        .put("description", backend.description())
                        .put("simulated", backend.<Boolean>call(MachineBackend::isSimulated)));
                report.row(backend.id(), backend.description());
            } catch (PluginException e) {
                report.warnings().add(e.getMessage());
            }
        }
        return items;
    }

    private static List<Json> listSettings(MachineBackend backend, Report report) {
        Values defaults = Bench.withDefaults(backend, Values.DEFAULTS);
        List<Parameter<?>> parameters = new ArrayList<>(backend.parameters());
        parameters.addAll(ParameterGroup.flatten(BenchSettings.GROUPS));
        List<Json> items = new ArrayList<>();
        report.row("Key", "Default", "Meaning");
        for (Parameter<?> parameter : parameters) {
            String value = defaults.text(parameter);
            items.add(new Json()
                    .put("id", parameter.key())
                    .put("default", value)
                    .put("range", parameter.range())
                    .put("help", parameter.help()));
            report.row(parameter.key(), parameter.unit().after(value.replace("\n", " / ")), parameter.help());
        }
        return items;
    }
}
