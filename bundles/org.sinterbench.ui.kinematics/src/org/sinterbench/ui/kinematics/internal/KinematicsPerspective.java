package org.sinterbench.ui.kinematics.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.sinterbench.ui.Workbenches;

/** The pose on the left, the mechanism and its sections in the middle, motion below, the geometry on the right. */
public final class KinematicsPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.79f, editors);
        layout.addView(PoseView.ID, IPageLayout.LEFT, 0.23f, editors);
        layout.addView(MotionView.ID, IPageLayout.BOTTOM, 0.66f, editors);
        IFolderLayout sections = layout.createFolder("sections", IPageLayout.RIGHT, 0.48f, editors);
        sections.addView(SectionView.Level.ID);
        sections.addView(SectionView.Upright.ID);
    }
}
