package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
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
     * Plans the project with every installed strategy in turn. One that fails is left out, with a warning. One that
     * cannot be turned is planned unturned. What would block or alter the build is warned of.
     *
     * @throws InputException if the project cannot be planned, or is beyond the limit of hatch lines
     */
    public static List<Comparison> ofAll(Project project, Workers workers, Warnings warnings, Progress progress) {
        Planner planner = new Planner();
        // What is wrong with the project itself is an error, not the fault of a strategy.
        BuildPlan plain = planner.plan(
                project.changingAll(part -> part.withRecipe(part.recipe().without(ScanSettings.STRATEGY))),
                warnings,
                progress);
        JobSize.excess(plain.parts(), plain.layering()).ifPresent(message -> {
            throw new InputException(message);
        });
        plain.obstacles(progress).forEach(obstacle -> warnings.add(obstacle.message()));
        List<Comparison> results = new ArrayList<>();
        List<String> ids = ScanStrategies.POINT.ids();
        for (String id : ids) {
            progress.report("Comparing", ids.indexOf(id), ids.size());
            Project variant =
                    project.changingAll(part -> part.withRecipe(part.recipe().with(ScanSettings.STRATEGY, id)));
            Project unturned = variant.changingAll(part ->
                    part.withRecipe(part.recipe().without(ScanSettings.ANGLE).without(ScanSettings.ROTATE)));
            for (Project attempt : Stream.of(variant, unturned).distinct().toList()) {
                try {
                    LayerStream layers = new LayerStream(
                                    planner.plan(attempt, warnings, progress), workers, progress::isCancelled)
                            .measure();
                    layers.warn(warnings);
                    results.add(new Comparison(id, layers.totals()));
                    break;
                } catch (PluginException | InputException e) {
                    warnings.add("The strategy " + id
                            + (attempt.equals(unturned) ? " is left out. " : " is tried unturned. ") + e.getMessage());
                }
            }
        }
        return results;
    }
}
