package org.sinterbench.ui.kinematics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Jacobian;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.workspace.Workspace;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.document.DocumentView;
import org.sinterbench.ui.form.FactTable;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.ParameterForm;

/** Sliders for the five axes, and what the pose and the workspace come to. */
public final class PoseView extends DocumentView<PrinterEditor> {
    static final String ID = "org.sinterbench.ui.kinematics.pose";

    static final Parameter.Decimal X =
            axis("x", "X", Unit.MM, "The platform's position, in the frame that turns with the table.");
    static final Parameter.Decimal Y = axis("y", "Y", Unit.MM, X.help());
    static final Parameter.Decimal Z = axis("z", "Z", Unit.MM, X.help());
    static final Parameter.Decimal TILT = axis("tilt", "Tilt", Unit.DEGREES, "The platform's turn about X.");
    static final Parameter.Decimal TABLE = axis("table", "Table", Unit.DEGREES, "The table's turn about Z.");
    static final Parameter.Decimal SPREAD = new Parameter.Decimal(
            "spread",
            "Tilt range \u00B1",
            Unit.DEGREES,
            0,
            90,
            0.0,
            "The workspace shows what is reachable at every tilt in this range. With 0 it follows the pose's tilt.");

    private static final List<Parameter.Decimal> AXES = List.of(X, Y, Z, TILT, TABLE);
    private static final double CUBIC_MM_PER_LITRE = 1e6;

    private ParameterForm form;
    /** It stands under the sliders, so that they keep their place as it comes and goes during a drag. */
    private Label unreachable;

    private FactTable facts;

    public PoseView() {
        super(PrinterEditor.class, "Open a printer to move it.");
    }

    @Override
    protected void createContent(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        Composite column = Layouts.column(sash);
        form = Layouts.filling(new ParameterForm(column));
        unreachable = Layouts.wide(TextStyle.ERROR.label(Layouts.bar(column, 1), ""));
        facts = new FactTable(sash);
        sash.setWeights(2, 1);
    }

    @Override
    protected void refresh(PrinterEditor editor) {
        if (editor.sweep().isEmpty()) {
            showHint(editor.problem());
            return;
        }
        Printer printer = editor.sweep().get().printer();
        Pose pose = editor.pose();
        Values values = Values.DEFAULTS.with(SPREAD, editor.tiltSpread());
        for (int axis = 0; axis < AXES.size(); axis++) {
            values = values.withText(AXES.get(axis), Numbers.format(pose.toArray()[axis], 2));
        }
        Bounds box = Mechanism.surroundings(printer);
        double tilt = Math.max(1, printer.values().get(PrinterSettings.MAX_TILT));
        form.show(Form.of(
                        List.of(ParameterGroup.of("", X, Y, Z, TILT, TABLE, SPREAD)),
                        values,
                        (parameter, edited) -> editor.setPose(
                                new Pose(
                                        new Triple(edited.get(X), edited.get(Y), edited.get(Z)),
                                        edited.get(TILT),
                                        edited.get(TABLE)),
                                edited.get(SPREAD)))
                .slider(X, Math.floor(box.minX()), Math.ceil(box.maxX()))
                .slider(Y, Math.floor(box.minY()), Math.ceil(box.maxY()))
                .slider(Z, Math.floor(box.minZ()), Math.ceil(box.maxZ()))
                .slider(TILT, -tilt, tilt)
                .slider(TABLE, -180, 180));
        String problem = printer.violations(pose).stream()
                .findFirst()
                .map(violation -> "Unreachable: " + violation.describe() + ".")
                .orElse("");
        if (!problem.equals(unreachable.getText())) {
            unreachable.setText(problem);
            form.getParent().layout(true, true);
        }
        facts.setRows(facts(editor.workspace(), printer.inverse(pose)));
    }

    private static List<List<String>> facts(Optional<Workspace> swept, Jacobian solution) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Workspace",
                swept.map(workspace -> Numbers.significant(workspace.volume() / CUBIC_MM_PER_LITRE, 3) + " litres")
                        .orElse("...")));
        rows.add(List.of(
                "Printable",
                swept.map(Workspace::printable).map(PoseView::describe).orElse("...")));
        rows.add(List.of("Conditioning", Numbers.format(solution.conditioning(), 3)));
        double[] carriages = solution.carriages();
        for (int i = 0; i < carriages.length; i++) {
            rows.add(List.of(
                    "Carriage " + (i + 1),
                    Double.isNaN(carriages[i]) ? "out of reach" : Numbers.format(carriages[i], 3) + " mm"));
        }
        return rows;
    }

    private static String describe(Workspace.Cylinder cylinder) {
        return cylinder.volume() == 0
                ? "nothing"
                : "\u00D8" + Numbers.format(2 * cylinder.radius(), 0) + " x " + Numbers.format(cylinder.height(), 0)
                        + " mm";
    }

    private static Parameter.Decimal axis(String key, String label, Unit unit, String help) {
        return new Parameter.Decimal(key, label, unit, -1e12, 1e12, 0.0, help);
    }
}
