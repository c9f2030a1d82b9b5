package org.sinterbench.ui.build.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Obstacle;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.repair.Defect;
import org.sinterbench.mesh.warp.Shrinkage;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;

/** Draws a plate in 3D. */
final class PlateScene {
    private static final double GHOST_OPACITY = 0.13;
    private static final double OUTLINE_WIDTH = 2;

    private List<double[]> drawnLoops;
    private float[] outline = {};
    private State drawn;

    /** All that the picture depends on. The outline compares by identity. */
    private record State(
            List<Shape> shapes,
            Bounds plate,
            List<Integer> selection,
            List<Obstacle> obstacles,
            boolean sectioned,
            Optional<Integer> layer,
            float[] outline,
            Optional<MeshWatch.Picked> picked) {}

    private record Shape(Model model, Matrix4d placement, Optional<DefectMarks> marks) {}

    /** Returns a new scene if it would look different: most changes of a recipe do not, and large parts draw slowly. */
    Optional<Scene3D> ifChanged(BuildEditor editor) {
        Optional<ShownLayer> layer = editor.layers().shown();
        layer.ifPresent(this::updateOutline);
        List<Shape> shapes = editor.model().parts().stream()
                .map(part ->
                        new Shape(part.model(), placement(part), editor.meshes().of(part.model())))
                .toList();
        State state = new State(
                shapes,
                editor.machine().volume(),
                editor.selection(),
                editor.obstacles(),
                editor.isSectioned(),
                layer.map(shown -> shown.scan().index()),
                outline,
                editor.meshes().picked());
        boolean changed = !state.equals(drawn);
        drawn = state;
        return changed ? Optional.of(of(editor)) : Optional.empty();
    }

    private Scene3D of(BuildEditor editor) {
        Project project = editor.model();
        Bounds plate = project.machine().volume();
        Scene3D.Builder scene = Scene3D.builder().plate(0, 0, plate.maxX(), plate.maxY());
        Set<Integer> flagged = editor.blockedParts();
        Optional<ShownLayer> layer = editor.layers().shown();
        boolean cut = editor.isSectioned() && layer.isPresent();
        Set<Defect.Kind> marked = EnumSet.noneOf(Defect.Kind.class);
        for (int i = 0; i < project.parts().size(); i++) {
            Part part = project.parts().get(i);
            int color =
                    flagged.contains(i) ? Palette.RED : editor.selection().contains(i) ? Palette.SKY : Palette.STEEL;
            Solid solid = Solid.of(part.model().mesh()).at(placement(part)).color(color);
            solid = part.model().isFromSlices() ? solid.twoSided() : solid;
            Optional<DefectMarks> marks = editor.meshes().of(part.model());
            scene.add((marks.isPresent() ? marks.get().draw(solid, placement(part), scene, marked) : solid).id(i));
            editor.meshes()
                    .picked()
                    .filter(picked -> picked.model() == part.model())
                    .ifPresent(
                            picked -> scene.lines(picked.lines(), placement(part), Palette.INK, OUTLINE_WIDTH, true));
            if (cut) {
                scene.add(solid.unclipped().twoSided().opacity(GHOST_OPACITY));
            }
        }
        layer.ifPresent(shown -> {
            scene.lines(outline, Palette.ORANGE, OUTLINE_WIDTH)
                    .legend("Layer " + (shown.scan().index() + 1), Palette.ORANGE);
            if (cut) {
                scene.section(height(shown));
            }
        });
        if (project.parts().size() > 1 && !editor.selection().isEmpty()) {
            scene.legend("Selected", Palette.SKY);
        }
        if (marked.contains(Defect.Kind.HOLE)) {
            scene.legend("Inside", Palette.PURPLE);
        }
        marked.forEach(kind -> scene.legend(kind.label(), DefectMarks.color(kind)));
        editor.meshes().picked().ifPresent(picked -> scene.legend("Chosen", Palette.INK));
        if (!flagged.isEmpty()) {
            scene.legend("Cannot be built: see Problems", Palette.RED);
        }
        return scene.build();
    }

    /** From a part's file to the plate. */
    static Matrix4d placement(Part part) {
        Shrinkage scale = part.compensation().scale();
        return part.model()
                .pose(part.orientation())
                .scaleLocal(scale.x(), scale.y(), scale.z())
                .translateLocal(part.x(), part.y(), 0);
    }

    /** Keeps the array while the outline stays, since the canvas uploads each new one. */
    private void updateOutline(ShownLayer layer) {
        if (layer.outlines() != drawnLoops) {
            FloatList lines = new FloatList();
            Lines.addLoops(layer.outlines(), height(layer), lines);
            drawnLoops = layer.outlines();
            float[] next = lines.toArray();
            outline = Arrays.equals(next, outline) ? outline : next;
        }
    }

    private static double height(ShownLayer layer) {
        return layer.job() instanceof BuildPlan plan
                ? plan.layering().cutZ(layer.scan().index())
                : layer.scan().z();
    }
}
