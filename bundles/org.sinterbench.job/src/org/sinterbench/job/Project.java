package org.sinterbench.job;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/**
 * Everything that a build needs. Immutable.
 *
 * @param settings values of {@link #LAYERS}, which all parts share, of the heat estimate and of the exporters' options
 */
public record Project(List<Part> parts, Values settings, MachineProfile machine) {
    /** The most parts on one plate. */
    public static final int MAX_PARTS = 10_000;

    public static final Parameter.Decimal LAYER_THICKNESS =
            new Parameter.Decimal("layer", "Thickness", Unit.MM, 0.001, 100, 0.05, "The height of each layer.");
    public static final Parameter.Whole LAYER_COUNT = new Parameter.Whole(
            "layers",
            "Or count",
            Unit.NONE,
            0,
            1_000_000,
            0,
            "Divides the tallest part into this many layers; 0 uses the thickness.");
    public static final ParameterGroup LAYERS = ParameterGroup.of("Layers", LAYER_THICKNESS, LAYER_COUNT);

    /** An empty plate on the default machine. */
    public static final Project EMPTY = new Project(List.of(), Values.DEFAULTS, MachineProfile.DEFAULT);

    public Project {
        if (parts.size() > MAX_PARTS) {
            throw new InputException("A plate holds at most " + Numbers.counted(MAX_PARTS, "part") + ".");
        }
        parts = List.copyOf(parts);
    }

    public Project withParts(List<Part> newParts) {
        return new Project(newParts, settings, machine);
    }

    public Project withSettings(Values newSettings) {
        return new Project(parts, newSettings, machine);
    }

    public Project withMachine(MachineProfile newMachine) {
        return new Project(parts, settings, newMachine);
    }

    /** Changes the parts at the given indices. */
    public Project changing(Collection<Integer> indices, UnaryOperator<Part> change) {
        List<Part> changed = new ArrayList<>(parts);
        indices.forEach(index -> changed.set(index, change.apply(parts.get(index))));
        return withParts(changed);
    }

    public Project changingAll(UnaryOperator<Part> change) {
        return withParts(parts.stream().map(change).toList());
    }

    public Project without(Collection<Integer> indices) {
        return withParts(IntStream.range(0, parts.size())
                .filter(index -> !indices.contains(index))
                .mapToObj(parts::get)
                .toList());
    }

    /** Adds parts at the end, numbering any name that is taken: "gear", "gear (2)". */
    public Project adding(List<Part> more) {
        List<Part> all = new ArrayList<>(parts);
        Set<String> names = parts.stream().map(Part::name).collect(Collectors.toCollection(HashSet::new));
        for (Part part : more) {
            String name = part.name();
            String stem = name.replaceFirst(" \\(\\d+\\)$", "");
            for (int number = 2; !names.add(name); number++) {
                name = stem + " (" + number + ")";
            }
            all.add(part.named(name));
        }
        return withParts(all);
    }

    /** The box around all parts. */
    public Bounds bounds() {
        return parts.stream().map(Part::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }
}
