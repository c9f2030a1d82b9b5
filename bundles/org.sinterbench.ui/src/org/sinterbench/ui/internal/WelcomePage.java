package org.sinterbench.ui.internal;

import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.sinterbench.ui.Icons;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.Workbenches;

/** The page that offers samples and recent files when nothing is open. */
public final class WelcomePage extends EditorPart {
    static final String ID = Settings.PLUGIN + ".welcome";
    private static final int MAX_RECENT = 5;

    private Composite page;

    static void open(IWorkbenchPage workbenchPage) {
        try {
            workbenchPage.openEditor(new Input(), ID);
        } catch (PartInitException e) {
            Tasks.showError("Welcome", Tasks.explain(e));
        }
    }

    static void openIfAlone() {
        Workbenches.page()
                .filter(page -> page.getEditorReferences().length == 0)
                .ifPresent(WelcomePage::open);
    }

    static void close(IWorkbenchPage workbenchPage) {
        workbenchPage.closeEditors(workbenchPage.findEditors(null, ID, IWorkbenchPage.MATCH_ID), false);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(24, 18)
                .spacing(8, 2)
                .applyTo(page);
        wide(TextStyle.TITLE.label(page, "Sinterbench"), 0);
        wide(TextStyle.MUTED.label(page, "From a mesh to a running laser powder-bed bench."), 0);
        section(
                "Start",
                List.of(new Menus.Entry(
                        "Open a file...",
                        "Or drop one on this window: " + String.join(", ", Catalog.extensions()) + ".",
                        Icons.descriptor("open"),
                        FileOpener::askAndOpen)));
        section("Samples", Menus.samples());
        section("Recent", Menus.recent().stream().limit(MAX_RECENT).toList());
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setShowFocusedControl(true);
        scroller.addListener(
                SWT.Resize,
                event -> scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    }

    private void section(String heading, List<Menus.Entry> entries) {
        if (entries.isEmpty()) {
            return;
        }
        wide(TextStyle.HEADING.label(page, heading), 14);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), page);
        for (Menus.Entry entry : entries) {
            Label icon = new Label(page, SWT.NONE);
            icon.setImage(entry.icon() == null ? null : images.create(entry.icon()));
            GridDataFactory.swtDefaults()
                    .align(SWT.LEFT, SWT.TOP)
                    .span(1, 2)
                    .indent(0, 7)
                    .applyTo(icon);
            Link link = new Link(page, SWT.NONE);
            link.setText("<a>" + LegacyActionTools.escapeMnemonics(entry.label()) + "</a>");
            link.addListener(SWT.Selection, event -> event.display.asyncExec(entry.action()));
            GridDataFactory.swtDefaults().indent(0, 6).applyTo(link);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(TextStyle.MUTED.label(page, entry.detail()));
        }
    }

    private static void wide(Label label, int gapAbove) {
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(0, gapAbove)
                .applyTo(label);
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // The page has no file.
    }

    private record Input() implements IEditorInput {
        @Override
        public <T> T getAdapter(Class<T> adapter) {
            return null;
        }

        @Override
        public boolean exists() {
            return false;
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public String getName() {
            return "Welcome";
        }

        @Override
        public IPersistableElement getPersistable() {
            return null;
        }

        @Override
        public String getToolTipText() {
            return getName();
        }
    }
}
