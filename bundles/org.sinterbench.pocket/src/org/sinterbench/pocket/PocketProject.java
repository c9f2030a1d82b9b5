package org.sinterbench.pocket;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.json.FileLink;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.pocket.drawing.Drawing;
import org.sinterbench.pocket.drawing.Outline;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.OffsetStages;
import org.sinterbench.pocket.geometry.Region;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.pocket.toolpath.Toolpath;

/**
 * A drawing, and how it is to be read, offset and cut.
 *
 * @param values of the parameters in {@link #GROUPS}
 * @param hiddenLayers names as {@link Drawing#layers} gives them
 */
public record PocketProject(Drawing drawing, Values values, Set<String> hiddenLayers) {
    public static final String EXTENSION = "pocket";
    public static final Parameter.Decimal DISTANCE = new Parameter.Decimal(
            "distance", "Distance", Unit.MM, -100_000, 100_000, -3.0, "How far the outline moves. Negative is inward.");
    public static final Parameter.Choice<Join> JOIN = Parameter.Choice.of(
            "join",
            "Corners",
            Join.ROUND,
            "Round corners are what a cutter makes. Sharp ones extend both sides until they meet.");
    public static final ParameterGroup OFFSET = ParameterGroup.of("Offset", DISTANCE, JOIN);
    public static final List<ParameterGroup> GROUPS = List.of(Drawing.GROUP, OFFSET, Cutting.POCKET, Cutting.MACHINE);

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-pocket", 1);
    private static final FileLink DRAWING = new FileLink("drawing", "lastSeenAt");

    public PocketProject {
        hiddenLayers = Set.copyOf(hiddenLayers);
    }

    /** Reads a project, or a DXF file with default settings. */
    public static PocketProject open(Path file, Warnings warnings, Progress progress) {
        if (!FileNames.extension(file).equals(EXTENSION)) {
            Drawing drawing = Drawing.read(file, warnings, progress);
            return new PocketProject(drawing, Values.DEFAULTS, drawing.layersOff());
        }
        Json stored = FORMAT.read(file);
        return new PocketProject(
                Drawing.read(findDrawing(file, stored), warnings, progress),
                stored.values("settings", ParameterGroup.flatten(GROUPS)),
                Set.copyOf(stored.texts("hiddenLayers")));
    }

    /** Writes the settings, and where the drawing is. */
    public void save(Path file) {
        FORMAT.write(
                file,
                DRAWING.put(FORMAT.create(), file, drawing.file())
                        .putTexts("hiddenLayers", hiddenLayers.stream().sorted().toList())
                        .put("settings", values.explicit(ParameterGroup.flatten(GROUPS))));
    }

    public PocketProject with(Values next) {
        return new PocketProject(drawing, next, hiddenLayers);
    }

    /** Takes a newer reading of the drawing. Layers that it brings are on or off as it says. */
    public PocketProject with(Drawing newer) {
        Set<String> hidden = new HashSet<>(newer.layersOff());
        drawing.layers().forEach(layer -> hidden.remove(layer.name()));
        hidden.addAll(hiddenLayers);
        return new PocketProject(newer, values, hidden);
    }

    public PocketProject hiding(Set<String> layers) {
        return new PocketProject(drawing, values, layers);
    }

    public Outline outline(Warnings warnings, Progress progress) {
        return drawing.outline(values, hiddenLayers, warnings, progress);
    }

    /**
     * Returns the outline's region, and warns of open chains, or throws {@link InputException} if nothing is closed.
     */
    public Region closedRegion(Outline outline, Warnings warnings) {
        if (outline.region().isEmpty()) {
            throw InputException.in(
                    drawing.file(),
                    "it has no closed loop" + (hiddenLayers.isEmpty() ? "" : " on the chosen layers")
                            + outline.openChainsNotice()
                                    .map(notice -> ". " + notice)
                                    .orElse(""));
        }
        outline.openChainsNotice().ifPresent(warnings::add);
        outline.openWallNotice().ifPresent(warnings::add);
        return outline.region();
    }

    /** Throws {@link InputException} if milling the outline's region would cut away what was drawn as an island. */
    public void requireClosedWalls(Outline outline) {
        outline.openWallNotice().ifPresent(notice -> {
            throw InputException.in(
                    drawing.file(), notice + " Close the gap (--gap), or leave its layer out (--layer).");
        });
    }

    public Region offset(Region region, Progress progress) {
        return region.offset(values.get(DISTANCE), values.get(JOIN), progress);
    }

    public OffsetStages offsetStages(Region region, Progress progress) {
        return region.offsetStages(values.get(DISTANCE), values.get(JOIN), progress);
    }

    public Toolpath toolpath(Region region, Warnings warnings, Progress progress) {
        return Toolpath.plan(region, Cutting.of(values), warnings, progress);
    }

    private static Path findDrawing(Path file, Json stored) {
        Path found = DRAWING.find(stored, file);
        if (!Files.isRegularFile(found)) {
            throw stored.error(
                    DRAWING.relativeKey(), "the drawing " + PlainText.oneLine(found.toString()) + " is missing");
        }
        return found;
    }

    /** The drawing's file name. */
    public String title() {
        return drawing.file().getFileName().toString();
    }

    /** Throws {@link InputException} if writing a file would replace the drawing. */
    public void requireOtherThanDrawing(Path output) {
        AtomicFile.requireOtherThan(drawing.file(), output);
    }
}
