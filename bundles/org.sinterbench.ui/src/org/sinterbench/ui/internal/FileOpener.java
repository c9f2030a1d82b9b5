package org.sinterbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.DocumentEditor;

/** Opens files in the editors declared for them. */
public final class FileOpener {
    private FileOpener() {}

    public static Optional<IEditorPart> open(Path file) {
        Optional<Catalog.FileType> type = Catalog.typeOf(file);
        if (type.isEmpty()) {
            Tasks.showError(
                    "Open",
                    file + ": this is not a kind of file that Sinterbench opens. It opens: "
                            + String.join(", ", Catalog.extensions()) + ".");
        }
        return type.flatMap(found -> open(file, found.editorId()));
    }

    public static Optional<IEditorPart> open(Path file, String editorId) {
        IWorkbenchPage page = Workbenches.page().orElseThrow();
        try {
            Perspectives.showFor(editorId);
            IEditorPart editor = page.openEditor(
                    new FileInput(file), editorId, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
            WelcomePage.close(page);
            if (Files.isRegularFile(file)) {
                RecentFiles.add(file);
            }
            return Optional.ofNullable(editor);
        } catch (PartInitException e) {
            Tasks.showError("Open", Tasks.explain(e));
            return Optional.empty();
        }
    }

    /** Opens the dropped files that the active editor does not take in. */
    static void drop(List<Path> files) {
        Optional<DocumentEditor<?>> active = ActiveDocument.get();
        for (Path file : files) {
            if (!active.map(editor -> editor.absorb(file)).orElse(false)) {
                open(file);
            }
        }
    }
}
