package org.sinterbench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.sinterbench.ui.Workbenches;

/** A button for every tool's perspective. Eclipse's own switcher shows only those that have been opened. */
public final class PerspectiveSwitcher extends WorkbenchWindowControlContribution {
    private static final List<Button> BUTTONS = new ArrayList<>();

    @Override
    protected Control createControl(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .wrap(false)
                .spacing(2)
                .extendedMargins(0, 4, 0, 0)
                .applyTo(bar);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        for (IPerspectiveDescriptor perspective : Perspectives.all()) {
            Button button = new Button(bar, SWT.TOGGLE);
            button.setText(perspective.getLabel());
            button.setImage(images.create(perspective.getImageDescriptor()));
            button.setData(perspective.getId());
            button.addListener(SWT.Selection, event -> {
                Perspectives.show(perspective);
                select(perspective);
            });
            BUTTONS.add(button);
            button.addListener(SWT.Dispose, event -> BUTTONS.remove(button));
        }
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
        BUTTONS.stream().findFirst().ifPresent(PerspectiveSwitcher::moveToEnd);
    }

    /** Behind Eclipse's spacer, the buttons stay in place whichever tool bars come and go. */
    private static void moveToEnd(Control button) {
        Control entry = button;
        while (!(entry.getParent().getParent() instanceof Shell)) {
            entry = entry.getParent();
        }
        entry.moveBelow(null);
        entry.requestLayout();
    }

    private static void select(IPerspectiveDescriptor perspective) {
        BUTTONS.forEach(button -> button.setSelection(perspective.getId().equals(button.getData())));
    }
}
