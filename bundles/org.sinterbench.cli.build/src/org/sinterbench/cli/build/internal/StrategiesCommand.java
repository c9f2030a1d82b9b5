package org.sinterbench.cli.build.internal;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.scan.ScanStrategies;
import org.sinterbench.scan.ScanStrategy;
import picocli.CommandLine.Command;

/** The {@code strategies} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {"  sinterbench strategies", "  sinterbench strategies --json"})
public final class StrategiesCommand extends CliCommand {
    @Override
    protected void run(Report report, Progress progress) {
        List<Json> items = new ArrayList<>();
        for (ParameterGroup group : ownGroups(report.warnings())) {
            Extension<ScanStrategy> strategy = ScanStrategies.POINT.require(group.title());
            items.add(new Json()
                    .put("id", strategy.id())
                    .put("name", strategy.name())
                    .put("description", strategy.description())
                    .putChildren(
                            "parameters",
                            group.parameters().stream()
                                    .map(SettingsCommand::json)
                                    .toList()));
            report.row(strategy.id(), strategy.description());
        }
        report.json().putChildren("items", items);
    }

    /** Lists each working strategy's own settings under its id, and warns of the others. */
    static List<ParameterGroup> ownGroups(Warnings warnings) {
        warnings.addAll(ScanStrategies.POINT.problems());
        List<ParameterGroup> groups = new ArrayList<>();
        for (Extension<ScanStrategy> strategy : ScanStrategies.POINT.all()) {
            try {
                groups.add(strategy.call(instance -> new ParameterGroup(strategy.id(), instance.parameters())));
            } catch (PluginException e) {
                warnings.add(e.getMessage());
            }
        }
        return groups;
    }
}
