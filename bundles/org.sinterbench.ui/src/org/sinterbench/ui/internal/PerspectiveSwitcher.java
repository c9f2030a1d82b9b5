package org.sinterbench.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.sinterbench.ui.Workbenches;

/** A button for every tool's perspective. Eclipse's own switcher shows only those that have been opened. */
public final class PerspectiveSwitcher extends WorkbenchWindowControlContribution {
    private static final List<ToolBar> BARS = new ArrayList<>();

    @Override
    protected Control createControl(Composite parent) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        for (IPerspectiveDescriptor perspective : Perspectives.all()) {
            ToolItem item = new ToolItem(bar, SWT.RADIO);
            item.setText(perspective.getLabel());
            item.setImage(images.create(perspective.getImageDescriptor()));
            item.setData(perspective.getId());
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    Perspectives.show(perspective);
                }
            });
        }
        BARS.add(bar);
        bar.addListener(SWT.Dispose, event -> BARS.remove(bar));
        Workbenches.page().map(IWorkbenchPage::getPerspective).ifPresent(PerspectiveSwitcher::select);
        return bar;
    }

    /** Keeps the buttons true. They are first made before the window exists, so cannot listen to it themselves. */
    static void follow(IWorkbenchWindow window) {
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                select(perspective);
            }
        });
        Workbenches.page().map(IWorkbenchPage::getPerspective).ifPresent(PerspectiveSwitcher::select);
    }

    private static void select(IPerspectiveDescriptor perspective) {
        BARS.stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .forEach(item -> item.setSelection(perspective.getId().equals(item.getData())));
    }
}
