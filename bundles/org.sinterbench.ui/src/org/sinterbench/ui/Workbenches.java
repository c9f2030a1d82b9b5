package org.sinterbench.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.internal.CloseGuards;
import org.sinterbench.ui.internal.FileDialogs;
import org.sinterbench.ui.internal.FileOpener;
import org.sinterbench.ui.internal.WindowAdvisor;

/** The running workbench, as tools need it. Call it on the UI thread. */
public final class Workbenches {
    /** The id of the view that shows the active editor's form. */
    public static final String PARAMETERS_VIEW = "org.sinterbench.ui.parameters";

    private Workbenches() {}

    /** The window's page; empty while the workbench starts or stops. */
    public static Optional<IWorkbenchPage> page() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .findFirst()
                .map(IWorkbenchWindow::getActivePage);
    }

    /** The parent for dialogs, or null if there is no window. */
    public static Shell shell() {
        return page().map(page -> page.getWorkbenchWindow().getShell()).orElse(null);
    }

    public static <E> Optional<E> activeEditor(Class<E> type) {
        return page().map(IWorkbenchPage::getActiveEditor)
                .filter(type::isInstance)
                .map(type::cast);
    }

    /** Opens a file in the editor that is declared for its extension, or says in a dialog why it cannot. */
    public static Optional<IEditorPart> open(Path file) {
        return FileOpener.open(file);
    }

    /** Opens a file in a given editor. */
    public static Optional<IEditorPart> open(Path file, String editorId) {
        return FileOpener.open(file, editorId);
    }

    /** Brings a view to the front, or says in a dialog why it cannot. */
    public static Optional<IViewPart> showView(String id) {
        try {
            return Optional.of(page().orElseThrow().showView(id));
        } catch (PartInitException e) {
            Tasks.showError("Show View", Tasks.explain(e));
            return Optional.empty();
        }
    }

    /** Asks for files to read. Extensions have no dot. */
    public static List<Path> chooseFiles(String title, List<String> extensions) {
        return FileDialogs.open(title, extensions, SWT.MULTI);
    }

    /** Asks for one file to read. */
    public static Optional<Path> chooseFile(String title, List<String> extensions) {
        return FileDialogs.open(title, extensions, SWT.SINGLE).stream().findFirst();
    }

    /** Asks for a file to write, whose name then has the extension. */
    public static Optional<Path> chooseTarget(String title, String stem, String extension) {
        return FileDialogs.save(title, stem, extension);
    }

    /** Asks whether a file that the user did not choose may be replaced, if it exists. */
    public static boolean mayReplace(String title, Path file) {
        return FileDialogs.mayReplace(title, file);
    }

    /** Shows a passing message in the status line. */
    public static void status(String message) {
        WindowAdvisor.showStatus(message);
    }

    /**
     * Consults {@code mayClose} before the workbench closes, ahead of any prompt for unsaved work. It may ask the user
     * and act, and returns false to keep the workbench open.
     *
     * @return what removes the guard
     */
    public static Runnable guardClose(BooleanSupplier mayClose) {
        return CloseGuards.add(mayClose);
    }
}
