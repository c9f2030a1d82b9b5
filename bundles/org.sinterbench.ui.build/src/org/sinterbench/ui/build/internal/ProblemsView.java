package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.job.plan.Finding;
import org.sinterbench.job.plan.Obstacle;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;

/** Lists what blocks or changes the build. A click goes to the place. */
public final class ProblemsView extends DocumentView<BuildEditor> {
    static final String ID = "org.sinterbench.ui.build.problems";

    /** Half the side, in mm, of the box that a click on a finding shows. */
    private static final double SURROUNDINGS = 5;

    private FactTable table;
    private List<Problem> problems = List.of();

    private record Problem(String kind, String text, Runnable show) {}

    public ProblemsView() {
        super(BuildEditor.class, "Open a part to check it.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "Kind", "Problem");
        table.onSelect(row -> problems.get(row).show().run());
    }

    @Override
    protected void refresh(BuildEditor editor) {
        problems = problems(editor);
        table.setRows(problems.stream()
                .map(problem -> List.of(problem.kind(), problem.text()))
                .toList());
        setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
        if (problems.isEmpty()) {
            showHint(
                    editor.layers().survey().isPresent()
                            ? "No problems."
                            : editor.layers().waitingMessage());
        }
    }

    @Override
    protected void clear() {
        problems = List.of();
        setPartName("Problems");
    }

    private static List<Problem> problems(BuildEditor editor) {
        List<Problem> found = new ArrayList<>();
        if (!editor.layers().error().isEmpty() && !editor.model().parts().isEmpty()) {
            found.add(new Problem("Blocks export", editor.layers().error(), () -> editor.select(List.of())));
        }
        for (Obstacle obstacle : editor.obstacles()) {
            found.add(new Problem("Blocks export", obstacle.message(), () -> {
                editor.select(obstacle.parts());
                editor.flyTo(editor.model().withParts(editor.targetParts()).bounds());
            }));
        }
        editor.layers().survey().ifPresent(survey -> survey.findings().forEach(entry -> {
            Finding first = entry.first();
            double z = survey.heights()[first.layer()];
            String kind =
                    switch (first.kind()) {
                        case GAP -> "Gap";
                        case THIN_WALL -> "Thin wall";
                        case THIN_FEATURE -> "Thin feature";
                    };
            found.add(new Problem(kind, entry.describe(survey.job().partNames()), () -> {
                editor.goTo(first.layer());
                editor.flyTo(new Bounds(
                                -SURROUNDINGS, -SURROUNDINGS, -SURROUNDINGS, SURROUNDINGS, SURROUNDINGS, SURROUNDINGS)
                        .moved(first.x(), first.y(), z));
            }));
        }));
        return found;
    }
}
