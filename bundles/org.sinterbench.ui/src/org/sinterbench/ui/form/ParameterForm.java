package org.sinterbench.ui.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;

/** The one form builder: a scrolling column of folding groups. An input's {@code getData()} is its parameter. */
public final class ParameterForm extends Composite {
    private static final int SCROLL_PER_LINE = 14;
    private static final int LEAST_BAR_WIDTH = 10;
    private static final int LEAST_WIDTH = 150;

    /** Fields are slow to make, so up to this many are kept while they are not in the form. */
    private static final int MOST_FIELDS = 300;

    private final Label title;
    private final Label problem;
    private final ScrolledComposite scroller;
    private final Composite grid;

    private final Map<Slot, Field> fields = new HashMap<>();
    private final Map<String, GroupHeading> headings = new HashMap<>();
    private final Map<String, Boolean> foldedByUser = new HashMap<>();
    private Form form = Form.of(List.of(), Values.DEFAULTS, (parameter, edited) -> {});
    private Values values = Values.DEFAULTS;
    private boolean building;

    /** What a field is made for. */
    private record Slot(String group, Parameter<?> parameter, boolean sliding) {}

    public ParameterForm(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 0)
                .extendedMargins(0, 2, 0, 0)
                .applyTo(this);
        title = TextStyle.MUTED.label(this, "");
        problem = TextStyle.ERROR.label(this, "");
        for (Label label : List.of(title, problem)) {
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .indent(8, 6)
                    .exclude(true)
                    .applyTo(label);
        }
        scroller = new ScrolledComposite(this, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(8, 4, 4, 8)
                .spacing(5, 3)
                .applyTo(grid);

        scroller.setContent(grid);
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fitHeight());
    }

    /** Shows a form. Fields that it shares with the last one keep their focus, and the column keeps its scroll. */
    public void show(Form next) {
        boolean sameLayout = slots(next).equals(slots(form))
                && next.title.equals(form.title)
                && next.problem.equals(form.problem)
                && next.folded.equals(form.folded);
        List<Slot> before = slots(form);
        form = next;
        values = next.values;
        building = !sameLayout;
        List<Slot> slots = slots(next);
        before.stream().filter(slot -> !slots.contains(slot)).map(fields::get).forEach(Field::putAway);
        if (fields.size() > MOST_FIELDS) {
            for (Slot gone : fields.keySet().stream()
                    .filter(slot -> !slots.contains(slot))
                    .toList()) {
                fields.remove(gone).dispose();
            }
        }
        for (Slot slot : slots) {
            fields.computeIfAbsent(slot, added -> new Field(this, grid, added.parameter(), added.sliding()))
                    .show(values, next.sliders.get(slot.parameter()), next.enabled);
        }
        building = false;
        if (!sameLayout) {
            title.setText(LegacyActionTools.escapeMnemonics(next.title));
            problem.setText(LegacyActionTools.escapeMnemonics(next.problem));
            arrange(title, problem);
        }
    }

    /** The last valid values. */
    public Values values() {
        return values;
    }

    /** Takes up what is still being typed, and says whether every field is valid. */
    public boolean commit() {
        slots(form).stream().map(fields::get).forEach(Field::commitTyping);
        return slots(form).stream().map(fields::get).noneMatch(Field::hasError);
    }

    /** A dialog starts in its first field, and not on a heading. */
    boolean focusFirstField() {
        return slots(form).stream().map(fields::get).anyMatch(Field::setFocus);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Point size = super.computeSize(widthHint, heightHint, changed);
        int slack = heightHint == SWT.DEFAULT
                ? grid.computeSize(size.x, SWT.DEFAULT).y - scroller.computeSize(size.x, SWT.DEFAULT).y
                : 0;
        return new Point(size.x, size.y + slack);
    }

    void edited(Parameter<?> parameter, Values next) {
        Values before = values;
        if (!next.text(parameter).equals(before.text(parameter))) {
            values = next;
            try {
                form.listener.changed(parameter, next);
            } catch (InputException refusal) {
                values = before;
                throw refusal;
            }
        }
    }

    /** Scrolling past a list or a slider must not change its value. */
    void scrollInstead(Event wheel) {
        wheel.doit = false;
        scroller.setOrigin(0, scroller.getOrigin().y - wheel.count * SCROLL_PER_LINE);
    }

    /** Lays the form out. Measuring a control is slow, so only those with a new text are measured again. */
    void arrange(Label... rewritten) {
        for (Label label : rewritten) {
            label.setLayoutData(GridDataFactory.copyData((GridData) label.getLayoutData()));
        }
        if (building) {
            return;
        }
        Layouts.setShown(title, !form.title.isEmpty());
        Layouts.setShown(problem, !form.problem.isEmpty());
        Set<String> groups = slots(form).stream().map(Slot::group).collect(Collectors.toSet());
        headings.forEach((name, heading) -> Layouts.setShown(heading, groups.contains(name)));
        List<Control> order = new ArrayList<>();
        String group = "";
        for (Slot slot : slots(form)) {
            if (!slot.group().equals(group) && !slot.group().isEmpty()) {
                GroupHeading heading = headings.computeIfAbsent(slot.group(), this::createHeading);
                heading.setFolded(isFolded(slot.group()));

                Layouts.setShown(heading, true);
                order.add(heading);
            }
            group = slot.group();
            fields.get(slot).setShown(!isFolded(group));
            order.addAll(fields.get(slot).controls());
        }
        sort(order);
        layout(false);
        fitHeight();
        grid.layout(false);
    }

    /** Moves only the controls that are out of order. */
    private void sort(List<Control> order) {
        List<Control> present = new ArrayList<>(List.of(grid.getChildren()));
        for (int i = order.size() - 2; i >= 0; i--) {
            Control control = order.get(i);
            int next = present.indexOf(order.get(i + 1));
            if (present.indexOf(control) > next) {
                control.moveAbove(order.get(i + 1));
                present.remove(control);
                present.add(next, control);
            }
        }
    }

    private boolean isFolded(String group) {
        return foldedByUser.getOrDefault(group, form.folded.contains(group));
    }

    private GroupHeading createHeading(String group) {
        GroupHeading heading = new GroupHeading(grid, group, () -> {
            foldedByUser.put(group, !isFolded(group));
            arrange();
        });
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .hint(1, SWT.DEFAULT)
                .indent(0, 6)
                .applyTo(heading);
        return heading;
    }

    /** The scroll bar's room is always kept, so that the fields do not shift when it comes. */
    private void fitHeight() {
        int width = Math.max(
                LEAST_WIDTH,
                scroller.getSize().x
                        - Math.max(LEAST_BAR_WIDTH, scroller.getVerticalBar().getSize().x));
        grid.setSize(width, grid.computeSize(width, SWT.DEFAULT, false).y);
    }

    private static List<Slot> slots(Form form) {
        return form.groups.stream()
                .flatMap(group -> group.parameters().stream()
                        .filter(parameter -> !form.hidden.contains(parameter))
                        .map(parameter -> new Slot(group.title(), parameter, form.sliders.containsKey(parameter))))
                .toList();
    }
}
