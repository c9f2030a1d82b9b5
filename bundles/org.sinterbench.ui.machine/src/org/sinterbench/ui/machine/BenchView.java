package org.sinterbench.ui.machine;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.ui.form.Form;
import org.sinterbench.ui.form.ParameterForm;

/** The machine profile: the laser's and the scanner's limits and timing, field correction, sequences and axes. */
public final class BenchView extends CockpitView {
    static final String ID = "org.sinterbench.ui.machine.bench";

    private static final List<ParameterGroup> GROUPS = Stream.concat(
                    MachineProfile.GROUPS.stream(), BenchSettings.GROUPS.stream())
            .toList();

    private ParameterForm form;
    private List<Object> shown = List.of();

    @Override
    void createContent(Composite parent) {
        form = new ParameterForm(parent);
    }

    @Override
    void refresh() {
        MachineProfile profile = cockpit.profile();
        String title = cockpit.source()
                .map(source -> "Profile of " + source.file().getFileName())
                .orElse("Last profile used");
        List<Object> now = List.of(profile, cockpit.setup().connection(), title, cockpit.isWorking());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        Values values = profile.values();
        String problem = "";
        try {
            values = cockpit.setup()
                    .backend()
                    .call(backend -> Bench.withDefaults(
                            backend, profile.values().withAll(cockpit.setup().connection())));
            cockpit.bench();
        } catch (InputException | JobException e) {
            problem = e.getMessage();
        }
        form.show(Form.of(
                        GROUPS,
                        values,
                        (parameter, edited) -> cockpit.setProfile(new MachineProfile(
                                cockpit.profile().values().withText(parameter, edited.text(parameter)))))
                .title(title)
                .problem(problem)
                .enabled(!cockpit.isWorking())
                .folded("Timing", "Field correction", "Axes"));
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }
}
