package org.sinterbench.ui.machine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.BenchSettings;
import org.sinterbench.machine.Calibration;
import org.sinterbench.machine.GcodeProgram;
import org.sinterbench.machine.Journal;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.form.ParameterDialog;

/** The dialogs round recoating by hand, calibration and the build log. */
final class Chores {
    private static final Parameter.Decimal THICKNESS = new Parameter.Decimal(
            "recoat-thickness", "Thickness", Unit.MM, 0, 10, 0.05, "The layer that powder is fed for.");
    private static Values lastAnswers = Values.DEFAULTS;

    private Chores() {}

    private static Optional<Values> ask(String title, String explanation, List<Parameter<?>> parameters) {
        Optional<Values> answers = ParameterDialog.ask(
                title, explanation, List.of(new ParameterGroup("", parameters)), lastAnswers, values -> {});
        lastAnswers = answers.orElse(lastAnswers);
        return answers;
    }

    static void recoat(Cockpit cockpit) {
        ask("Recoat", "Feeds and spreads powder. The build piston stays.", List.of(THICKNESS))
                .ifPresent(values -> cockpit.byHand((machine, bench) -> machine.recoat(bench, values.get(THICKNESS))));
    }

    static void markPattern(Cockpit cockpit) {
        ask(
                        "Mark Calibration Pattern",
                        "Marks a grid of crosses on a test sheet. The long arm of the L points along X.",
                        Calibration.GROUP.parameters())
                .ifPresent(values -> new Jobs(cockpit).markPattern(values));
    }

    static void measure(Cockpit cockpit) {
        Values profile = cockpit.profile().values();
        String grid = profile.get(BenchSettings.GRID);
        new MeasurementsDialog(
                        grid.isBlank()
                                ? Calibration.blankTable(profile, lastAnswers).replace(',', '\t')
                                : grid,
                        rows -> {
                            MachineProfile measured = new MachineProfile(profile.withText(BenchSettings.GRID, rows));
                            // Making the bench checks the rows.
                            cockpit.setup().bench(measured);
                            cockpit.setProfile(measured);
                        })
                .open();
    }

    static void importMeasurements(Cockpit cockpit) {
        Workbenches.chooseFile("Import Measurements", List.of("csv", "txt", "tsv"))
                .ifPresent(file -> Tasks.run(
                        "Reading measurements",
                        progress -> Calibration.readMeasurements(file),
                        grid -> cockpit.setProfile(
                                new MachineProfile(cockpit.profile().values().with(BenchSettings.GRID, grid)))));
    }

    static void sendFile(Cockpit cockpit) {
        Workbenches.chooseFile("Send G-code File", GcodeProgram.EXTENSIONS)
                .ifPresent(file -> new Jobs(cockpit).send(file));
    }

    static void exportLog(Cockpit cockpit) {
        Path journal = Jobs.journals(cockpit).stream()
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new InputException("No build has been run yet, so there is no log."));
        Workbenches.chooseTarget("Export Build Log", FileNames.stem(journal), "csv")
                .ifPresent(target -> Tasks.run(
                        "Exporting the build log",
                        progress -> {
                            Journal.exportLog(journal, target);
                            return target;
                        },
                        written -> Workbenches.status("Wrote " + written)));
    }
}
