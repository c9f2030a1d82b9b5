package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Placement;
import org.sinterbench.job.Project;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.heat.HeatModel;
import org.sinterbench.mesh.warp.Bend;
import org.sinterbench.mesh.warp.BendSettings;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.ui.form.Form;

/** The Parameters view's form for a plate. Each edit goes to the parts, the project or the machine, as it belongs. */
final class PlateForm {
    private PlateForm() {}

    static Form of(BuildEditor editor) {
        Project project = editor.model();
        List<Part> parts = editor.targetParts();
        List<ParameterGroup> groups = new ArrayList<>(List.of(Project.LAYERS));
        Values values = project.settings().withAll(project.machine().values());
        if (!parts.isEmpty()) {
            groups.addAll(Recipes.groups(parts.get(0).recipe()));
            values = values.withAll(parts.get(0).recipe());
        }
        if (parts.size() == 1) {
            groups.add(editor.selection().isEmpty() ? groups.size() : 0, Placement.GROUP);
            values = values.withAll(Placement.of(parts.get(0)));
        }
        if (editor.isCompensating() && groups.remove(Compensation.GROUP)) {
            groups.add(0, new ParameterGroup("Warp and shrinkage", Compensation.GROUP.parameters()));
        }
        groups.addAll(MachineProfile.GROUPS);
        groups.add(HeatModel.GROUP);
        groups.add(ScanExports.options());
        boolean mixed = parts.stream().map(Part::recipe).distinct().count() > 1;
        String whose = parts.size() == 1
                ? parts.get(0).name()
                : parts.isEmpty()
                        ? "Empty plate"
                        : (editor.selection().isEmpty() ? "All " : "") + parts.size() + " parts";
        return Form.of(
                        groups,
                        values,
                        (parameter, edited) -> editor.adjust(
                                "Change " + parameter.label(),
                                before -> apply(before, editor.targets(), parameter, edited)))
                .title(mixed ? whose + ", showing the first" : whose)
                .problem(parts.isEmpty() ? "" : editor.layers().error())
                .without(unusedExponents(values))
                .folded(
                        "Skins",
                        Compensation.GROUP.title(),
                        "Machine",
                        "Timing",
                        HeatModel.GROUP.title(),
                        ScanExports.options().title());
    }

    private static List<Parameter.Decimal> unusedExponents(Values values) {
        return Stream.of(BendSettings.X, BendSettings.Y)
                .filter(bend -> values.get(bend.shape()) != Bend.Shape.EXPONENTIAL)
                .map(BendSettings::exponent)
                .toList();
    }

    private static Project apply(Project project, List<Integer> targets, Parameter<?> parameter, Values edited) {
        UnaryOperator<Values> edit = values -> values.withText(parameter, edited.text(parameter));
        if (parameter == Project.LAYER_THICKNESS) {
            return project.withSettings(edit.apply(project.settings()).without(Project.LAYER_COUNT));
        }
        if (parameter == Project.LAYER_COUNT
                || HeatModel.GROUP.parameters().contains(parameter)
                || ScanExports.options().parameters().contains(parameter)) {
            return project.withSettings(edit.apply(project.settings()));
        }
        if (ParameterGroup.flatten(MachineProfile.GROUPS).contains(parameter)) {
            return project.withMachine(
                    new MachineProfile(edit.apply(project.machine().values())));
        }
        if (Placement.GROUP.parameters().contains(parameter)) {
            return project.changing(targets, part -> Placement.apply(edit.apply(Placement.of(part)), part));
        }
        return project.changing(targets, part -> part.withRecipe(edit.apply(part.recipe())));
    }
}
