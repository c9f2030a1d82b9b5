package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.cli.CliCommand;
import org.sinterbench.cli.Report;
import org.sinterbench.cli.build.BuildInput;
import org.sinterbench.cli.build.BuildOptions;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.job.Part;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plate.ParameterStudy;
import org.sinterbench.job.plate.PartTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study} command. */
@Command(
        footerHeading = CliCommand.EXAMPLES,
        footer = {
            "  sinterbench study -o study.sinter",
            "  sinterbench study -o study.cli --powers 80:200:4 --speeds 500:1500:6 --hatches 0.1"
        })
public final class StudyCommand extends CliCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .sinter project, or a scan file as for build.")
    Path output;

    @Option(
            names = "--table",
            paramLabel = "CSV",
            description = "Each coupon's settings, position and energy density (beside OUT).")
    Path table;

    @Option(names = "--powers", paramLabel = "FROM:TO:N", description = "Laser powers (100:200:5).")
    String powers;

    @Option(names = "--speeds", paramLabel = "FROM:TO:N", description = "Marking speeds (600:1400:5).")
    String speeds;

    @Option(names = "--hatches", paramLabel = "FROM:TO:N", description = "Hatch spacings (0.08:0.12:3).")
    String hatches;

    @Mixin
    BuildOptions options;

    @Mixin
    AsciiOption ascii = new AsciiOption();

    @Override
    protected void run(Report report, Progress progress) {
        List<Parameter<?>> more = Stream.concat(
                        ParameterGroup.flatten(ParameterStudy.GROUPS).stream(),
                        BuildCommand.formatOptions(output).stream())
                .toList();
        BuildInput.Plate empty = options.emptyPlate(more);
        Values study = withAxis(empty.given(), ParameterStudy.POWER, powers);
        study = withAxis(study, ParameterStudy.SPEED, speeds);
        study = withAxis(study, ParameterStudy.HATCH, hatches);
        List<Part> coupons = ParameterStudy.coupons(
                study,
                options.recipe(Values.DEFAULTS, empty.given(), more),
                empty.project().machine());
        BuildPlan plan = new Planner()
                .plan(empty.project().adding(coupons), report.warnings(), progress)
                .requireBuildable(progress);
        Path csv = table == null ? output.resolveSibling(FileNames.stem(output) + ".csv") : table;
        if (csv.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
            throw InputException.in(csv, "the table and the job need different names");
        }
        // The job goes first: if it is refused, no table is left that describes nothing.
        BuildCommand.write(
                plan, output, ascii.into(study, output, report.warnings()), options.workers(), report, progress);
        PartTable.write(plan, csv);
        report.json().put("coupons", coupons.size()).put("table", csv.toString());
        report.row("Coupons", coupons.size() + ", listed in " + csv);
    }

    /** Takes FROM:TO:N, or one value, which may also come from the plain option such as {@code --power}. */
    private static Values withAxis(Values study, ParameterStudy.Axis axis, String range) {
        if (range == null && !study.isSet(axis.setting())) {
            return study;
        }
        String[] cells = (range == null ? study.text(axis.setting()) : range).split(":", -1);
        if (cells.length != 1 && cells.length != 3) {
            throw new InputException(
                    axis.setting().label() + " needs FROM:TO:N or one value, not " + PlainText.excerpt(range) + ".");
        }
        Values from = study.with(axis.from(), axis.setting().parse(cells[0]));
        return cells.length == 1
                ? from.with(axis.steps(), 1)
                : from.with(axis.to(), axis.setting().parse(cells[1])).withText(axis.steps(), cells[2]);
    }
}
