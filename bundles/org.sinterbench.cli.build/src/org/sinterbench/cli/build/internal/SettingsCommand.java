package org.sinterbench.cli.build.internal;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.core.Progress;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporter;
import org.sinterbench.formats.Exporters;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Placement;
import org.sinterbench.job.Project;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.plate.ParameterStudy;
import picocli.CommandLine.Command;

/** The {@code settings} command. */
@Command(footerHeading = CliCommand.EXAMPLES, footer = "  sinterbench settings")
public final class SettingsCommand extends CliCommand {
    @Override
    protected void run(Report report, Progress progress) {
        List<ParameterGroup> groups = new ArrayList<>(List.of(Project.LAYERS));
        groups.add(
                ParameterGroup.of("Placement", Placement.TURN_X, Placement.TURN_Y, Placement.TURN_Z, Placement.SCALE));
        groups.addAll(Recipes.groups(Values.DEFAULTS));
        StrategiesCommand.ownGroups(report.warnings())
                .forEach(own -> groups.add(new ParameterGroup("Strategy " + own.title(), own.parameters())));
        groups.addAll(MachineProfile.GROUPS);
        Exporters.POINT
                .all()
                .forEach(format ->
                        groups.add(new ParameterGroup("Output ." + format.id(), format.call(Exporter::parameters))));
        ParameterStudy.GROUPS.forEach(
                study -> groups.add(new ParameterGroup("Study: " + study.title(), study.parameters())));
        List<Json> items = new ArrayList<>();
        for (ParameterGroup group : groups) {
            if (!group.parameters().isEmpty()) {
                report.row(group.title());
            }
            for (Parameter<?> parameter : group.parameters()) {
                items.add(json(parameter).put("group", group.title()));
                report.row(
                        "  " + parameter.key() + "=" + Values.DEFAULTS.text(parameter),
                        parameter.help() + " Takes " + parameter.range() + ".");
            }
        }
        report.row("Bench");
        report.row("  sinterbench backends ID", "Lists the further keys that run and calibrate take.");
        report.json().putChildren("items", items);
    }

    static Json json(Parameter<?> parameter) {
        return new Json()
                .put("id", parameter.key())
                .put("label", parameter.label())
                .put("default", Values.DEFAULTS.text(parameter))
                .put("unit", parameter.unit().symbol())
                .put("range", parameter.range())
                .put("help", parameter.help());
    }
}
