package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plate.Arranger;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.LengthUnit;
import org.sinterbench.mesh.io.StlFiles;
import org.sinterbench.mesh.repair.Repair;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.ParameterDialog;

/** The undoable edits that give parts a new mesh, and the export of meshes. Copies go on sharing one. */
final class MeshEdits {
    private MeshEdits() {}

    static void askAndRepair(BuildEditor editor) {
        ParameterDialog.ask(
                        "Repair",
                        "Closes cracks and holes and turns facets outward, in the selected parts and "
                                + "their copies, or in all if none is selected. "
                                + "A hole is patched first at the corners whose angles lie within these limits.",
                        List.of(Repair.GROUP),
                        Values.DEFAULTS,
                        Repair::validate)
                .ifPresent(settings -> repair(editor, MeshWatch.modelsOf(editor.targetParts()), settings));
    }

    static void repair(BuildEditor editor, Set<Model> models, Values settings) {
        List<Part> parts = editor.model().parts();
        Warnings report = new Warnings();
        Tasks.run(
                "Repairing",
                progress -> {
                    Map<Model, Model> repaired = new HashMap<>();
                    for (Part part : parts) {
                        if (models.contains(part.model()) && !part.model().isFromSlices()) {
                            repaired.computeIfAbsent(part.model(), model -> repaired(part, settings, report, progress));
                        }
                    }
                    return repaired;
                },
                repaired -> {
                    if (editor.isClosed()) {
                        return;
                    }
                    editor.change(
                            "Repair",
                            project -> project.changingAll(part -> repaired.containsKey(part.model())
                                    ? part.withModelInPlace(repaired.get(part.model()))
                                    : part));
                    editor.meshes()
                            .report(
                                    Set.copyOf(repaired.values()),
                                    report.list().isEmpty() ? List.of("There is nothing to repair.") : report.list());
                });
    }

    private static Model repaired(Part part, Values settings, Warnings report, Progress progress) {
        try {
            Repair repair = Repair.of(part.model().mesh(), settings, progress);
            if (!repair.changes().isEmpty()) {
                report.add("Repaired " + part.name() + ": " + repair.describe() + ".");
            }
            return part.model().withMesh(repair.mesh());
        } catch (InputException e) {
            report.add(part.name() + ": " + e.getMessage() + ".");
            return part.model();
        }
    }

    /** The parts grow, so the plate is arranged again if they all still fit. */
    static void convert(BuildEditor editor, Set<Model> models, LengthUnit unit) {
        Map<Model, Model> converted = new HashMap<>();
        editor.changeInBackground("Convert from " + unit.plural(), (project, progress) -> {
            Project grown = project.changingAll(part -> models.contains(part.model())
                    ? part.withModel(converted.computeIfAbsent(part.model(), model -> model.convertedFrom(unit)))
                    : part);
            try {
                return Arranger.arrange(grown);
            } catch (InputException listedAmongTheProblems) {
                return grown;
            }
        });
        editor.fitAfterChange();
    }

    /** The entries of File &gt; Export that write the parts that edits apply to, repaired, placed and compensated. */
    static List<Export> exports(BuildEditor editor) {
        Project chosen = editor.model().withParts(editor.targetParts());
        String label = editor.selection().isEmpty() ? "Parts as STL, " : "Selected parts as STL, ";
        return List.of(
                export(label + "binary", chosen, StlFiles::writeBinary),
                export(label + "ASCII", chosen, StlFiles::writeAscii));
    }

    private static Export export(String label, Project project, BiConsumer<Mesh, Path> writer) {
        return new Export(
                label,
                "stl",
                (file, progress, warnings) -> writer.accept(
                        new Planner().plan(project, warnings, progress).mesh(), file));
    }
}
