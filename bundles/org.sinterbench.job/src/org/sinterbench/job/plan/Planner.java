package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Orientation;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.Recipes;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.slice.Layering;

/**
 * Makes plans, keeping the solids of the last one: after a small edit only what changed is prepared again. Thread-safe.
 */
public final class Planner {
    private Map<Key, Solid> solids = Map.of();

    private record Key(Model model, boolean repair, Orientation orientation, Compensation compensation) {}

    /**
     * Prepares a project for slicing.
     *
     * @throws InputException if there is no part, a recipe is not valid or the layers break the machine's rules
     */
    public synchronized BuildPlan plan(Project project, Warnings warnings, Progress progress) {
        if (project.parts().isEmpty()) {
            throw new InputException("There is no part on the plate.");
        }
        Map<Values, LayerPlanner> planners = new HashMap<>();
        project.parts().forEach(part -> planners.computeIfAbsent(part.recipe(), LayerPlanner::new));
        project.parts().stream()
                .map(Part::recipe)
                .distinct()
                .forEach(recipe -> Recipes.warnOfUnknownKeys(recipe, warnings));
        Map<Key, Solid> current = new HashMap<>();
        List<Solid> ofParts = new ArrayList<>();
        for (Part part : project.parts()) {
            progress.checkCancelled();
            ofParts.add(current.computeIfAbsent(
                    new Key(part.model(), part.recipe().get(Recipes.REPAIR), part.orientation(), part.compensation()),
                    key -> solids.containsKey(key) ? solids.get(key) : Solid.of(part, progress)));
        }
        solids = current;
        Layering layering = layering(
                project,
                ofParts.stream()
                        .mapToDouble(solid -> solid.mesh().bounds().maxZ())
                        .max()
                        .orElseThrow());
        List<PlacedPart> placed = new ArrayList<>();
        Set<Model> reported = new HashSet<>();
        for (Part part : project.parts()) {
            Solid solid = ofParts.get(placed.size());
            if (solid.repairs().isPresent() && reported.add(part.model())) {
                warnings.add(part.name() + " is damaged and was repaired before slicing: "
                        + solid.repairs().get() + ".");
            }
            placed.add(new PlacedPart(part, solid, solid.cuts(layering), planners.get(part.recipe())));
        }
        return new BuildPlan(project, layering, placed, false);
    }

    private static Layering layering(Project project, double height) {
        double grain = project.machine().values().get(MachineProfile.GRAIN);
        double zStep = project.machine().values().get(MachineProfile.Z_STEP);
        int count = project.settings().get(Project.LAYER_COUNT);
        return count > 0
                ? Layering.byCount(height, count, grain, zStep)
                : Layering.byThickness(height, project.settings().get(Project.LAYER_THICKNESS), grain, zStep);
    }
}
