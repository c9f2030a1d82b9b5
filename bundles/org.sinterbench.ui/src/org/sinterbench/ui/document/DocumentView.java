package org.sinterbench.ui.document;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.internal.ActiveDocument;

/**
 * A view that follows the active editor, if that is of a given type and has loaded.
 *
 * @param <E> the editor's class, or an interface that several editors implement
 */
public abstract class DocumentView<E> extends ViewPart {
    private final Class<E> type;
    private final String hint;
    private Pages pages;
    private E editor;

    /** The hint says what to do next while there is no such editor, such as "Open a part to see its layers." */
    protected DocumentView(Class<E> type, String hint) {
        this.type = type;
        this.hint = hint;
    }

    /** Creates the controls, in a parent with a fill layout. */
    protected abstract void createContent(Composite parent);

    /** Shows an editor's state: when it becomes active, and after each of its changes. */
    protected abstract void refresh(E active);

    /** Called when the last editor has gone, to let go of its data. */
    protected void clear() {}

    protected final Optional<E> editor() {
        return Optional.ofNullable(editor);
    }

    /** Hides the content behind a sentence until the next refresh. */
    protected final void showHint(String sentence) {
        pages.showNotice(TextStyle.MUTED, sentence, null, null);
    }

    @Override
    public final void createPartControl(Composite parent) {
        pages = new Pages(parent);
        createContent(pages.content);
        showHint(hint);
        ActiveDocument.listen(pages, this::follow);
        follow();
    }

    @Override
    public void setFocus() {
        pages.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return adapter == Control.class ? adapter.cast(pages) : super.getAdapter(adapter);
    }

    private void follow() {
        E previous = editor;
        editor = ActiveDocument.get().filter(type::isInstance).map(type::cast).orElse(null);
        if (editor != null) {
            pages.showContent();
            refresh(editor);
        } else if (previous != null) {
            showHint(hint);
            clear();
        }
    }
}
