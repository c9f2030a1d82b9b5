package org.sinterbench.ui.internal;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IPerspectiveListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.sinterbench.ui.Workbenches;

/** A button for every tool's perspective. Eclipse's own switcher shows only those that have been opened. */
public final class PerspectiveSwitcher extends WorkbenchWindowControlContribution {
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
        IPerspectiveListener listener = new PerspectiveAdapter() {
            @Override
            public void perspectiveActivated(IWorkbenchPage page, IPerspectiveDescriptor perspective) {
                select(bar, perspective);
            }
        };
        IWorkbenchWindow window = getWorkbenchWindow();
        window.addPerspectiveListener(listener);
        bar.addListener(SWT.Dispose, event -> window.removePerspectiveListener(listener));
        Workbenches.page().map(IWorkbenchPage::getPerspective).ifPresent(perspective -> select(bar, perspective));
        return bar;
    }

    private static void select(ToolBar bar, IPerspectiveDescriptor perspective) {
        for (ToolItem item : bar.getItems()) {
            item.setSelection(perspective.getId().equals(item.getData()));
        }
    }
}
