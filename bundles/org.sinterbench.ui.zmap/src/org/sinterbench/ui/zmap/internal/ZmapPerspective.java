package org.sinterbench.ui.zmap.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sinterbench.ui.Workbenches;

/** Original and result on top, the error below, parameters and figures on the right. */
public final class ZmapPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.76f, editors);
        layout.addView(MethodsView.ID, IPageLayout.BOTTOM, 0.56f, Workbenches.PARAMETERS_VIEW);
        layout.addView(ErrorMapView.ID, IPageLayout.BOTTOM, 0.5f, editors);
        layout.addView(HistogramView.ID, IPageLayout.RIGHT, 0.38f, ErrorMapView.ID);
        layout.addView(SingularValuesView.ID, IPageLayout.RIGHT, 0.5f, HistogramView.ID);
    }
}
