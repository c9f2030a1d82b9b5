package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.job.Project;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ScanStrategies;

/** What one strategy makes of a plate. */
public record Comparison(String strategy, Totals totals) {
    /**
     * Plans the project with every installed strategy in turn. One that fails is left out, with a warning.
     *
     */
    public static List<Comparison> ofAll(Project project, Workers workers, Warnings warnings, Progress progress) {
        Planner planner = new Planner();
        // What is wrong with the project itself is an error, not the fault of a strategy.
        planner.plan(
                project.changingAll(part -> part.withRecipe(part.recipe().without(ScanSettings.STRATEGY))),
                warnings,
                progress);
        List<Comparison> results = new ArrayList<>();
        List<String> ids = ScanStrategies.POINT.ids();
        for (String id : ids) {
            progress.report("Comparing", ids.indexOf(id), ids.size());
            try {
                Project variant = project.changingAll(
                        part -> part.withRecipe(part.recipe().with(ScanSettings.STRATEGY, id)));
                Comparison result = new Comparison(
                        id,
                        new LayerStream(planner.plan(variant, warnings, progress), workers, progress::isCancelled)
                                .measure()
                                .totals());
                results.add(result);

            } catch (PluginException | InputException e) {
                warnings.add("The strategy " + id + " is left out. " + e.getMessage());
            }
        }
        return results;
    }
}
