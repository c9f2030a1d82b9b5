package org.sinterbench.cli.pocket;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;
import org.sinterbench.pocket.PocketProject;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input of both commands, and the options that stand for its parameters. */
final class DrawingOptions {
    @Parameters(paramLabel = "DXF", description = "A DXF drawing, or a .pocket project saved from the workbench.")
    Path file;

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "Read only this layer, even if it is frozen or off. May be repeated.")
    List<String> layers = new ArrayList<>();

    /** Gives a command an option for each parameter, named by its key. */
    static CommandSpec declare(CommandSpec command, List<ParameterGroup> groups, List<Parameter<?>> required) {
        for (Parameter<?> parameter : ParameterGroup.flatten(groups)) {
            boolean flag = parameter instanceof Parameter.Flag;
            String usual = required.contains(parameter)
                    ? " Required with a DXF file."
                    : flag ? "" : " Default: " + Values.DEFAULTS.text(parameter) + ".";
            String range = parameter instanceof Parameter.Choice ? " It is " + parameter.range() + "." : "";
            String label = parameter.unit() == Unit.NONE
                    ? "WORD"
                    : parameter.unit() == Unit.DEGREES
                            ? "DEG"
                            : parameter.unit().symbol().toUpperCase(Locale.ROOT);
            command.addOption(OptionSpec.builder("--" + parameter.key())
                    .type(flag ? boolean.class : String.class)
                    .paramLabel(label)
                    .description(parameter.help() + range + usual)
                    .build());
        }
        return command;
    }

    /** Opens the input, with the options that were given laid over its settings. */
    PocketProject open(
            CommandSpec command, List<Parameter<?>> required, Path output, Warnings warnings, Progress progress) {
        Values given = Values.DEFAULTS;
        for (Parameter<?> parameter : ParameterGroup.flatten(PocketProject.GROUPS)) {
            OptionSpec option = command.findOption("--" + parameter.key());
            if (option != null && !option.stringValues().isEmpty()) {
                given = given.withText(parameter, String.valueOf(option.<Object>getValue()));
            } else if (required.contains(parameter)
                    && !FileNames.extension(file).equals(PocketProject.EXTENSION)) {
                throw new InputException("Missing required option --" + parameter.key() + ". " + parameter.help());
            }
        }
        PocketProject project = PocketProject.open(file, warnings, progress);
        project.requireOtherThanDrawing(output);
        return project.with(project.values().withAll(given))
                .hiding(layers.isEmpty() ? project.hiddenLayers() : otherLayers(project.drawing()));
    }

    /** Reports what was read, and returns the region. */
    static Region region(PocketProject project, Outline outline, Report report) {
        Region region = project.closedRegion(outline, report.warnings());
        report.json()
                .put("inputLoops", outline.closedLoops())
                .put("openChains", outline.openChains().size())
                .put("inputArea", region.area())
                .putChildren(
                        "gaps",
                        outline.gaps().stream()
                                .map(gap -> new Json()
                                        .put("from", coordinates(gap.from()))
                                        .put("to", coordinates(gap.to()))
                                        .put("width", gap.width()))
                                .toList());
        report.row("Drawing", Numbers.counted(outline.closedLoops(), "loop") + ", " + area(region.area()));
        return region;
    }

    static String area(double area) {
        return Numbers.format(area, 3) + " mm2";
    }

    private static double[] coordinates(Point2 point) {
        return new double[] {point.x(), point.y()};
    }

    private Set<String> otherLayers(Drawing drawing) {
        List<String> names = drawing.layers().stream().map(Drawing.Layer::name).toList();
        for (String layer : layers) {
            if (names.stream().noneMatch(layer::equalsIgnoreCase)) {
                throw InputException.in(
                        drawing.file(),
                        "nothing is drawn on the layer " + PlainText.excerpt(layer) + ". "
                                + Suggestions.forName(layer, names));
            }
        }
        return names.stream()
                .filter(name -> layers.stream().noneMatch(name::equalsIgnoreCase))
                .collect(Collectors.toSet());
    }
}
