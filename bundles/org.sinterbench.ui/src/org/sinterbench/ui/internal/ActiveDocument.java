package org.sinterbench.ui.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.sinterbench.ui.Listeners;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.document.DocumentEditor;

/** Tells views and commands when another document becomes active, or the active one changes. */
public final class ActiveDocument implements IPartListener2 {
    private static final Listeners LISTENERS = new Listeners();

    private IEditorPart last;

    /** The active editor, if it has a loaded document. */
    public static Optional<DocumentEditor<?>> get() {
        return Workbenches.activeEditor(DocumentEditor.class)
                .<DocumentEditor<?>>map(editor -> editor)
                .filter(DocumentEditor::isLoaded);
    }

    public static void listen(Widget owner, Runnable listener) {
        LISTENERS.add(owner, listener);
    }

    public static void changed(DocumentEditor<?> editor) {
        if (get().orElse(null) == editor) {
            LISTENERS.fire();
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        checkSoon();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        checkSoon();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        checkSoon();
    }

    /** The page settles on its active editor only after it has told its listeners. */
    void checkSoon() {
        Display.getCurrent().asyncExec(() -> {
            if (PlatformUI.getWorkbench().isClosing()) {
                return;
            }
            IEditorPart active = Workbenches.activeEditor(IEditorPart.class).orElse(null);
            if (active != last) {
                String lastId = last == null ? "" : last.getSite().getId();
                last = active;
                if (active != null) {
                    Perspectives.showFor(active.getSite().getId());
                } else if (Perspectives.isShownFor(lastId)) {
                    // Only the tool's own perspective is left empty. Another, such as Machine, may still be in use.
                    WelcomePage.openIfAlone();
                }
                LISTENERS.fire();
            }
            WorkbenchCommands.update();
        });
    }
}
