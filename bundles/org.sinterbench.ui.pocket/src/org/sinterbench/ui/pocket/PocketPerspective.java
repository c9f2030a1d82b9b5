package org.sinterbench.ui.pocket;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sinterbench.ui.Workbenches;

/** Layers, gaps and figures on the left, the drawing in the middle, parameters on the right. */
public final class PocketPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.79f, editors);
        layout.addView(DrawingLayersView.ID, IPageLayout.LEFT, 0.27f, editors);
        layout.addView(GapsView.ID, IPageLayout.BOTTOM, 0.36f, DrawingLayersView.ID);
        layout.addView(PocketFiguresView.ID, IPageLayout.BOTTOM, 0.5f, GapsView.ID);
    }
}
