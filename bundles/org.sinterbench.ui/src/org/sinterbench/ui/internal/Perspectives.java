package org.sinterbench.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.Workbenches;

/** Finds and switches perspectives. As a factory it makes the bare one that leaves the welcome page its room. */
public final class Perspectives implements IPerspectiveFactory {
    static final String BARE = Settings.PLUGIN + ".perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.8f, layout.getEditorArea());
    }

    /** The tools' perspectives. */
    static List<IPerspectiveDescriptor> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .filter(perspective -> !perspective.getId().equals(BARE))
                .sorted(Comparator.comparing(IPerspectiveDescriptor::getId, Catalog.TOOL_ORDER))
                .toList();
    }

    static void show(IPerspectiveDescriptor perspective) {
        Workbenches.page().ifPresent(page -> page.setPerspective(perspective));
    }

    static void showFor(String editorId) {
        (editorId.equals(WelcomePage.ID) ? Optional.of(BARE) : idFor(editorId))
                .map(PlatformUI.getWorkbench().getPerspectiveRegistry()::findPerspectiveWithId)
                .ifPresent(Perspectives::show);
    }

    static boolean isShownFor(String editorId) {
        return Workbenches.page()
                .map(IWorkbenchPage::getPerspective)
                .map(IPerspectiveDescriptor::getId)
                .filter(shown -> idFor(editorId).equals(Optional.of(shown)))
                .isPresent();
    }

    private static Optional<String> idFor(String editorId) {
        return Catalog.fileTypes().stream()
                .filter(type -> editorId.equals(type.editorId()) && type.perspectiveId() != null)
                .findFirst()
                .map(Catalog.FileType::perspectiveId);
    }
}
