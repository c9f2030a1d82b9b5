package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.joml.Vector3d;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.job.Part;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.plate.Arranger;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.ParameterDialog;

/** The undoable edits of a plate. Each acts on the selection, or on every part if nothing is selected. */
final class PlateEdits {
    private static final Parameter.Whole COPIES =
            new Parameter.Whole("copies", "Copies", Unit.NONE, 1, 999, 3, "How many more of each selected part.");

    private PlateEdits() {}

    static void add(BuildEditor editor, List<Path> files) {
        Warnings warnings = new Warnings();
        Values recipe =
                editor.firstTarget().map(Part::recipe).map(Recipes::scanOnly).orElse(Values.DEFAULTS);
        List<Part> read = new ArrayList<>();
        editor.changeInBackground("Add Part", (project, progress) -> {
            for (Path file : files.subList(read.size(), files.size())) {
                read.add(PartFiles.read(file, warnings, progress).withRecipe(recipe));
            }
            Display.getDefault().asyncExec(() -> {
                if (!editor.isClosed()) {
                    editor.banner().showWarnings("add", warnings.list());
                }
            });
            return Arranger.add(project, read);
        });
    }

    static void duplicate(BuildEditor editor, int copies) {
        List<Part> more = Collections.nCopies(copies, editor.targetParts()).stream()
                .flatMap(List::stream)
                .toList();
        editor.changeInBackground("Duplicate", (project, progress) -> Arranger.add(project, more));
    }

    static void askAndDuplicate(BuildEditor editor) {
        ParameterDialog.ask(
                        "Make Copies",
                        "Copies go to the free spots nearest to the plate's centre.",
                        List.of(ParameterGroup.of("", COPIES)),
                        Values.DEFAULTS,
                        values -> {})
                .ifPresent(values -> duplicate(editor, values.get(COPIES)));
    }

    /** Unlike the others it needs a selection, or a lone part. */
    static void delete(BuildEditor editor) {
        List<Integer> doomed = editor.model().parts().size() == 1 ? editor.targets() : editor.selection();
        if (doomed.isEmpty()) {
            Workbenches.status("Select the parts to delete.");
        }
        editor.select(List.of());
        editor.change("Delete", project -> project.without(doomed));
    }

    static void arrange(BuildEditor editor) {
        editor.changeInBackground("Arrange", (project, progress) -> Arranger.arrange(project));
    }

    static void turn(BuildEditor editor) {
        editor.change(
                "Turn",
                project -> project.changing(
                        editor.targets(),
                        part -> part.withOrientation(part.orientation().turnedAboutZ(90))));
    }

    static void layFlat(BuildEditor editor, int index, Vector3d normal) {
        editor.changeInBackground(
                "Lay Flat",
                (project, progress) -> project.changing(
                        List.of(index),
                        part -> part.withOrientation(part.orientation().layingFlat(normal.x, normal.y, normal.z))));
    }
}
