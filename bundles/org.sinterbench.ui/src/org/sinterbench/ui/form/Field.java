package org.sinterbench.ui.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;

/** One parameter's controls in the form's grid of label, input and unit. */
final class Field {
    private static final int TYPING_PAUSE_MS = 400;
    private static final int NUMBER_WIDTH = 52;
    private static final int TEXT_LINES = 4;
    private static final int SLIDER_STEPS = 200;

    /** A range that reaches this far only guards the arithmetic, and tells a user nothing. */
    private static final double NO_REAL_LIMIT = 1e9;

    final Parameter<?> parameter;
    private final ParameterForm form;
    private final List<Control> controls = new ArrayList<>();
    private final Runnable commitTyping = this::commitTyping;
    private final Control input;
    private final Scale slider;
    private final Label error;
    private Form.Range range;
    private String shownValue;
    private boolean updating;
    private boolean typing;

    Field(ParameterForm form, Composite grid, Parameter<?> parameter, boolean sliding) {
        this.form = form;
        this.parameter = parameter;
        if (parameter instanceof Parameter.Flag) {
            Button box = add(new Button(grid, SWT.CHECK | SWT.WRAP), 3);
            box.setText(LegacyActionTools.escapeMnemonics(parameter.label()));
            box.addListener(SWT.Selection, event -> commit(Boolean.toString(box.getSelection())));
            input = box;
        } else if (parameter instanceof Parameter.Choice<?> choice) {
            input = createChoice(grid, choice);
        } else {
            input = createText(grid);
        }
        input.setData(parameter);
        slider = sliding ? createSlider(grid) : null;
        String tooltip = LegacyActionTools.escapeMnemonics(tooltip(parameter));
        controls.forEach(control -> control.setToolTipText(tooltip));
        error = add(TextStyle.ERROR.label(grid, ""), 3);
    }

    private static String tooltip(Parameter<?> parameter) {
        if (!(parameter instanceof Parameter.Decimal || parameter instanceof Parameter.Whole)) {
            return parameter.help();
        }
        boolean unbounded = parameter instanceof Parameter.Decimal decimal && decimal.max() >= NO_REAL_LIMIT;
        return parameter.help() + "\n" + (unbounded ? "" : "Allowed: " + parameter.range() + ". ") + "Default: "
                + parameter.unit().after(Values.DEFAULTS.text(parameter)) + ".";
    }

    private Combo createChoice(Composite grid, Parameter.Choice<?> choice) {
        Composite row = add(new Composite(grid, SWT.NONE), 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(0, 0)
                .applyTo(row);
        Layouts.wide(TextStyle.PLAIN.label(row, parameter.label())).setToolTipText(parameter.help());
        Combo combo = Layouts.wide(new Combo(row, SWT.READ_ONLY));
        combo.setItems(choice.ids().toArray(String[]::new));
        combo.setToolTipText(parameter.help());
        combo.addListener(SWT.Selection, event -> commit(combo.getText()));
        combo.addListener(SWT.MouseWheel, form::scrollInstead);
        return combo;
    }

    private Text createText(Composite grid) {
        Text text;
        if (parameter instanceof Parameter.Text free) {
            add(TextStyle.PLAIN.label(grid, parameter.label()), 3);
            text = add(
                    new Text(grid, SWT.BORDER | (free.multiline() ? SWT.MULTI | SWT.V_SCROLL | SWT.WRAP : SWT.SINGLE)),
                    3);
            if (free.multiline()) {
                text.setFont(JFaceResources.getTextFont());
                ((GridData) text.getLayoutData()).heightHint = TEXT_LINES * text.getLineHeight();
            }
        } else {
            add(TextStyle.PLAIN.label(grid, parameter.label()), 1);
            text = add(new Text(grid, SWT.BORDER | SWT.RIGHT), 1);
            GridDataFactory.swtDefaults().hint(NUMBER_WIDTH, SWT.DEFAULT).applyTo(text);
            text.addListener(SWT.FocusIn, event -> text.selectAll());
            text.addListener(SWT.FocusOut, event -> text.clearSelection());
            GridDataFactory.swtDefaults()
                    .applyTo(add(TextStyle.MUTED.label(grid, parameter.unit().symbol()), 1));
        }
        text.addListener(SWT.Modify, event -> {
            if (!updating) {
                typing = true;
                text.getDisplay().timerExec(TYPING_PAUSE_MS, commitTyping);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> commitTyping());
        text.addListener(SWT.FocusOut, event -> commitTyping());
        text.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                display(shownValue);
            }
        });
        return text;
    }

    private Scale createSlider(Composite grid) {
        Scale scale = add(new Scale(grid, SWT.HORIZONTAL), 3);
        scale.setMaximum(SLIDER_STEPS);
        scale.setPageIncrement(SLIDER_STEPS / 10);
        scale.addListener(SWT.MouseWheel, form::scrollInstead);
        scale.addListener(SWT.Selection, event -> {
            double step = (range.max() - range.min()) / SLIDER_STEPS;
            int decimals = (int) Math.max(0, Math.min(12, Math.ceil(-Math.log10(step))));
            double rounded = Numbers.parse(Numbers.format(range.min() + step * scale.getSelection(), decimals));
            String value = Numbers.exact(Math.max(range.min(), Math.min(range.max(), rounded)));
            display(value);
            commit(value);
        });
        return scale;
    }

    private <C extends Control> C add(C control, int columns) {
        ((GridData) Layouts.wide(control).getLayoutData()).horizontalSpan = columns;
        controls.add(control);
        return control;
    }

    /** Shows the model's value, leaving alone what the user has typed unless the model has changed beneath it. */
    void show(Values values, Form.Range sliderRange, boolean enabled) {
        String value = values.text(parameter);
        range = sliderRange;
        if (!value.equals(shownValue)) {
            display(value);
            shownValue = value;
            try {
                values.get(parameter);
            } catch (InputException stored) {
                setError(stored.getMessage());
            }
        }
        if (slider != null) {
            slider.setSelection((int)
                    Math.round(SLIDER_STEPS * (Numbers.parse(value) - range.min()) / (range.max() - range.min())));
            slider.setEnabled(enabled);
        }
        if (input.getEnabled() != enabled) {
            (enabled ? TextStyle.PLAIN : TextStyle.MUTED).on(input).setEnabled(enabled);
        }
    }

    private void display(String value) {
        updating = true;
        if (input instanceof Text text) {
            text.setText(value);
        } else if (input instanceof Combo combo) {
            combo.deselectAll();
            combo.select(combo.indexOf(value));
        } else {
            ((Button) input).setSelection(Boolean.parseBoolean(value));
        }
        updating = false;
        typing = false;
        setError("");
    }

    void commitTyping() {
        if (typing && !input.isDisposed()) {
            typing = false;
            commit(((Text) input).getText());
        }
    }

    private void commit(String text) {
        String before = shownValue;
        try {
            Values next = form.values().withText(parameter, text);
            shownValue = next.text(parameter);
            setError("");
            form.edited(parameter, next);
        } catch (InputException refusal) {
            shownValue = before;
            setError(refusal.getMessage());
        }
    }

    private void setError(String message) {
        String text = LegacyActionTools.escapeMnemonics(message);
        if (!error.isDisposed() && !text.equals(error.getText())) {
            error.setText(text);
            form.arrange(error);
        }
    }

    boolean hasError() {
        return !error.getText().isEmpty();
    }

    List<Control> controls() {
        return controls;
    }

    void setShown(boolean shown) {
        controls.forEach(control -> Layouts.setShown(control, shown && (control != error || hasError())));
    }

    /** Hides the field, and forgets what has been typed in it. */
    void putAway() {
        typing = false;
        shownValue = null;
        setShown(false);
    }

    boolean setFocus() {
        return input.setFocus();
    }

    void dispose() {
        typing = false;
        controls.forEach(Control::dispose);
    }
}
