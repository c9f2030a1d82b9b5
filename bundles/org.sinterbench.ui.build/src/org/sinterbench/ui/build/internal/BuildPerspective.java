package org.sinterbench.ui.build.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sinterbench.ui.Workbenches;

/** Parts on the left, 3D in the middle, the scan path beside it, parameters on the right, layers and figures below. */
public final class BuildPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.79f, editors);
        layout.addView(SliceView.ID, IPageLayout.BOTTOM, 0.635f, editors);
        IFolderLayout figures = layout.createFolder("figures", IPageLayout.RIGHT, 0.5f, SliceView.ID);
        figures.addView(StatisticsView.ID);
        figures.addView(ProblemsView.ID);
        figures.addView(CompareView.ID);
        figures.addPlaceholder(ProfileView.ID);
        layout.addView(PartsView.ID, IPageLayout.LEFT, 0.14f, editors);
        IFolderLayout beside = layout.createFolder("beside", IPageLayout.RIGHT, 0.53f, editors);
        beside.addView(ScanView.ID);
        beside.addView(CompensationView.ID);
    }
}
