package org.sinterbench.pocket.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Contour;

/** The model space of a DXF file, ASCII or binary, from R12 on. Immutable. */
public final class Drawing {
    public static final Parameter.Choice<DrawingUnit> UNITS = Parameter.Choice.of(
            "units", "Units", DrawingUnit.AUTO, "The drawing's unit. With auto the file says, or else it is mm.");
    public static final Parameter.Decimal GAP = new Parameter.Decimal(
            "gap", "Gap tolerance", Unit.MM, 0, 100, 0.01, "Loose ends up to this far apart are joined.");
    public static final Parameter.Decimal CURVE_TOLERANCE = new Parameter.Decimal(
            "curve-tolerance",
            "Curve tolerance",
            Unit.MM,
            0.0001,
            1,
            0.001,
            "How closely arcs follow splines and ellipses.");
    public static final ParameterGroup GROUP = ParameterGroup.of("Drawing", UNITS, GAP, CURVE_TOLERANCE);

    private static final int MOST_TYPES_NAMED = 12;

    private final Path file;
    private final DxfContent content;
    private final List<Layer> layers;

    /**
     * A layer that is in use.
     *
     * @param shapes how many entities with an outline it holds, with blocks expanded
     * @param on false if the file has it frozen or switched off
     */
    public record Layer(String name, long shapes, boolean on) {}

    private Drawing(Path file, DxfContent content, Census census) {
        this.file = file;
        this.content = content;
        List<Layer> used = new ArrayList<>();
        census.shapes.forEach((name, count) -> {
            Entity entry = content.layers.get(Entity.key(name));
            boolean on = entry == null || entry.isShownLayer();
            if (count > 0 || !on) {
                used.add(new Layer(name, count.longValue(), on));
            }
        });
        layers = List.copyOf(used);
    }

    /** Reads a file, and warns of the entities that it skips. */
    public static Drawing read(Path file, Warnings warnings, Progress progress) {
        DxfContent content = DxfContent.read(file, progress);
        Census census;
        try {
            census = Census.of(content);
        } catch (MalformedEntity e) {
            throw e.in(file);
        }
        if (content.paperSpaceEntities > 0) {
            census.skipped.put("in paper space", (double) content.paperSpaceEntities);
        }
        if (!census.skipped.isEmpty()) {
            warnings.add("Skipped entities: "
                    + census.skipped.entrySet().stream()
                            .limit(MOST_TYPES_NAMED)
                            .map(entry -> Numbers.grouped(entry.getValue().longValue()) + " " + entry.getKey())
                            .collect(Collectors.joining(", "))
                    + (census.skipped.size() > MOST_TYPES_NAMED ? " and others." : "."));
        }
        return new Drawing(file, content, census);
    }

    public Path file() {
        return file;
    }

    /** In alphabetical order. */
    public List<Layer> layers() {
        return layers;
    }

    /** The names of the layers that the file has frozen or switched off. */
    public Set<String> layersOff() {
        return layers.stream().filter(layer -> !layer.on()).map(Layer::name).collect(Collectors.toUnmodifiableSet());
    }

    /**
     * Chains what is on all layers but the hidden ones, as seen from above and in mm.
     *
     * @param values of the parameters in {@link #GROUP}
     * @throws InputException for an entity that makes no sense, or a drawing beyond the limits
     */
    public Outline outline(Values values, Set<String> hiddenLayers, Warnings warnings, Progress progress) {
        List<String> off = layers.stream()
                .filter(layer -> !layer.on())
                .map(Layer::name)
                .filter(hiddenLayers::contains)
                .toList();
        if (!off.isEmpty()) {
            warnings.add("Layers that are frozen or off in the file are left out: " + String.join(", ", off) + ".");
        }
        try {
            Expansion expansion = new Expansion(content, hiddenLayers, values.get(CURVE_TOLERANCE), progress);
            List<Contour> pieces = expansion.run(values.get(UNITS).millimetres(content.unitCode, warnings), warnings);
            return Outline.of(pieces, values.get(GAP), warnings, progress);
        } catch (MalformedEntity e) {
            throw e.in(file);
        } catch (JobException e) {
            throw InputException.in(file, e.getMessage());
        }
    }
}
