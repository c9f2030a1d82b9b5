package org.sinterbench.ui.testing;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.sinterbench.core.file.Folders;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;

/** A base for tests in the workbench: each leaves no editor open and nothing in the log. */
public abstract class WorkbenchCase {
    @AfterEach
    protected void closeEditorsAndCheckTheLog() {
        Ui.closeEditors();
        ErrorLog.assertEmpty();
    }

    protected static Path sample(String name) {
        return Folders.install().orElseThrow().resolve("samples").resolve(name);
    }

    /** Brings a view to the front, and returns its root control. */
    protected static Control view(String id) {
        return Widgets.of(Ui.showView(id));
    }

    /** The first entry of File &gt; Export whose label has these words. */
    protected static Export export(DocumentEditor<?> editor, String words) {
        return editor.exports().stream()
                .filter(export -> export.label().contains(words))
                .findFirst()
                .orElseThrow();
    }

    /** Exports, waits, and returns the target. */
    protected static Path export(DocumentEditor<?> editor, String words, Path target) {
        editor.export(export(editor, words), target);
        Ui.settle();
        return target;
    }
}
