package org.sinterbench.ui.build.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.mesh.io.LengthUnit;
import org.sinterbench.mesh.repair.MeshCheck;
import org.sinterbench.ui.Latest;

/** Checks each model of a plate once, in the background, and keeps the editor's banners about them true. */
final class MeshWatch {
    private static final String DAMAGE = "damage";
    private static final String REPORT = "repaired";
    private static final String UNITS = "units";

    private final BuildEditor editor;
    private final Latest<Map<Model, DefectMarks>> work;
    private Map<Model, DefectMarks> marks = Map.of();
    private Set<Model> models = Set.of();
    /** What each banner was last shown for, so that one that was dismissed stays away. */
    private Set<Model> damaged = Set.of();

    private Set<Model> doubtful = Set.of();
    private Set<Model> reported = Set.of();
    private Optional<Picked> picked = Optional.empty();

    /** The outline of the row that was last clicked. */
    record Picked(Model model, float[] lines) {}

    MeshWatch(BuildEditor editor, Widget owner) {
        this.editor = editor;
        work = new Latest<>(owner, this::accept, message -> editor.banner().show(DAMAGE, message))
                .titled("Checking the meshes");
    }

    void follow(Project project) {
        Set<Model> present = modelsOf(project.parts().stream()
                .filter(part -> !part.model().isFromSlices())
                .toList());
        if (!present.equals(models)) {
            models = present;
            picked = picked.filter(row -> present.contains(row.model()));
            Map<Model, DefectMarks> known = marks;
            work.request(progress -> present.stream()
                    .collect(Collectors.toMap(
                            model -> model,
                            model -> known.containsKey(model)
                                    ? known.get(model)
                                    : new DefectMarks(MeshCheck.of(model.mesh(), progress)))));
            offerRepair();
        }
        if (!present.containsAll(reported)) {
            reported = Set.of();
            editor.banner().hide(REPORT);
        }
        offerConversion(project);
    }

    Optional<DefectMarks> of(Model model) {
        return Optional.ofNullable(marks.get(model));
    }

    Optional<Picked> picked() {
        return picked;
    }

    void pick(Optional<Picked> row) {
        picked = row;
        editor.fireChanged();
    }

    /** Shows what a repair did, for as long as its models are on the plate. */
    void report(Set<Model> repaired, List<String> sentences) {
        reported = repaired;
        if (sentences.size() == 1) {
            editor.banner().inform(REPORT, sentences.get(0));
        } else {
            editor.banner().showWarnings(REPORT, sentences);
        }
    }

    static Set<Model> modelsOf(List<Part> parts) {
        return parts.stream().map(Part::model).collect(Collectors.toSet());
    }

    private void accept(Map<Model, DefectMarks> checked) {
        marks = checked;
        offerRepair();
        editor.fireChanged();
    }

    private void offerRepair() {
        List<Part> parts = editor.model().parts().stream()
                .filter(part -> of(part.model())
                        .filter(found -> !found.check().isSound())
                        .isPresent())
                .toList();
        Set<Model> concerned = modelsOf(parts);
        if (parts.isEmpty()) {
            editor.banner().hide(DAMAGE);
        } else if (!concerned.equals(damaged)) {
            Part first = parts.get(0);
            showProblems();
            editor.banner()
                    .show(
                            DAMAGE,
                            concerned.size() == 1
                                    ? first.name() + " has "
                                            + marks.get(first.model()).check().describe() + "."
                                    : parts.size() + " parts are damaged: see Problems.",
                            "Repair",
                            () -> MeshEdits.repair(editor, concerned, Values.DEFAULTS));
        }
        damaged = concerned;
    }

    /**
     * One unit is offered at a time, for all the parts that suggest it. A part that the user has scaled is left alone.
     */
    private void offerConversion(Project project) {
        List<Part> small = project.parts().stream()
                .filter(part -> part.orientation().scale() == 1
                        && part.model().suspectedUnit().isPresent())
                .toList();
        Optional<LengthUnit> unit =
                small.stream().findFirst().flatMap(part -> part.model().suspectedUnit());
        Set<Model> concerned = modelsOf(small.stream()
                .filter(part -> part.model().suspectedUnit().equals(unit))
                .toList());
        if (unit.isEmpty()) {
            editor.banner().hide(UNITS);
        } else if (!concerned.equals(doubtful)) {
            Part first = small.get(0);
            editor.banner()
                    .show(
                            UNITS,
                            first.name() + " "
                                    + unit.get().explain(first.model().mesh().bounds())
                                    + (concerned.size() == 1
                                            ? "."
                                            : ", like " + Numbers.counted(concerned.size() - 1, "other") + "."),
                            "Convert",
                            () -> MeshEdits.convert(editor, concerned, unit.get()));
        }
        doubtful = concerned;
    }

    /** Brings the list to the front of its stack, if it is open. The focus stays. */
    private void showProblems() {
        IWorkbenchPage page = editor.getSite().getPage();
        Optional.ofNullable(page.findViewReference(ProblemsView.ID))
                .filter(open -> page.getActiveEditor() == editor)
                .map(open -> open.getPart(true))
                .ifPresent(page::bringToTop);
    }
}
