package org.sinterbench.cli.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.json.Json;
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
            description = "List every key that `run --set` takes for this back end.")
    String id;

    @Override
    protected void run(Report report, Progress progress) {
        report.warnings().addAll(MachineBackend.POINT.problems());
        List<Json> items = new ArrayList<>();
        if (id != null) {
            MachineBackend.POINT.require(id).call(backend -> listSettings(backend, items, report));
        }
        for (Extension<MachineBackend> backend :
                id == null ? MachineBackend.POINT.all() : List.<Extension<MachineBackend>>of()) {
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
        report.json().putChildren("items", items);
    }

    private static List<Json> listSettings(MachineBackend backend, List<Json> items, Report report) {
        Values defaults = Bench.withDefaults(backend, Values.DEFAULTS);
        report.row("Key", "Default", "Meaning");
        Stream.concat(backend.parameters().stream(), ParameterGroup.flatten(BenchSettings.GROUPS).stream())
                .forEach(parameter -> {
                    items.add(new Json()
                            .put("id", parameter.key())
                            .put("default", defaults.text(parameter))
                            .put("range", parameter.range())
                            .put("help", parameter.help()));
                    report.row(
                            parameter.key(),
                            parameter.unit().after(defaults.text(parameter).replace("\n", " / ")),
                            parameter.help());
                });
        return items;
    }
}
