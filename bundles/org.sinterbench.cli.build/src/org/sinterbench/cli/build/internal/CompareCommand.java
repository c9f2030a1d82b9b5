package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.cli.build.BuildInput;
import org.sinterbench.cli.build.BuildOptions;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.Comparison;
import org.sinterbench.job.plan.Totals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code compare} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench compare bracket.stl",
            "  sinterbench compare plate.sinter --hatch 0.08 --set island-size=3 --json"
        })
public final class CompareCommand extends CliCommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Meshes, a .sinter project or saved slices.")
    List<Path> inputs;

    @Mixin
    BuildOptions options;

    @Option(names = "--ascii", hidden = true, description = "Taken so that build's options can be given as they are.")
    boolean ascii;

    @Override
    protected void run(Report report, Progress progress) {
        List<Parameter<?>> ofStrategies = ParameterGroup.flatten(StrategiesCommand.ownGroups(new Warnings()));
        try (BuildInput input = options.open(inputs, ofStrategies, report.warnings(), progress)) {
            if (!(input instanceof BuildInput.Plate plate)) {
                throw InputException.in(inputs.get(0), "it is already hatched, so there is nothing to compare");
            }
            Values shared = options.recipe(Values.DEFAULTS, plate.given(), List.of());
            Project project = plate.project()
                    .changingAll(part -> part.withRecipe(part.recipe().withAll(shared)));
            List<Json> items = new ArrayList<>();
            report.row("Strategy", "Laser on", "Hatches", "Jumps", "Jump length", "Scanning", "Build time");
            for (Comparison result : Comparison.ofAll(project, options.workers(), report.warnings(), progress)) {
                Totals totals = result.totals();
                items.add(new Json().put("id", result.strategy()).putAll(Figures.json(totals)));
                report.row(
                        result.strategy(),
                        Figures.metres(totals.markLength()),
                        Numbers.grouped(totals.hatches()),
                        Numbers.grouped(totals.jumps()),
                        Figures.metres(totals.jumpLength()),
                        Numbers.duration(totals.scanSeconds()),
                        Numbers.duration(totals.seconds()));
            }
            report.json().putChildren("items", items);
        }
    }
}
