package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Presets;
import org.sinterbench.job.Project;
import org.sinterbench.job.ProjectFile;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plate.ParameterStudy;
import org.sinterbench.job.plate.PartTable;
import org.sinterbench.ui.Tasks;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.build.JobSource;
import org.sinterbench.ui.form.ParameterDialog;

/** The dialogs that make plates, and that keep recipes and machine profiles in files. */
final class PlateFiles {
    private static final Parameter.Text PRESET_NAME =
            new Parameter.Text("preset", "Name", false, "", "A preset of the same name is replaced.");
    private static final String PROFILE_EXTENSION = "json";

    private PlateFiles() {}

    static void newPlate() {
        MachineProfile machine = activeMachine();
        Workbenches.chooseTarget("New Plate", "plate", ProjectFile.EXTENSION)
                .ifPresent(file -> Tasks.run(
                        "Making a plate",
                        progress -> {
                            ProjectFile.write(Project.EMPTY.withMachine(machine), file);
                            return file;
                        },
                        Workbenches::open));
    }

    /** Makes a plate of coupons and its table. Other settings come from the plate that is open, if any. */
    static void newStudy() {
        Optional<BuildEditor> editor =
                Workbenches.activeEditor(BuildEditor.class).filter(BuildEditor::isLoaded);
        Project base = editor.map(BuildEditor::model)
                .orElseGet(() -> Project.EMPTY.withMachine(OwnMachine.read()))
                .withParts(List.of());
        Values recipe = editor.flatMap(open -> open.firstTarget())
                .map(Part::recipe)
                .map(Recipes::scanOnly)
                .orElse(Values.DEFAULTS);
        Function<Values, Project> plate = study -> base.adding(ParameterStudy.coupons(study, recipe, base.machine()));
        ParameterDialog.ask(
                        "New Parameter Study",
                        "Makes a plate with a coupon for every combination, and beside it a CSV table of "
                                + "settings, position and energy density.",
                        ParameterStudy.GROUPS,
                        Values.DEFAULTS,
                        plate::apply)
                .ifPresent(study -> Workbenches.chooseTarget("Save Study", "study", ProjectFile.EXTENSION)
                        .filter(PlateFiles::mayWriteTable)
                        .ifPresent(file -> Tasks.run(
                                "Making the study",
                                progress -> {
                                    Project project = plate.apply(study);
                                    ProjectFile.write(project, file);
                                    PartTable.write(
                                            new Planner().plan(project, new Warnings(), progress), tableOf(file));
                                    return file;
                                },
                                Workbenches::open)));
    }

    private static Path tableOf(Path study) {
        return study.resolveSibling(FileNames.stem(study) + ".csv");
    }

    /** The file dialog has asked only about the plate, and a lab's results may have been added to the table. */
    private static boolean mayWriteTable(Path study) {
        return Workbenches.mayReplace("Save Study", tableOf(study));
    }

    static void savePreset(BuildEditor editor) {
        editor.firstTarget()
                .ifPresent(part -> ParameterDialog.ask(
                        "Save Recipe as Preset",
                        "Keeps the recipe of " + part.name() + " for other parts and plates.",
                        List.of(ParameterGroup.of("", PRESET_NAME)),
                        Values.DEFAULTS,
                        values -> Presets.ofUser().save(values.get(PRESET_NAME).strip(), part.recipe())));
    }

    static void applyPreset(BuildEditor editor) {
        choosePreset(
                "Apply Preset", "Replaces the recipe of the selected parts, or of all if none is selected.", name -> {
                    Values recipe = Presets.ofUser().load(name);
                    editor.change(
                            "Apply Preset",
                            project -> project.changing(editor.targets(), part -> part.withRecipe(recipe)));
                });
    }

    static void deletePreset() {
        choosePreset("Delete Preset", "Parts that were given the preset keep their recipe.", Presets.ofUser()::delete);
    }

    static void loadProfile(BuildEditor editor) {
        Workbenches.chooseFile("Load Machine Profile", List.of(PROFILE_EXTENSION))
                .ifPresent(file -> Tasks.run("Loading the profile", progress -> MachineProfile.read(file), machine -> {
                    if (!editor.isClosed()) {
                        editor.setMachine(machine);
                    }
                }));
    }

    static void saveProfile(JobSource editor) {
        MachineProfile machine = editor.machine();
        Workbenches.chooseTarget("Save Machine Profile", "machine", PROFILE_EXTENSION)
                .ifPresent(file -> Tasks.run(
                        "Saving the profile",
                        progress -> {
                            machine.write(file);
                            return "Saved " + file;
                        },
                        Workbenches::status));
    }

    static void keepProfile(JobSource editor) {
        MachineProfile machine = editor.machine();
        Tasks.run(
                "Saving the profile",
                progress -> {
                    OwnMachine.write(machine);
                    return "New plates will have this machine profile. It is in " + OwnMachine.file();
                },
                Workbenches::status);
    }

    private static MachineProfile activeMachine() {
        return Workbenches.activeEditor(BuildEditor.class)
                .filter(BuildEditor::isLoaded)
                .map(BuildEditor::machine)
                .orElseGet(OwnMachine::read);
    }

    private static void choosePreset(String title, String explanation, Consumer<String> action) {
        List<String> names = Presets.ofUser().names();
        if (names.isEmpty()) {
            MessageDialog.openInformation(
                    Workbenches.shell(), title, "There are no presets yet. Plate > Save Recipe as Preset makes one.");
            return;
        }
        Parameter.Choice<String> choice =
                new Parameter.Choice<>("preset", "Preset", names, names.get(0), "A saved recipe.");
        ParameterDialog.ask(
                title,
                explanation,
                List.of(ParameterGroup.of("", choice)),
                Values.DEFAULTS,
                values -> action.accept(values.get(choice)));
    }
}
