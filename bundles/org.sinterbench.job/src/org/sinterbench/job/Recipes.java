package org.sinterbench.job;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ScanStrategies;

/** The declarations of a part's recipe: how it is prepared and how it is scanned. */
public final class Recipes {
    public static final Parameter.Flag REPAIR = new Parameter.Flag(
            "repair",
            "Repair if damaged",
            true,
            "Closes holes and turns reversed facets before slicing, with a warning. The part's own mesh "
                    + "is not changed.");
    public static final ParameterGroup MESH = ParameterGroup.of("Mesh", REPAIR);

    /** The points of the last fit, kept only to be shown: shares of the part's X and Y, and a lift, for each. */
    public static final Parameter.Text MEASURED_POINTS = new Parameter.Text(
            "warp-points", "Measured points", false, "", "The points that the compensation was fitted to.");

    private Recipes() {}

    /**
     * Lists the groups that apply under a recipe, with the strategy as a choice among those installed. If the recipe's
     * own strategy is missing or broken, it stays selectable and has no group.
     */
    public static List<ParameterGroup> groups(Values recipe) {
        List<String> ids = Stream.concat(
                        ScanStrategies.POINT.ids().stream(), Stream.of(recipe.get(ScanSettings.STRATEGY)))
                .distinct()
                .toList();
        Parameter.Text typed = ScanSettings.STRATEGY;
        Parameter<String> choice =
                new Parameter.Choice<>(typed.key(), typed.label(), ids, typed.defaultValue(), typed.help());
        Stream<ParameterGroup> scanning = scanGroups(recipe).stream()
                .map(group -> new ParameterGroup(
                        group.title(),
                        group.parameters().stream()
                                .<Parameter<?>>map(parameter -> parameter == typed ? choice : parameter)
                                .toList()));
        return Stream.concat(scanning, Stream.of(MESH, Compensation.GROUP)).toList();
    }

    /** Leaves out what suits only the part that a recipe was made for, so that a new part can start from the rest. */
    public static Values scanOnly(Values recipe) {
        Map<String, String> texts = new TreeMap<>(recipe.texts());
        texts.keySet()
                .retainAll(ParameterGroup.flatten(scanGroups(recipe)).stream()
                        .map(Parameter::key)
                        .toList());
        return Values.ofTexts(texts);
    }

    /** Warns of each value that nothing installed declares: a mistyped key, or one of a plug-in that is missing. */
    public static void warnOfUnknownKeys(Values recipe, Warnings warnings) {
        Set<String> unknown =
                new TreeSet<>(recipe.without(MEASURED_POINTS).texts().keySet());
        List<String> known = keys(recipe);
        unknown.removeAll(known);
        for (Iterator<String> ids = ScanStrategies.POINT.ids().iterator(); ids.hasNext() && !unknown.isEmpty(); ) {
            unknown.removeAll(keys(recipe.with(ScanSettings.STRATEGY, ids.next())));
        }
        unknown.forEach(
                key -> warnings.add("The recipe's setting " + PlainText.excerpt(key) + " is unknown and has no effect."
                        + Suggestions.closest(key, known)
                                .map(name -> " Did you mean " + name + "?")
                                .orElse("")));
    }

    private static List<String> keys(Values recipe) {
        return ParameterGroup.flatten(groups(recipe)).stream()
                .map(Parameter::key)
                .toList();
    }

    /** Reads a stored recipe. The values of a strategy that is not installed are kept unchecked. */
    static Values read(Json owner, String key) {
        Values recipe = owner.values(key, ParameterGroup.flatten(ScanSettings.groups(Values.DEFAULTS)));
        return owner.values(key, ParameterGroup.flatten(groups(recipe)));
    }

    private static List<ParameterGroup> scanGroups(Values recipe) {
        try {
            return ScanSettings.groups(recipe);
        } catch (InputException | PluginException reportedWhenPlanning) {
            return ScanSettings.groups(recipe.without(ScanSettings.STRATEGY));
        }
    }
}
