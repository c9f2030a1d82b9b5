package org.sinterbench.cli.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sinterbench.cli.build.internal.UnitOption;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.formats.PartFiles;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.formats.ScanSummary;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Part;
import org.sinterbench.job.Placement;
import org.sinterbench.job.Presets;
import org.sinterbench.job.Project;
import org.sinterbench.job.ProjectFile;
import org.sinterbench.job.Recipes;
import org.sinterbench.job.plate.Arranger;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ScanStrategies;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The picocli mixin of the options that say how parts are built. Each overrides what a project or preset holds. */
public final class BuildOptions {
    private static final List<Parameter<?>> POSE =
            List.of(Placement.TURN_X, Placement.TURN_Y, Placement.TURN_Z, Placement.SCALE);

    /** Setting one of these asks for a scan file's contours to be hatched. */
    private static final List<Parameter<?>> HATCHING = List.of(
            ScanSettings.STRATEGY,
            ScanSettings.HATCH,
            Project.LAYER_THICKNESS,
            Project.LAYER_COUNT,
            ScanSettings.CONTOURS,
            ScanSettings.BEAM_OFFSET);

    private static final int MAX_THREADS = 256;

    @Option(names = "--layer", paramLabel = "T", description = "Layer thickness (0.05 mm).")
    String layer;

    @Option(names = "--layers", paramLabel = "N", description = "Number of layers, instead of a thickness.")
    String layers;

    @Option(names = "--hatch", paramLabel = "H", description = "Hatch spacing (0.1 mm).")
    String hatch;

    @Option(names = "--strategy", paramLabel = "ID", description = "Scan strategy (meander); `strategies` lists them.")
    String strategy;

    @Option(names = "--angle", paramLabel = "A", description = "Turns the pattern, in degrees.")
    String angle;

    @Option(names = "--rotate", paramLabel = "A", description = "Further turn on each layer (67 for meander).")
    String rotate;

    @Option(names = "--contours", paramLabel = "N", description = "How many times the outline is traced (1).")
    String contours;

    @Option(
            names = "--beam-offset",
            paramLabel = "D",
            description = "How far inside the surface the first contour lies (0.05 mm).")
    String beamOffset;

    @Option(names = "--power", paramLabel = "W", description = "Laser power (170 W).")
    String power;

    @Option(names = "--speed", paramLabel = "V", description = "Marking speed (1000 mm/s).")
    String speed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any other setting; `settings` lists them. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--preset", paramLabel = "NAME|FILE", description = "A recipe saved in the workbench.")
    String preset;

    @Option(names = "--grain", paramLabel = "G", description = "Grain size, the least layer thickness (0.03 mm).")
    String grain;

    @Option(
            names = "--z-step",
            paramLabel = "S",
            description = "Z step, which the thickness is a multiple of (0.005 mm).")
    String zStep;

    @Option(names = "--machine", paramLabel = "PROFILE", description = "Machine profile (a 340 x 340 mm plate, 200 W).")
    Path machine;

    @Option(names = "--keep-position", description = "Keep the files' X and Y instead of arranging the parts.")
    boolean keepPosition;

    @Option(names = "--no-repair", description = "Slice damaged meshes as they are.")
    boolean noRepair;

    @Mixin
    UnitOption units = new UnitOption();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Number of threads (one a core). The result is the same.")
    Integer threads;

    public Workers workers() {
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads + ".");
        }
        return threads == null ? Workers.allCores() : new Workers(threads);
    }

    /**
     * Reads the inputs and applies the options. Several meshes, saved slices and at most one project make one plate.
     *
     * @param more further declarations that {@code --set} may assign
     */
    public BuildInput open(List<Path> files, List<Parameter<?>> more, Warnings warnings, Progress progress) {
        warnings.addAll(ScanStrategies.POINT.problems());
        List<Path> projects = files.stream().filter(PartFiles::isProject).toList();
        if (projects.size() > 1) {
            throw InputException.in(projects.get(1), "only one project can be built at a time");
        }
        Project base = projects.isEmpty() ? Project.EMPTY : ProjectFile.read(projects.get(0), progress);
        Values given = given(base, more);
        files.forEach(file -> units.warnIfIgnored(file, warnings));
        // A file that is named twice is read once, and its parts are copies.
        Map<Path, Part> read = new HashMap<>();
        if (files.size() == 1 && PartFiles.isScanFile(files.get(0))) {
            ScanFile scanned = ScanFile.open(files.get(0), warnings, progress);
            if (!isToBeHatched(scanned.summary(), given)) {
                return asScanned(scanned, given, more, warnings);
            }
            try (scanned) {
                read.put(files.get(0), scanned.asPart(warnings, progress));
                base = base.withSettings(scanned.layerSettings());
            }
        }
        Project project = configured(base, given).changingAll(part -> configured(part, given, more));
        boolean isScaled = given.isSet(Placement.SCALE);
        List<Part> parts = files.stream()
                .filter(file -> !PartFiles.isProject(file))
                .map(file -> read.computeIfAbsent(file, key -> units.readPart(key, isScaled, warnings, progress)))
                .map(part -> configured(part, given, more))
                .toList();
        return new BuildInput.Plate(
                keepPosition || parts.isEmpty() ? project.adding(parts) : Arranger.add(project, parts), given);
    }

    /** Returns an empty plate, and a recipe for what is put on it, as the options say. */
    public BuildInput.Plate emptyPlate(List<Parameter<?>> more) {
        Values given = given(Project.EMPTY, more);
        if (!given.only(POSE).texts().isEmpty()) {
            throw new InputException("There is no part here to turn or scale.");
        }
        return new BuildInput.Plate(configured(Project.EMPTY, given), given);
    }

    /** Returns a recipe with the preset and the options laid over it. */
    public Values recipe(Values base, Values given, List<Parameter<?>> more) {
        Values recipe = given;
        for (Parameter<?> other : besideRecipes(more).toList()) {
            recipe = recipe.without(other);
        }
        return presetOr(base).withAll(recipe);
    }

    /** The declarations that {@code --set} takes and that belong to no recipe. */
    private static Stream<Parameter<?>> besideRecipes(List<Parameter<?>> more) {
        return Stream.of(Project.LAYERS.parameters(), POSE, ParameterGroup.flatten(MachineProfile.GROUPS), more)
                .flatMap(List::stream);
    }

    /** Saved slices are always hatched. Contours with open lines beside them are hatched only on request. */
    private static boolean isToBeHatched(ScanSummary file, Values given) {
        return HATCHING.stream().anyMatch(given::isSet) ? file.canBeHatched() : file.isSlices();
    }

    private Values presetOr(Values base) {
        if (preset == null) {
            return base;
        }
        return preset.toLowerCase(Locale.ROOT).endsWith(".json")
                ? Presets.read(Path.of(preset))
                : Presets.ofUser().load(preset);
    }

    /** Takes the file over, and closes it if the options are refused. */
    private BuildInput asScanned(ScanFile scanned, Values given, List<Parameter<?>> more, Warnings warnings) {
        try {
            requireOnlyConversion(scanned, given, more, warnings);
            return new BuildInput.Scanned(
                    scanned, configured(Project.EMPTY, given).machine(), given);
        } catch (RuntimeException e) {
            scanned.close();
            throw e;
        }
    }

    private void requireOnlyConversion(ScanFile scanned, Values given, List<Parameter<?>> more, Warnings warnings) {
        Set<String> unused =
                new TreeSet<>(recipe(Values.DEFAULTS, given, more).texts().keySet());
        unused.addAll(given.only(Project.LAYERS.parameters())
                .withAll(given.only(POSE))
                .texts()
                .keySet());
        if (!scanned.summary().givesPower()) {
            unused.removeAll(Set.of(ScanSettings.POWER.key(), ScanSettings.SPEED.key()));
            warnings.add(scanned.file() + ": where it gives no power or speed, "
                    + Numbers.exact(given.get(ScanSettings.POWER)) + " W and "
                    + Numbers.exact(given.get(ScanSettings.SPEED)) + " mm/s are used.");
        }
        if (!unused.isEmpty()) {
            throw InputException.in(
                    scanned.file(),
                    "it is already hatched, so these settings cannot apply: " + String.join(", ", unused));
        }
    }

    /** What the options other than {@code --set} assign. */
    private Values flags() {
        Map<Parameter<?>, String> flags = new LinkedHashMap<>();
        flags.put(Project.LAYER_THICKNESS, layer);
        flags.put(Project.LAYER_COUNT, layers);
        flags.put(ScanSettings.HATCH, hatch);
        flags.put(ScanSettings.STRATEGY, strategy);
        flags.put(ScanSettings.ANGLE, angle);
        flags.put(ScanSettings.ROTATE, rotate);
        flags.put(ScanSettings.CONTOURS, contours);
        flags.put(ScanSettings.BEAM_OFFSET, beamOffset);
        flags.put(ScanSettings.POWER, power);
        flags.put(ScanSettings.SPEED, speed);
        flags.put(Recipes.REPAIR, noRepair ? "false" : null);
        flags.put(MachineProfile.GRAIN, grain);
        flags.put(MachineProfile.Z_STEP, zStep);
        flags.values().removeIf(Objects::isNull);
        Values given = Values.DEFAULTS;
        for (Map.Entry<Parameter<?>, String> flag : flags.entrySet()) {
            given = given.withText(flag.getKey(), flag.getValue());
        }
        return given;
    }

    private Values given(Project base, List<Parameter<?>> more) {
        Values given = flags();
        // The strategy goes first, since it decides which other keys there are.
        for (String assignment : assignments) {
            if (assignment.matches("(?is)\\s*strategy\\s*=.*")) {
                given = given.assign(assignment, List.of(ScanSettings.STRATEGY));
            }
        }
        List<Parameter<?>> declared = declared(base, given, more);
        for (String assignment : assignments) {
            given = given.assign(assignment, declared);
        }
        if (given.isSet(ScanSettings.STRATEGY)) {
            given = given.with(
                    ScanSettings.STRATEGY,
                    ScanStrategies.POINT
                            .require(given.get(ScanSettings.STRATEGY).strip())
                            .id());
        }
        if (layers != null && given.get(Project.LAYER_COUNT) == 0
                || given.get(Project.LAYER_COUNT) > 0 && given.isSet(Project.LAYER_THICKNESS)) {
            throw new InputException("Give either --layer with a thickness or --layers with a count of at least 1.");
        }
        return given;
    }

    private List<Parameter<?>> declared(Project base, Values given, List<Parameter<?>> more) {
        Values chosen = given.only(List.of(ScanSettings.STRATEGY));
        Stream<Values> recipes = base.parts().isEmpty()
                ? Stream.of(Values.DEFAULTS)
                : base.parts().stream().map(Part::recipe);
        Stream<Parameter<?>> ofRecipes = recipes.distinct()
                .map(recipe -> presetOr(recipe).withAll(chosen))
                .flatMap(recipe -> {
                    // A strategy that is missing or broken is the error, not the keys that it would have declared.
                    ScanStrategies.POINT
                            .require(recipe.get(ScanSettings.STRATEGY).strip())
                            .instance();
                    return ParameterGroup.flatten(Recipes.groups(recipe)).stream();
                });
        return Stream.concat(ofRecipes, besideRecipes(more)).distinct().toList();
    }

    private Project configured(Project base, Values given) {
        Values settings =
                given.isSet(Project.LAYER_THICKNESS) ? base.settings().without(Project.LAYER_COUNT) : base.settings();
        MachineProfile profile = machine == null ? base.machine() : MachineProfile.read(machine);
        return base.withSettings(settings.withAll(given.only(Project.LAYERS.parameters())))
                .withMachine(new MachineProfile(
                        profile.values().withAll(given.only(ParameterGroup.flatten(MachineProfile.GROUPS)))));
    }

    private Part configured(Part part, Values given, List<Parameter<?>> more) {
        Values pose = given.only(POSE);
        Part posed = pose.texts().isEmpty()
                ? part
                : Placement.apply(Placement.of(part).withAll(pose), part);
        return posed.withRecipe(recipe(part.recipe(), given, more));
    }
}
