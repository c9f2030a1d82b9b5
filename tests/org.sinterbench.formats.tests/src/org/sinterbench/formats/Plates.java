package org.sinterbench.formats;

import java.nio.file.Path;
import java.util.List;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.job.plan.Totals;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.testing.Shapes;

/** A small plate with two parts, a cavity, skins and three exposures. */
final class Plates {
    static final String HOSTILE_NAME = "a</title>\nM3 S1000 (!)$$LAYER/9";

    private Plates() {}

    static BuildPlan plan() {
        Mesh hollow = Shapes.merged(Shapes.box(4, 3, 0.3), Shapes.inverted(Shapes.box(1, 1, 0.1, 2, 2, 0.2)));
        Values skins = Values.DEFAULTS
                .with(ScanSettings.UP_SKIN_LAYERS, 1)
                .with(ScanSettings.UP_SKIN_POWER, 90.0)
                .with(ScanSettings.CONTOUR_SPEED, 400.0)
                .with(ScanSettings.HATCH, 0.5);
        List<Part> parts = List.of(
                Part.of("hollow", Model.of(hollow)).at(10, 10).withRecipe(skins),
                Part.of(HOSTILE_NAME, Model.of(Shapes.box(1, 1, 0.1))).at(20, 12));
        return new Planner().plan(Project.EMPTY.adding(parts), new Warnings(), Progress.NONE);
    }

    static Totals export(ScanJob job, Path file, Values options) {
        return Exporters.export(job, file, options, new Workers(2), new Warnings(), Progress.NONE)
                .totals();
    }
}
