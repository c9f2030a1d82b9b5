package org.sinterbench.ui.build.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.joml.Vector3d;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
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

    /** A defect is shown with this share of its size around it, and as if it were at least that share of its part. */
    private static final double MARGIN = 0.2;

    private static final double LEAST_SHARE = 0.1;

    private FactTable table;
    private List<Problem> problems = List.of();

    private record Problem(String kind, String text, Runnable show) {}

    public ProblemsView() {
        super(BuildEditor.class, "Open a part to check it.");
    }

    @Override
    protected void createContent(Composite parent) {
        table = new FactTable(parent, "Kind", "Problem");
        table.onSelect(row -> {
            Problem problem = problems.get(row);
            editor().ifPresent(editor -> editor.meshes().pick(Optional.empty()));
            problem.show().run();
        });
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

    private static void show(BuildEditor editor, Part part, DefectMarks.Row row) {
        float[] lines = DefectMarks.outline(row.defects());
        Bounds box = Bounds.of(lines);
        double margin =
                MARGIN * Math.max(box.diagonal(), part.model().mesh().bounds().diagonal() * LEAST_SHARE);
        Vector3d low = new Vector3d(box.minX(), box.minY(), box.minZ()).sub(margin, margin, margin);
        Vector3d high = new Vector3d(box.maxX(), box.maxY(), box.maxZ()).add(margin, margin, margin);
        PlateScene.placement(part).transformAab(low, high, low, high);
        editor.setSectioned(false);
        editor.meshes().pick(Optional.of(new MeshWatch.Picked(part.model(), lines)));
        editor.flyTo(new Bounds(low.x, low.y, low.z, high.x, high.y, high.z));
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
        Set<Model> listed = new HashSet<>();
        for (Part part : editor.model().parts()) {
            if (listed.add(part.model())) {
                editor.meshes().of(part.model()).ifPresent(marks -> marks.rows()
                        .forEach(row -> found.add(new Problem(
                                row.kind().label(),
                                part.name() + ": " + row.text() + ".",
                                () -> show(editor, part, row)))));
            }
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
