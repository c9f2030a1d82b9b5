package org.sinterbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
        } else if (type.get().editorId() == null
                && !offer(Workbenches.activeEditor(DocumentEditor.class).orElse(null), file)) {
            Tasks.showError(
                    "Open",
                    file + " does not open by itself. "
                            + Objects.toString(type.get().advice(), ""));
        }
        return type.map(Catalog.FileType::editorId).flatMap(editorId -> open(file, editorId));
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

    static void askAndOpen() {
        Workbenches.chooseFiles("Open", Catalog.extensions()).forEach(FileOpener::open);
    }

    /** Opens the dropped files that the active editor does not take in. */
    static void drop(List<Path> files) {
        Optional<DocumentEditor<?>> active = ActiveDocument.get();
        for (Path file : files) {
            if (!offer(active.orElse(null), file)) {
                open(file);
            }
        }
    }

    private static boolean offer(DocumentEditor<?> editor, Path file) {
        return editor != null && editor.absorb(file);
    }
}
