package org.sinterbench.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.Workbenches;

/** Asks for the values of some parameters. */
public final class ParameterDialog extends Dialog {
    private static final int WIDTH = 380;
    private static final int MAX_HEIGHT = 570;

    private final String title;
    private final String explanation;
    private final List<ParameterGroup> groups;
    private final Consumer<Values> check;
    private ParameterForm form;
    private Values values;

    private ParameterDialog(
            String title, String explanation, List<ParameterGroup> groups, Values values, Consumer<Values> check) {
        super(Workbenches.shell());
        this.title = title;
        this.explanation = explanation;
        this.groups = groups;
        this.values = values;
        this.check = check;
    }

    /**
     * Returns the values, or nothing if the user cancels.
     *
     * @param explanation a sentence above the fields, or ""
     * @param check throws {@link InputException} for values that do not go together, which keeps the dialog open
     */
    public static Optional<Values> ask(
            String title, String explanation, List<ParameterGroup> groups, Values initial, Consumer<Values> check) {
        ParameterDialog dialog = new ParameterDialog(title, explanation, groups, initial, check);
        return dialog.open() == OK ? Optional.of(dialog.values) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        form = new ParameterForm(area);
        show("");
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height()).applyTo(form);
        return area;
    }

    @Override
    public void create() {
        super.create();
        getShell().getDisplay().asyncExec(() -> {
            if (!form.isDisposed()) {
                form.focusFirstField();
            }
        });
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        try {
            if (form.commit()) {
                check.accept(values);
                super.okPressed();
            }
        } catch (InputException refusal) {
            show(refusal.getMessage());
        }
    }

    /** Leaves room for an error of two lines. */
    private int height() {
        return Math.min(MAX_HEIGHT, form.computeSize(WIDTH, SWT.DEFAULT).y + convertHeightInCharsToPixels(2));
    }

    private void show(String problem) {
        form.show(Form.of(groups, values, (parameter, edited) -> {
                    values = edited;
                    show("");
                })
                .title(explanation)
                .problem(problem));
    }
}
