package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Orientation;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.mesh.warp.Deviations;
import org.sinterbench.mesh.warp.Fit;
import org.sinterbench.mesh.warp.Shrinkage;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.ParameterDialog;

/**
 * Works out a compensation from measurements. It is made for the first selected part, and given to all its selected
 * copies.
 */
final class CompensationEdits {
    private CompensationEdits() {}

    static void showViews() {
        Workbenches.showView(ProfileView.ID);
        Workbenches.showView(CompensationView.ID);
    }

    static void askAndFit(BuildEditor editor) {
        Workbenches.chooseFile("Fit to Rows of X, Y and Deviation", List.of("csv", "txt", "tsv", "xyz"))
                .ifPresent(file -> fit(editor, file));
    }

    static void fit(BuildEditor editor, Path file) {
        editor.firstTarget().ifPresent(part -> {
            Warnings warnings = new Warnings();
            Bounds frame = frame(part);
            Tasks.run(
                    "Fitting " + file.getFileName(),
                    progress -> Fit.of(Deviations.read(file, frame, warnings), frame, part.compensation(), progress),
                    fit -> {
                        if (!editor.isClosed()) {
                            change(
                                    editor,
                                    part,
                                    "Fit Compensation",
                                    recipe -> MeasuredPoints.into(
                                            fit.compensation().into(recipe), fit.wanted(), frame));
                            String kind =
                                    part.compensation().bends() ? "Refined the earlier compensation to: " : "Fitted: ";
                            editor.banner()
                                    .inform(
                                            "fit",
                                            kind + fit.compensation().describe() + ". The residual is "
                                                    + Numbers.format(fit.residualRms(), 4) + " mm RMS, of "
                                                    + Numbers.format(fit.measuredRms(), 4) + " mm measured.");
                            warnings.addAll(fit.doubts());
                            editor.banner().showWarnings("measurements", warnings.list());
                            showViews();
                        }
                    });
        });
    }

    static void askForSizes(BuildEditor editor) {
        editor.firstTarget().ifPresent(part -> {
            List<Parameter.Decimal> nominal = sizes("nominal", frame(part));
            List<Parameter.Decimal> measured = sizes("measured", frame(part));
            Function<Values, Shrinkage> scale = values -> part.compensation()
                    .scale()
                    .corrected(
                            nominal.stream().mapToDouble(values::get).toArray(),
                            measured.stream().mapToDouble(values::get).toArray());
            ParameterDialog.ask(
                            "Shrinkage from Sizes",
                            "Enter sizes measured on a part that was built with the present scale.",
                            List.of(
                                    new ParameterGroup("Measured", List.copyOf(measured)),
                                    new ParameterGroup("Nominal", List.copyOf(nominal))),
                            Values.DEFAULTS,
                            values -> scale.apply(values).into(Values.DEFAULTS))
                    .ifPresent(values -> change(editor, part, "Set Shrinkage", scale.apply(values)::into));
        });
    }

    static void clear(BuildEditor editor) {
        List.of("fit", "measurements").forEach(editor.banner()::hide);
        editor.change(
                "Clear Compensation",
                project -> project.changing(editor.targets(), part -> {
                    Values recipe = MeasuredPoints.without(part.recipe());
                    for (Parameter<?> parameter : Compensation.GROUP.parameters()) {
                        recipe = recipe.without(parameter);
                    }
                    return part.withRecipe(recipe);
                }));
    }

    /** The frame of measurements: the file's own or, once the part is turned or scaled, from its front left corner. */
    static Bounds frame(Part part) {
        Bounds posed = part.model().bounds(part.orientation());
        return part.orientation().equals(Orientation.AS_DRAWN)
                ? part.model().mesh().bounds()
                : posed.moved(-posed.minX(), -posed.minY(), 0);
    }

    private static void change(BuildEditor editor, Part measured, String label, UnaryOperator<Values> edit) {
        editor.change(
                label,
                project -> project.changing(
                        editor.targets(),
                        part -> part.model() == measured.model()
                                        && part.orientation().equals(measured.orientation())
                                ? part.withRecipe(edit.apply(part.recipe()))
                                : part));
    }

    private static List<Parameter.Decimal> sizes(String kind, Bounds box) {
        double[] sizes = {box.sizeX(), box.sizeY(), box.sizeZ()};
        return IntStream.range(0, 3)
                .mapToObj(axis -> new Parameter.Decimal(
                        kind + axis,
                        "XYZ".substring(axis, axis + 1),
                        Unit.MM,
                        0,
                        Float.MAX_VALUE,
                        Numbers.parse(Numbers.format(sizes[axis], 3)),
                        "The " + kind + " size."))
                .toList();
    }
}
