package org.sinterbench.ui.kinematics.internal;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.canvas.Canvas2D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene2D;
import org.sinterbench.ui.document.DocumentView;

/** A section through the platform's position, coloured by limit or by conditioning. A click moves the platform. */
public abstract class SectionView extends DocumentView<PrinterEditor> {
    private static final double MARKER = 8;

    private final boolean level;
    private Canvas2D canvas;
    private IAction conditioning;
    private Latest<Scene2D> work;
    private Section section;
    private Scene2D field;

    /** In X and Y. */
    public static final class Level extends SectionView {
        static final String ID = "org.sinterbench.ui.kinematics.level";

        public Level() {
            super(true);
        }
    }

    /** In X and Z. */
    public static final class Upright extends SectionView {
        static final String ID = "org.sinterbench.ui.kinematics.upright";

        public Upright() {
            super(false);
        }
    }

    private SectionView(boolean level) {
        super(PrinterEditor.class, "Open a printer to cut through its workspace.");
        this.level = level;
    }

    @Override
    protected void createContent(Composite parent) {
        canvas = new Canvas2D(parent);
        work = new Latest<>(
                canvas,
                scene -> {
                    field = scene;
                    editor().ifPresent(this::refresh);
                },
                canvas::setMessage);
        canvas.onHover(pointer -> section.describe(pointer.x(), pointer.y()));
        canvas.onClick(pointer -> editor().ifPresent(editor -> editor.setPose(
                new Pose(section.point(pointer.x(), pointer.y()), editor.pose().tilt(), 0), editor.tiltSpread())));
        conditioning = Icons.toggle(
                "Colour by Conditioning", "heat", IAction.AS_CHECK_BOX, false, on -> editor().ifPresent(this::refresh));
        getViewSite().getActionBars().getToolBarManager().add(conditioning);
    }

    @Override
    protected void refresh(PrinterEditor editor) {
        if (editor.sweep().isEmpty()) {
            showHint(editor.problem());
            return;
        }
        Triple platform = editor.sweep().get().printer().inMachine(editor.pose());
        Section next = new Section(
                editor.sweep().get(), level, Math.rint(level ? platform.z() : platform.y()), conditioning.isChecked());
        if (!next.equals(section)) {
            section = next;
            work.follow(next::draw);
        }
        if (field != null) {
            canvas.setScene(Scene2D.builder()
                    .add(field)
                    .markers(new double[] {platform.x(), level ? platform.y() : platform.z()}, Palette.INK, MARKER)
                    .legend("Platform, " + (level ? "Z " : "Y ") + Numbers.format(next.at(), 0), Palette.INK)
                    .build());
        }
    }
}
