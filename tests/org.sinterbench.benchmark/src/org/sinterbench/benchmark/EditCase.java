package org.sinterbench.benchmark;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.Model;
import org.sinterbench.job.Orientation;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.testing.Shapes;

final class EditCase implements Case {
    private static final int RUNS = 9;

    @Override
    public String name() {
        return "edit";
    }

    @Override
    public String description() {
        return "planning the torus's middle layer again after an edit, as the workbench does";
    }

    @Override
    public void run(Bench bench) {
        Part torus = Part.of("torus", Model.of(Shapes.bumpyTorus(ReferenceJob.TRIANGLES)));
        Project project = Project.EMPTY.adding(List.of(torus));
        edit(
                bench,
                "hatch spacing",
                step -> project.changingAll(
                        part -> part.withRecipe(Values.DEFAULTS.with(ScanSettings.HATCH, 0.1 + step * 0.001))));
        edit(
                bench,
                "layer thickness",
                step -> project.withSettings(Values.DEFAULTS.with(Project.LAYER_THICKNESS, 0.05 + step % 2 * 0.01)));
        edit(
                bench,
                "orientation",
                step -> project.changingAll(part -> part.withOrientation(new Orientation(step, 0, 0, 1))));
    }

    private static void edit(Bench bench, String label, IntFunction<Project> edited) {
        Planner planner = new Planner();
        AtomicInteger steps = new AtomicInteger();
        bench.warm(label, RUNS, () -> {
            BuildPlan plan = planner.plan(edited.apply(steps.incrementAndGet()), new Warnings(), Progress.NONE);
            Bench.expect(
                    "the number of parts marked",
                    1,
                    plan.layer(plan.layerCount() / 2, Progress.NONE).parts().size(),
                    0);
        });
    }
}
