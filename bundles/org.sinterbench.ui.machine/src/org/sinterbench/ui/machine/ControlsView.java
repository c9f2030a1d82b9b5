package org.sinterbench.ui.machine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.MachineStatus;
import org.sinterbench.machine.Motor;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.ui.Layouts;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.TextStyle;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.ParameterForm;

/** The connection, the machine's state and position, and jogging and homing. */
public final class ControlsView extends CockpitView {
    static final String ID = "org.sinterbench.ui.machine.controls";

    private static final String[] STEPS = {"0.01", "0.05", "0.1", "1", "10", "100"};
    private static final int FIRST_STEP = 3;
    private static final String MINUS = "\u2212";

    private final Map<Motor, Label> readouts = new EnumMap<>(Motor.class);
    private final List<Control> moves = new ArrayList<>();
    private ParameterForm form;
    private Label state;
    private Button ports;
    private Button faults;
    private Combo step;
    private List<Object> shown = List.of();

    @Override
    void createContent(Composite parent) {
        Composite column = Controls.column(parent);

        Composite link = Controls.row(column);
        Button connect = Controls.button(link, "Connect", "connect", () -> {
            if (form.commit()) {
                Operation.CONNECT.run();
            }
        });

        cockpit.follow(connect, () -> connect.setEnabled(Operation.CONNECT.isPossible()));
        Operation.DISCONNECT.button(link, "Disconnect", "");
        ports = Controls.button(link, "Ports", "", this::offerPorts);
        state = Layouts.wide(TextStyle.HEADING.label(column, " "));
        form = Layouts.filling(new ParameterForm(column));
        createMotors(column);
        Composite more = Controls.row(column);
        Operation.RECOAT.button(more, "Recoat...", "recoat");
        faults = Controls.button(more, "Inject Fault", "warning", this::offerFaults);
    }

    private void createMotors(Composite parent) {
        Composite grid = Layouts.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(5).spacing(4, 2).applyTo(grid);
        for (Motor motor : Motor.values()) {
            TextStyle.PLAIN.label(grid, motor.label());
            readouts.put(motor, Layouts.wide(new Label(grid, SWT.RIGHT)));
            // Signs and no arrows, since only the bench knows which way an axis points.
            addMove(grid, MINUS, "", motor.label() + ": minus one step", () -> jog(motor, -1));
            addMove(grid, "+", "", motor.label() + ": plus one step", () -> jog(motor, 1));
            addMove(grid, "", "home", motor.label() + ": home", () -> home(motor));
        }
        GridDataFactory.swtDefaults().span(2, 1).applyTo(TextStyle.PLAIN.label(grid, "Jog step (mm)"));
        step = new Combo(grid, SWT.DROP_DOWN);
        step.setItems(STEPS);
        step.select(FIRST_STEP);
        GridDataFactory.fillDefaults().span(3, 1).hint(1, SWT.DEFAULT).applyTo(step);
    }

    private void addMove(Composite grid, String label, String icon, String tip, Runnable action) {
        Button button = Controls.button(grid, label, icon, action);
        GridDataFactory.fillDefaults().applyTo(button);
        button.setToolTipText(tip);
        moves.add(button);
    }

    private void jog(Motor motor, int direction) {
        double distance = Numbers.parse(step.getText());
        if (distance > 0) {
            cockpit.byHand((machine, bench) -> machine.jog(bench, motor, direction * distance));
        } else {
            cockpit.setNotice("The jog step must be a distance above 0 mm.");
        }
    }

    private void home(Motor motor) {
        boolean isPiston = motor == Motor.Z || motor == Motor.FEED;
        if (!isPiston
                || Questions.confirm(
                        "Home a Piston", "Homing a piston pushes out its powder, and any part in it.", "Home It")) {
            cockpit.byHand((machine, bench) -> machine.home(bench, motor));
        }
    }

    private void offerPorts() {
        Extension<MachineBackend> backend = cockpit.setup().backend();
        Tasks.run("Listing ports", progress -> backend.call(MachineBackend::ports), found -> {
            Map<String, Runnable> choices = new LinkedHashMap<>();
            found.forEach(port -> choices.put(
                    port.id() + "  " + port.description(),
                    () -> cockpit.setConnection(cockpit.setup().connection().with(MachineBackend.PORT, port.id()))));
            if (!ports.isDisposed()) {
                Controls.offer(ports, choices, "No port was found");
            }
        });
    }

    private void offerFaults() {
        Map<String, Runnable> choices = new LinkedHashMap<>();
        cockpit.machine().ifPresent(machine -> machine.faults()
                .forEach(fault -> choices.put(fault, () -> machine.inject(fault))));
        Controls.offer(faults, choices, "Only a simulated machine has faults to inject");
    }

    @Override
    void refresh() {
        boolean editable = Operation.CONNECT.isPossible();
        List<Object> now = List.of(cockpit.setup().connection(), cockpit.profile(), editable);
        if (!now.equals(shown)) {
            shown = now;
            showForm(editable);
        }
        Optional<MachineStatus> status = cockpit.status();
        Controls.show(
                state,
                status.map(ControlsView::describe).orElse(cockpit.isPreparing() ? "Connecting..." : "Not connected"));
        Values profile = cockpit.profile().values();
        readouts.forEach((motor, label) -> {
            double at = status.map(known -> known.controller().position().get(BenchSettings.axis(profile, motor)))
                    .orElse(Double.NaN);
            Controls.show(label, readout(at));
        });
        moves.forEach(button -> button.setEnabled(cockpit.isFree()));
        faults.setEnabled(
                cockpit.machine().filter(machine -> !machine.faults().isEmpty()).isPresent());
    }

    /** With all three decimals, so that the digits stand still, and with no minus before a zero. */
    private static String readout(double mm) {
        return Double.isNaN(mm)
                ? "-"
                : String.format(Locale.ROOT, "%.3f mm", mm).replace("-0.000", "0.000");
    }

    private static String describe(MachineStatus status) {
        return "Connected: "
                + switch (status.state()) {
                    case PAUSED -> "paused";
                    case RUNNING -> "working";
                    default -> status.controller().locked()
                            ? "locked, home it or send $X"
                            : status.controller().state().toLowerCase(Locale.ROOT);
                };
    }

    private void showForm(boolean editable) {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(Setup.BACKEND));
        Values connection = cockpit.setup().connection();
        Values values = cockpit.profile().values().withAll(connection);
        List<Parameter<?>> unused = List.of();
        String problem = "";
        try {
            parameters.addAll(cockpit.setup().backend().call(MachineBackend::parameters));
            unused = cockpit.setup().backend().call(backend -> backend.unusedParameters(values));
        } catch (InputException | JobException e) {
            problem = e.getMessage();
        }
        form.show(Form.of(
                        List.of(new ParameterGroup("", parameters)),
                        values,
                        (parameter, edited) ->
                                cockpit.setConnection(connection.withText(parameter, edited.text(parameter))))
                .without(unused)
                .enabled(editable)
                .problem(problem));
        ports.setEnabled(editable && parameters.contains(MachineBackend.PORT));
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }
}
