package org.sinterbench.ui.internal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.ParameterForm;

/** Shows whatever form the active editor offers. */
public final class ParametersView extends DocumentView<IEditorPart> {
    private ParameterForm form;

    public ParametersView() {
        super(IEditorPart.class, "Open a file or a sample to set its parameters.");
    }

    @Override
    protected void createContent(Composite parent) {
        form = new ParameterForm(parent);
    }

    @Override
    protected void refresh(IEditorPart active) {
        ((DocumentEditor<?>) active)
                .form()
                .ifPresentOrElse(form::show, () -> showHint("There is nothing to set here."));
    }

    @Override
    protected void clear() {
        form.show(Form.of(List.of(), Values.DEFAULTS, (parameter, values) -> {}));
    }
}
