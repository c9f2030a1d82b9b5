package org.sinterbench.ui.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;

class ParameterFormTest {
    private static final Parameter.Decimal HATCH =
            new Parameter.Decimal("hatch", "Hatch spacing", Unit.MM, 0.01, 5, 0.1, "Between lines.");
    private static final Parameter.Decimal SPEED = new Parameter.Decimal(
            "speed", "Speed of marks in up-skin regions", Unit.MM_PER_SECOND, 1, 9000, 800.0, "Of the beam.");
    private static final Parameter.Flag CONTOUR = new Parameter.Flag("contour", "Contour", true, "Around the hatch.");

    private final Shell shell = new Shell(Display.getCurrent());
    private final ParameterForm form = new ParameterForm(shell);
    private final List<Values> edits = new ArrayList<>();

    private Form formOf(Values values, Parameter<?>... parameters) {
        return Form.of(List.of(ParameterGroup.of("Scan", parameters)), values, (parameter, edited) -> {
            if (edited.get(HATCH) == 4) {
                throw new InputException("Wider than the island.");
            }
            edits.add(edited);
        });
    }

    @BeforeEach
    void open() {
        shell.setLayout(new FillLayout());
        shell.setSize(260, 300);
        form.show(formOf(Values.DEFAULTS, HATCH, SPEED));
        shell.open();
        Ui.settle();
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    @Test
    void typingIsLiveAndIsNotRewrittenByItsOwnEcho() {
        Text field = (Text) Widgets.field(form, HATCH);
        field.setText("0,05");
        Ui.until("the pause in typing", () -> !edits.isEmpty());
        assertEquals(0.05, edits.get(0).get(HATCH));
        form.show(formOf(edits.get(0), CONTOUR, HATCH));
        assertSame(field, Widgets.field(form, HATCH));
        assertEquals("0,05", field.getText());
        assertTrue(Widgets.field(form, CONTOUR).getLocation().y < field.getLocation().y);
        form.show(formOf(Values.DEFAULTS, HATCH));
        assertEquals("0.1", field.getText());
    }

    @Test
    void aBadValueIsExplainedInPlaceAndChangesNothing() {
        Widgets.enter(form, HATCH, "9");
        assertTrue(Widgets.text(form).contains("must be a number from 0.01 to 5 mm"));
        Widgets.enter(form, HATCH, "4");
        assertTrue(Widgets.text(form).contains("Wider than the island."));
        assertFalse(form.commit());
        assertEquals(Values.DEFAULTS, form.values());
        Widgets.enter(form, HATCH, "0.1");
        assertTrue(form.commit());
        assertEquals(List.of(), edits);
    }

    @Test
    void itFitsANarrowColumnFoldsAndDisables() {
        for (Label label : Widgets.all(form, Label.class)) {
            assertTrue(label.getBounds().x + label.getSize().x <= 260, label.getText());
            assertTrue(label.getSize().y >= label.computeSize(label.getSize().x, SWT.DEFAULT).y, label.getText());
        }
        form.show(formOf(Values.DEFAULTS, HATCH).enabled(false).problem("These do not agree."));
        assertFalse(Widgets.field(form, HATCH).isEnabled());
        Event space = new Event();
        space.character = SWT.SPACE;
        Widgets.find(form, GroupHeading.class).notifyListeners(SWT.KeyDown, space);
        assertEquals("These do not agree.", Widgets.text(form));
    }

    @Test
    void aSliderGivesRoundValues() {
        form.show(formOf(Values.DEFAULTS, HATCH).slider(HATCH, 0.1, 1.1));
        Scale slider = Widgets.find(form, Scale.class);
        slider.setSelection(slider.getMaximum() / 5);
        slider.notifyListeners(SWT.Selection, new Event());
        assertEquals("0.3", edits.get(0).text(HATCH));
    }

    @Test
    void theDialogStaysOpenUntilItsCheckPasses() {
        Consumer<Values> check = values -> {
            if (values.get(CONTOUR)) {
                throw new InputException("No contour here.");
            }
        };
        Ui.inDialog(
                () -> ParameterDialog.ask("Scan", "", List.of(ParameterGroup.of("", CONTOUR)), Values.DEFAULTS, check)
                        .ifPresent(edits::add),
                dialog -> {
                    Widgets.press(dialog, "OK");
                    assertEquals("No contour here.", Widgets.text(dialog));
                    Widgets.enter(dialog, CONTOUR, "false");
                    Widgets.press(dialog, "OK");
                });
        assertEquals(List.of(Values.DEFAULTS.with(CONTOUR, false)), edits);
    }

    @Test
    void playbackRunsFromTheStartToTheEnd() {
        List<Double> times = new ArrayList<>();
        PlaybackBar bar = new PlaybackBar(shell, times::add);
        bar.setDuration(0.2);
        bar.setPlaying(true);
        assertEquals(0, bar.time());
        Ui.until("playback ends", () -> times.contains(0.2));
        assertEquals(times.stream().sorted().distinct().toList(), times);
    }

    @Test
    void aFieldThatComesBackIsReusedInItsNewPlaceAndHasForgottenItsError() {
        Text speed = (Text) Widgets.field(form, SPEED);
        Widgets.enter(form, SPEED, "fast");
        form.show(formOf(Values.DEFAULTS, HATCH, SPEED).without(List.of(SPEED)));
        assertTrue(form.commit());
        assertFalse(speed.getVisible());
        form.show(formOf(Values.DEFAULTS, SPEED, HATCH));
        assertSame(speed, Widgets.field(form, SPEED));
        assertEquals("800", speed.getText());
        assertTrue(form.commit()
                && speed.getLocation().y < Widgets.field(form, HATCH).getLocation().y);
    }

    @Test
    void aLongerProblemGetsMoreLines() {
        form.show(formOf(Values.DEFAULTS, HATCH).problem("No."));
        int top = Widgets.field(form, HATCH).toDisplay(0, 0).y;
        form.show(formOf(Values.DEFAULTS, HATCH).problem("These do not agree. ".repeat(5)));
        assertTrue(Widgets.field(form, HATCH).toDisplay(0, 0).y > top + 20);
    }

    @Test
    void columnsNarrowAgain() {
        FactTable facts = new FactTable(shell, "Name", "Value");
        TableColumn column = Widgets.find(facts, Table.class).getColumn(0);
        facts.setRows(List.of(List.of("Gap", "1")));
        int narrow = column.getWidth();
        facts.setRows(List.of(List.of("A name that is a good deal longer", "1")));
        assertTrue(column.getWidth() > 2 * narrow);
        facts.setRows(List.of(List.of("Gap", "1")));
        assertEquals(narrow, column.getWidth());
    }

    @Test
    void aRowThatIsCutOffIsRepeatedWholeWhenSelected() {
        form.dispose();
        FactTable facts = new FactTable(shell);
        shell.layout();
        String text = "A long finding. ".repeat(9).strip();
        facts.setRows(List.of(List.of("Gap", text)));
        Table table = Widgets.find(facts, Table.class);
        table.select(0);
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals("Gap  " + text, Widgets.find(facts, Label.class).getText());
    }
}
