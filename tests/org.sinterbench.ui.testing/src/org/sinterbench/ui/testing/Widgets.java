package org.sinterbench.ui.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPart;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.ui.form.FactTable;

/** Finds widgets and works them as a user would. */
public final class Widgets {
    private Widgets() {}

    /** The root control of a document editor or view. */
    public static Control of(IWorkbenchPart part) {
        return part.getAdapter(Control.class);
    }

    /** Lists the controls of a type that are not hidden, from the root down. */
    public static <C> List<C> all(Control root, Class<C> type) {
        return shown(root).filter(type::isInstance).map(type::cast).toList();
    }

    public static <C> C find(Control root, Class<C> type) {
        return all(root, type).stream().findFirst().orElseGet(() -> fail("no " + type.getSimpleName() + " is shown"));
    }

    /** All text of the labels, links and tables that are shown, a line each. */
    public static String text(Control root) {
        return shown(root)
                .map(control -> control instanceof Label label
                        ? label.getText()
                        : control instanceof Link link
                                ? link.getText()
                                : control instanceof FactTable table ? table.text() : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A parameter's input in a form. */
    public static Control field(Control root, Parameter<?> parameter) {
        return shown(root)
                .filter(control -> parameter.equals(control.getData()))
                .findFirst()
                .orElseGet(() -> fail("no field " + parameter.key() + " is shown"));
    }

    /** Types, chooses or ticks a value in a form, and settles. */
    public static void enter(Control root, Parameter<?> parameter, String value) {
        Control input = field(root, parameter);
        if (input instanceof Text text) {
            text.setText(value);
        } else if (input instanceof Combo combo) {
            combo.select(combo.indexOf(value));
        } else {
            ((Button) input).setSelection(Boolean.parseBoolean(value));
        }
        input.notifyListeners(input instanceof Text ? SWT.DefaultSelection : SWT.Selection, new Event());
        Ui.settle();
    }

    /** Presses the button with a label. */
    public static void press(Control root, String label) {
        all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseGet(() -> fail("no button " + label + " is shown"))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Drags with the left button. Equal points make a click. */
    public static void drag(Control control, Point from, Point to) {
        mouse(control, SWT.MouseDown, from, 1);
        mouse(control, SWT.MouseMove, to, 0);
        mouse(control, SWT.MouseUp, to, 1);
    }

    /** Sends a mouse event. The count is a wheel's lines. */
    public static void mouse(Control control, int type, Point at, int count) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = count;
        control.notifyListeners(type, event);
    }

    private static Stream<Control> shown(Control root) {
        Control[] children = root instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(
                Stream.of(root),
                Arrays.stream(children).filter(Control::getVisible).flatMap(Widgets::shown));
    }
}
