package org.sinterbench.ui.build.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.job.Part;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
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
    private float[] outline;

    Scene3D of(BuildEditor editor) {
        Project project = editor.model();
        Bounds plate = project.machine().volume();
        Scene3D.Builder scene = Scene3D.builder().plate(0, 0, plate.maxX(), plate.maxY());
        Set<Integer> flagged = editor.obstacles().stream()
                .flatMap(obstacle -> obstacle.parts().stream())
                .collect(Collectors.toSet());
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
            double z = shown.job() instanceof BuildPlan plan
                    ? plan.layering().cutZ(shown.scan().index())
                    : shown.scan().z();
            scene.lines(outline(shown, z), Palette.ORANGE, OUTLINE_WIDTH)
                    .legend("Layer " + (shown.scan().index() + 1), Palette.ORANGE);
            if (cut) {
                scene.section(z);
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

    /** Keeps the array while the layer stays, since the canvas uploads each new one. */
    private float[] outline(ShownLayer layer, double z) {
        if (layer.outlines() != drawnLoops) {
            FloatList lines = new FloatList();
            Lines.addLoops(layer.outlines(), z, lines);
            drawnLoops = layer.outlines();
            outline = lines.toArray();
        }
        return outline;
    }
}
