package org.sinterbench.ui.form;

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
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.internal.Layouts;

/** The one form builder: a scrolling column of folding groups. An input's {@code getData()} is its parameter. */
public final class ParameterForm extends Composite {
    private static final int SCROLL_PER_LINE = 14;

    private final Label title;
    private final Label problem;
    private final ScrolledComposite scroller;
    private final Composite grid;
    private final Label anchor;
    private final Map<Slot, Field> fields = new HashMap<>();
    private final Map<String, GroupHeading> headings = new HashMap<>();
    private final Map<String, Boolean> foldedByUser = new HashMap<>();
    private Form form = Form.of(List.of(), Values.DEFAULTS, (parameter, edited) -> {});
    private Values values = Values.DEFAULTS;
    private boolean building;

    /** A field is kept for as long as its slot is. */
    private record Slot(String group, Parameter<?> parameter, boolean sliding) {}

    public ParameterForm(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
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
                .extendedMargins(8, 10, 2, 8)
                .spacing(5, 3)
                .applyTo(grid);
        anchor = new Label(grid, SWT.NONE);
        GridDataFactory.swtDefaults().exclude(true).applyTo(anchor);
        anchor.setVisible(false);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fitHeight());
    }

    /** Shows a form. Fields that it shares with the last one keep their focus, and the column keeps its scroll. */
    public void show(Form next) {
        boolean sameLayout =
                slots(next).equals(slots(form)) && next.title.equals(form.title) && next.problem.equals(form.problem);
        form = next;
        values = next.values;
        building = !sameLayout;
        List<Slot> slots = slots(next);
        for (Slot gone :
                fields.keySet().stream().filter(slot -> !slots.contains(slot)).toList()) {
            fields.remove(gone).dispose();
        }
        for (Slot slot : slots) {
            fields.computeIfAbsent(slot, added -> new Field(this, grid, added.parameter(), added.sliding()))
                    .show(values, next.sliders.get(slot.parameter()), next.enabled);
        }
        building = false;
        if (!sameLayout) {
            title.setText(LegacyActionTools.escapeMnemonics(next.title));
            problem.setText(LegacyActionTools.escapeMnemonics(next.problem));
            arrange();
        }
    }

    /** The last valid values. */
    public Values values() {
        return values;
    }

    /** Takes up what is still being typed, and says whether every field is valid. */
    public boolean commit() {
        List.copyOf(fields.values()).forEach(Field::commitTyping);
        return fields.values().stream().noneMatch(Field::hasError);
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

    void arrange() {
        if (building) {
            return;
        }
        Layouts.setShown(title, !form.title.isEmpty());
        Layouts.setShown(problem, !form.problem.isEmpty());
        Set<String> groups = slots(form).stream().map(Slot::group).collect(Collectors.toSet());
        headings.forEach((name, heading) -> Layouts.setShown(heading, groups.contains(name)));
        Control last = anchor;
        String group = "";
        for (Slot slot : slots(form)) {
            if (!slot.group().equals(group) && !slot.group().isEmpty()) {
                GroupHeading heading = headings.computeIfAbsent(slot.group(), this::createHeading);
                heading.setFolded(isFolded(slot.group()));
                heading.moveBelow(last);
                Layouts.setShown(heading, true);
                last = heading;
            }
            group = slot.group();
            last = fields.get(slot).placeAfter(last, !isFolded(group));
        }
        layout(true, true);
        fitHeight();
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

    private void fitHeight() {
        scroller.setMinHeight(grid.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    private static List<Slot> slots(Form form) {
        return form.groups.stream()
                .flatMap(group -> group.parameters().stream()
                        .map(parameter -> new Slot(group.title(), parameter, form.sliders.containsKey(parameter))))
                .toList();
    }
}
