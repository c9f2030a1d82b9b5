package org.sinterbench.ui.build.internal;

import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.sinterbench.core.Progress;
import org.sinterbench.job.Model;
import org.sinterbench.job.Orientation;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.warp.Compensation;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.ColorMap;
import org.sinterbench.ui.canvas.ColorScale;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.canvas.Solid;
import org.sinterbench.ui.document.DocumentView;

/** Previews a part's compensation in 3D, exaggerated and coloured by how far each point moves. */
public final class CompensationView extends DocumentView<BuildEditor> {
    static final String ID = "org.sinterbench.ui.build.compensation";

    private static final int MOST_EXAGGERATION = 100;
    private static final int FIRST_EXAGGERATION = 10;

    /** The preview's tolerance, as a share of the summed sags: fine enough for smooth colours at any exaggeration. */
    private static final double PREVIEW_TOLERANCE = 0.003;

    private Canvas3D canvas;
    private Scale exaggeration;
    private Label factor;
    private Latest<Scene3D> work;
    private Subject shown;
    private boolean refit;

    private record Subject(Model model, Orientation orientation, Compensation compensation, int exaggeration) {}

    public CompensationView() {
        super(BuildEditor.class, "Open a part to compensate its warp and shrinkage.");
    }

    @Override
    protected void createContent(Composite parent) {
        Composite root = Layouts.column(parent);
        canvas = Layouts.filling(new Canvas3D(root));
        Composite bar = Layouts.bar(root, 3);
        new Label(bar, SWT.NONE).setText("Exaggerate");
        exaggeration = new Scale(bar, SWT.HORIZONTAL);
        exaggeration.setMinimum(1);
        exaggeration.setMaximum(MOST_EXAGGERATION);
        exaggeration.setSelection(FIRST_EXAGGERATION);
        exaggeration.addListener(SWT.Selection, event -> editor().ifPresent(this::refresh));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(exaggeration);
        factor = new Label(bar, SWT.RIGHT);
        factor.setText(MOST_EXAGGERATION + "\u00D7");
        GridDataFactory.swtDefaults()
                .hint(factor.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                .applyTo(factor);
        work = new Latest<>(canvas, this::show, canvas::setMessage);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Icons.action(
                "Fit Warp to Measurements...", "import", () -> editor().ifPresent(CompensationEdits::askAndFit)));
        tools.add(Icons.action(
                "Shrinkage from Sizes...", "scale", () -> editor().ifPresent(CompensationEdits::askForSizes)));
        tools.add(Icons.action("Show Profiles", "plot", CompensationEdits::showViews));
        tools.add(Icons.action("Clear Compensation", "delete", () -> editor().ifPresent(CompensationEdits::clear)));
        followVisibility(parent);
    }

    @Override
    protected void refresh(BuildEditor editor) {
        if (editor.targets().isEmpty()) {
            showHint("Add a part to compensate it.");
            return;
        }
        Part part = editor.targetParts().get(0);
        Subject subject =
                new Subject(part.model(), part.orientation(), part.compensation(), exaggeration.getSelection());
        factor.setText(subject.exaggeration() + "\u00D7");
        if (!subject.equals(shown) && editor.isCompensating()) {
            refit |= shown == null
                    || shown.model() != subject.model()
                    || !shown.orientation().equals(subject.orientation())
                    || shown.compensation().bends() != subject.compensation().bends();
            shown = subject;
            work.follow(progress -> scene(subject, progress));
        }
    }

    @Override
    protected void clear() {
        shown = null;
        work.cancel();
        canvas.setScene(Scene3D.EMPTY);
    }

    /** The editor's form, and whether a preview is worth computing, depend on whether this view is in front. */
    private void followVisibility(Composite parent) {
        IWorkbenchPage page = getSite().getPage();
        IPartListener2 listener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getId().equals(ID)) {
                    parent.getDisplay().asyncExec(() -> Workbenches.activeEditor(BuildEditor.class)
                            .filter(BuildEditor::isLoaded)
                            .ifPresent(BuildEditor::fireChanged));
                }
            }

            @Override
            public void partHidden(IWorkbenchPartReference part) {
                if (!parent.isDisposed()) {
                    partVisible(part);
                }
            }
        };
        page.addPartListener(listener);
        parent.addListener(SWT.Dispose, event -> page.removePartListener(listener));
    }

    private void show(Scene3D scene) {
        canvas.setMessage("");
        canvas.setScene(scene);
        if (refit) {
            canvas.fit();
        }
        refit = false;
    }

    private static Scene3D scene(Subject subject, Progress progress) {
        Compensation exact = subject.compensation();
        Mesh posed = subject.model().posed(subject.orientation());
        if (!exact.bends()) {
            return Scene3D.builder()
                    .add(Solid.of(posed).twoSided().color(Palette.GREY))
                    .legend("Not bent: enter a sag, or fit measurements", Palette.GREY)
                    .build();
        }
        double sags = Math.abs(exact.x().sag()) + Math.abs(exact.y().sag()) + Math.abs(exact.spherical());
        Compensation.Result result = new Compensation(
                        exact.x(), exact.y(), exact.spherical(), exact.scale(), PREVIEW_TOLERANCE * sags)
                .apply(posed, progress);
        float[] coordinates = result.mesh().coordinates().clone();
        double farthest = 0;
        for (int vertex = 0; vertex < result.lifts().length; vertex++) {
            coordinates[3 * vertex + 2] += (subject.exaggeration() - 1) * result.lifts()[vertex];
            farthest = Math.max(farthest, Math.abs(result.lifts()[vertex]));
        }
        ColorScale scale = ColorMap.DIVERGING.over(-farthest, farthest);
        return Scene3D.builder()
                .add(Solid.of(new Mesh(coordinates, result.mesh().corners()))
                        .twoSided()
                        .scalars(result.lifts(), scale))
                .legend("Shift in Z (mm)", scale)
                .build();
    }
}
