package org.sinterbench.ui.build.internal;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.swt.SWT;
import org.joml.Vector3d;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Pick;

/** What the mouse and keys do to the parts on the 3D canvas. */
final class PlateGestures implements Canvas3D.ClickListener, Canvas3D.DragListener {
    private static final String FACE_PROMPT = "lay-flat";

    private final BuildEditor editor;
    private boolean picksFace;

    PlateGestures(BuildEditor editor, Canvas3D canvas) {
        this.editor = editor;
        canvas.onClick(this);
        canvas.onDrag(this);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                stopPicking();
            } else if (event.keyCode == SWT.DEL) {
                PlateEdits.delete(editor);
            }
        });
        LayerKeys.bind(canvas, () -> Optional.of(editor));
    }

    /** Makes the next click on a part lay that face on the plate. */
    void pickFace() {
        picksFace = true;
        editor.banner().show(FACE_PROMPT, "Click the face that should lie on the plate.", "Cancel", this::stopPicking);
    }

    @Override
    public void clicked(Optional<Pick> pick, int modifiers) {
        Optional<Integer> part = pick.map(hit -> (Integer) hit.id());
        if (picksFace && pick.isPresent()) {
            stopPicking();
            PlateEdits.layFlat(
                    editor,
                    part.get(),
                    normal(
                            editor.model().parts().get(part.get()).model().mesh(),
                            pick.get().triangle()));
        } else if ((modifiers & (SWT.MOD1 | SWT.MOD2)) == 0) {
            editor.select(part.stream().toList());
        } else if (part.isPresent()) {
            Set<Integer> toggled = new TreeSet<>(editor.selection());
            if (!toggled.remove(part.get())) {
                toggled.add(part.get());
            }
            editor.select(toggled);
        }
    }

    /** Only a selected part moves, so that orbiting a view full of parts never shifts one by accident. */
    @Override
    public boolean begins(Pick pick) {
        return !picksFace && editor.selection().contains(pick.id());
    }

    @Override
    public void moved(Pick pick, double dx, double dy) {
        editor.adjust(
                "Move",
                project -> project.changing(
                        editor.selection(), part -> part.at(toMicrons(part.x() + dx), toMicrons(part.y() + dy))));
    }

    private void stopPicking() {
        picksFace = false;
        editor.banner().hide(FACE_PROMPT);
    }

    private static double toMicrons(double mm) {
        return Math.rint(mm * 1000) / 1000;
    }

    private static Vector3d normal(Mesh mesh, int triangle) {
        Vector3d[] corners = new Vector3d[3];
        for (int i = 0; i < 3; i++) {
            int at = 3 * mesh.corners()[3 * triangle + i];
            corners[i] = new Vector3d(mesh.coordinates()[at], mesh.coordinates()[at + 1], mesh.coordinates()[at + 2]);
        }
        return corners[1].sub(corners[0]).cross(corners[2].sub(corners[0]));
    }
}
