package org.sinterbench.ui.machine;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.Workbenches;

/**
 * Connection and motors on the left, the job in the middle over the document and the console, settings on the right.
 */
public final class MachinePerspective implements IPerspectiveFactory {
    static final String ID = "org.sinterbench.ui.machine.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.addView(ControlsView.ID, IPageLayout.LEFT, 0.25f, editors);
        IFolderLayout settings = layout.createFolder("settings", IPageLayout.RIGHT, 0.7f, editors);
        settings.addView(BenchView.ID);
        settings.addView(Workbenches.PARAMETERS_VIEW);
        layout.addView(JobView.ID, IPageLayout.TOP, 0.68f, editors);
        layout.addView(ConsoleView.ID, IPageLayout.RIGHT, 0.42f, editors);
    }

    static void show() {
        Workbenches.page()
                .ifPresent(page -> page.setPerspective(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(ID)));
    }
}
