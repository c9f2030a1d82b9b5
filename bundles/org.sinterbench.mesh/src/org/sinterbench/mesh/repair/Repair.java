package org.sinterbench.mesh.repair;

import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;

/**
 * A mended mesh. Every edge has two facets, also once the mesh is saved as STL; shells face outward, and cavities
 * inward. Only vertices on cracks have moved, and no shell was dropped. Shells that overlap are left to the slicer.
 *
 * @param mesh the very mesh that was given, if nothing was wrong with it
 * @param changes what was done, as clauses such as "patched 3 holes"
 * @param isClosed false if, against the above, some damage could not be mended
 */
public record Repair(Mesh mesh, List<String> changes, boolean isClosed) {
    public static final Parameter.Decimal MIN_ANGLE = new Parameter.Decimal(
            "min-angle",
            "Smallest angle",
            Unit.DEGREES,
            0,
            180,
            5.0,
            "A patch closes sharper corners of a hole only when no other is left.");
    public static final Parameter.Decimal MAX_ANGLE = new Parameter.Decimal(
            "max-angle",
            "Largest angle",
            Unit.DEGREES,
            0,
            180,
            150.0,
            "A patch closes blunter corners of a hole only when no other is left.");
    public static final ParameterGroup GROUP = ParameterGroup.of("", MIN_ANGLE, MAX_ANGLE);

    public Repair {
        changes = List.copyOf(changes);
    }

    /**
     * Repairs a mesh in near-linear time.
     *
     * @param settings values of {@link #GROUP}
     * @throws InputException if the settings are not valid or no facet has any area
     */
    public static Repair of(Mesh mesh, Values settings, Progress progress) {
        return new Mender(mesh, new Draft(mesh), settings, progress).run();
    }

    /** Repairs with the default settings, unless a much quicker test shows that the mesh slices correctly as it is. */
    public static Repair forSlicing(Mesh mesh, Progress progress) {
        return Soundness.enclosesSolids(mesh) ? new Repair(mesh, List.of(), true) : of(mesh, Values.DEFAULTS, progress);
    }

    /** Throws {@link InputException} unless the angle limits are in order. */
    public static void validate(Values settings) {
        if (settings.get(MIN_ANGLE) > settings.get(MAX_ANGLE)) {
            throw new InputException("The smallest angle, " + settings.text(MIN_ANGLE) + ", is above the largest, "
                    + settings.text(MAX_ANGLE) + ".");
        }
    }

    /** The changes as one clause. */
    public String describe() {
        return (changes.isEmpty() ? "changed nothing" : String.join(", ", changes))
                + (isClosed ? "" : "; some damage remains");
    }
}
