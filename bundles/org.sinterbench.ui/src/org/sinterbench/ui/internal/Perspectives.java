package org.sinterbench.ui.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.Workbenches;

/** Finds and switches perspectives. As a factory it makes the bare one that serves when no tool is installed. */
public final class Perspectives implements IPerspectiveFactory {
    private static final String BARE = Settings.PLUGIN + ".perspective";
    private static final String BUILD = Settings.PLUGIN + ".build.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(Workbenches.PARAMETERS_VIEW, IPageLayout.RIGHT, 0.8f, layout.getEditorArea());
    }

    /** The tools' perspectives: Build first, then by name. */
    static List<IPerspectiveDescriptor> all() {
        return Arrays.stream(PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives())
                .filter(perspective -> !perspective.getId().equals(BARE))
                .sorted(Comparator.comparing((IPerspectiveDescriptor perspective) ->
                                !perspective.getId().equals(BUILD))
                        .thenComparing(IPerspectiveDescriptor::getLabel))
                .toList();
    }

    static String initialId() {
        return all().stream().findFirst().map(IPerspectiveDescriptor::getId).orElse(BARE);
    }

    static void show(IPerspectiveDescriptor perspective) {
        Workbenches.page().ifPresent(page -> page.setPerspective(perspective));
    }

    static void showFor(String editorId) {
        Catalog.fileTypes().stream()
                .filter(type -> type.editorId().equals(editorId) && type.perspectiveId() != null)
                .findFirst()
                .map(type ->
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(type.perspectiveId()))
                .ifPresent(Perspectives::show);
    }
}
